import { type Convention, partOfPeriod } from "../../conventions/convention";
import type { Day } from "../../dates/civil";
import { accrued } from "../../interest/accrue";
import { exactGrowth } from "../../interest/growth";
import { exactPeriodRate, periodRate } from "../../interest/period-rate";
import { changesBy, rateAfter } from "../../interest/rate-changes";
import { cut } from "../../interest/stretches";
import { type Exact, ONE } from "../../numbers/exact";
import { Fraction, ratio, type Ratio } from "../../numbers/ratio";
import { interestOn } from "../interest-on";
import { type Charging, keepingLatest, type PeriodRates } from "./charging";
import type { LoanPeriod, Periods } from "./periods";
import type { Loan, ScheduleOptions } from "./terms";

export function dayCountCharging(
  loan: Loan,
  convention: Convention,
  periods: Periods,
  options: ScheduleOptions,
): Charging {
  const { rateChanges, spread, compounding, rounding, roundRows } = options;
  const accrual = {
    ...periods.conventionOptions,
    rateChanges,
    spread,
    rounding,
    decimals: roundRows ? options.decimals : undefined,
  };
  const within = ({ opens, closes }: LoanPeriod, from: Day, to: Day): Convention =>
    from === opens && to === closes ? convention : partOfPeriod(convention, opens, closes);

  /** The years at each rate in turn. */
  function yearsByRate(stretches: ReturnType<typeof cut>): [rate: number, years: Ratio][] {
    return stretches.map(({ rate, days, year }) => [rate, ratio(days * year.denominator, year.numerator)]);
  }

  function makeRates(rate: number): PeriodRates {
    // Few periods differ in length.
    const known = new Map<number, Exact>();
    const compounded = new Map<number, number>();
    const compoundedIn = (no: number): number => {
      const { years } = periods.at(no);
      if (!compounded.has(years)) compounded.set(years, periodRate(rate, years, compounding));
      return compounded.get(years)!;
    };
    return {
      areEqual: false,
      estimate: compounding === "none" ? (no) => rate * periods.at(no).years : compoundedIn,
      exact(no) {
        const { opens, closes, years } = periods.at(no);
        if (!known.has(years)) {
          const fraction = convention.fraction(opens, closes, accrual, new Fraction());
          known.set(years, exactPeriodRate(rate, fraction, compounding));
        }
        return known.get(years)!;
      },
    };
  }
  const ratesAt = keepingLatest(makeRates);

  return {
    rateDay: ({ opens }) => opens,
    lastRateDay: ({ closes }) => closes - 1,
    days: (period, from, to) => within(period, from, to).days(from, to, accrual),
    interest(account, period, start, end) {
      const { no, opens, closes } = period;
      const changes = changesBy(start, options);
      if (no > 0 && start === opens && end === closes && changes === changesBy(end - 1, options)) {
        const rates = ratesAt(rateAfter(changes, loan.rate, options));
        return interestOn(account, rates.estimate(no), () => rates.exact(no), accrual);
      }
      const { units } = account;
      const part = {
        principal: units.toNumber(account.earning),
        rate: loan.rate,
        start,
        end,
        convention: within(period, start, end),
      };
      const isSimple = compounding === "none" || no === 0;
      if (isSimple && roundRows) return units.of(accrued(part, accrual));
      const stretches = cut(part, accrual);
      if (isSimple) return interestOn(account, NaN, () => exactGrowth(stretches, false), accrual);
      const growth = yearsByRate(stretches)
        .reduce((factor, [rate, years]) => factor.times(exactPeriodRate(rate, years, compounding).plus(1)), ONE)
        .minus(1);
      return interestOn(account, growth.toNumber(), () => growth, accrual);
    },
    ratesAt,
  };
}
