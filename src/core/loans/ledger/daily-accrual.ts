import { type Convention, partOf } from "../../conventions/convention";
import { accrued, compounds, interestOver } from "../../interest/accrue";
import { exactGrowth } from "../../interest/growth";
import { cut } from "../../interest/stretches";
import type { AccrualOptions, Period } from "../../interest/terms";
import { interestOn } from "../interest-on";
import { type LoanTerms, usesCouponDate } from "../loan";
import type { Accrual, LedgerOptions, Position } from "./terms";

export function accrualOptionsOf(convention: Convention, options: LedgerOptions): AccrualOptions {
  const couponDate = usesCouponDate(convention) ? options.couponDate : undefined;
  return {
    ...options,
    couponDate,
    countStart: true,
    countEnd: false,
    decimals: options.roundRows ? options.decimals : undefined,
  };
}

/** Interest for the days since the row before, on a day-count convention. */
export function dailyAccrual({ rate, start }: LoanTerms, given: Convention, options: LedgerOptions): Accrual {
  const convention = given.inLoans ?? given;
  const accrual = accrualOptionsOf(convention, options);
  // Counting the last day and not the first moves every period on by a day.
  const shift = options.countStart ? 0 : 1;

  function simple({ account }: Position, period: Period): bigint {
    if (options.roundRows) return account.units.of(accrued(period, accrual));
    return interestOn(account, NaN, () => exactGrowth(cut(period, accrual), false), accrual);
  }

  /** Also sets how much will then be waiting. */
  function compound(position: Position, period: Period): bigint {
    const { account } = position;
    const { units } = account;
    const balance = account.principal + account.interest - position.waiting - account.offset;
    const waiting =
      balance >= 0n ? position.waiting : balance + position.waiting > 0n ? balance + position.waiting : 0n;
    // Steps fall on the loan's own dates, so that a fee or a short payment does not bring one forward.
    const stretches = cut(period, accrual, { origin: start + shift });
    const overFirst = (count: number): bigint =>
      units.of(
        interestOver(stretches.slice(0, count), Math.max(0, units.toNumber(balance)), accrual, units.toNumber(waiting)),
      );

    const interest = overFirst(stretches.length);
    const added = stretches.map(({ steps }) => steps > 0).lastIndexOf(true) + 1;
    if (added === 0) position.waiting += interest;
    else position.waiting = added === stretches.length ? 0n : interest - overFirst(added);
    return interest;
  }

  return (position, { date, type }) => {
    const from = position.date + shift;
    const to = date + (options.countEnd && (shift === 1 || type === "as of") ? 1 : 0);
    const { units, earning } = position.account;
    const period = {
      principal: units.toNumber(earning),
      rate,
      start: from,
      end: to,
      convention: partOf(convention, position.periodStart + shift, from),
    };
    const interest = to === from ? 0n : compounds(accrual) ? compound(position, period) : simple(position, period);
    position.date = date;
    if (type === (options.charged === undefined ? "payment" : "interest charged")) position.periodStart = date;
    return { days: period.convention.days(from, to, accrual), interest };
  };
}
