import type { Day } from "../../dates/civil";
import { rateOn } from "../../interest/rate-changes";
import { Units } from "../../numbers/units";
import { Account, type Debt } from "../account";
import type { DatedAmount } from "../loan";
import type { Charging } from "./charging";
import { checkExtraDates, checkLoan, checkOptions } from "./clashes";
import { dayCountCharging } from "./day-count-charging";
import { periodicCharging } from "./periodic-charging";
import { type LoanPeriod, Periods } from "./periods";
import { Plan } from "./plan";
import type { Loan, ScheduleOptions } from "./terms";

export interface ScheduleRow {
  /** Undefined for an extra payment and for an interim period. */
  readonly no: number | undefined;
  readonly date: Day;
  /** The days that this row's interest covers. */
  readonly days: number;
  /** The rate at the start of the period. */
  readonly rate: number;
  readonly payment: number;
  readonly interest: number;
  readonly principal: number;
  readonly balance: number;
}

const INTEREST_FIRST: readonly Debt[] = ["interest"];

/** A loan being paid off, period by period. */
export class Repayment {
  readonly rows: ScheduleRow[] = [];
  finished = false;
  /** The first payment after any that are interest alone, without `extra`. */
  levelPayment: number | undefined;

  private readonly account: Account;
  private readonly periods: Periods;
  private readonly charging: Charging;
  private readonly plan: Plan;
  private readonly extras: readonly DatedAmount[];
  private readonly extra: bigint;
  private readonly balloon: bigint;
  private extrasPaid = 0;
  private no: number;
  /** Accrued since the last regular payment, up to `to`, and not yet posted. */
  private due: { to: Day; days: number; interest: bigint };

  /** With `stopsAtLevel` it goes no further than it must to know the level payment. */
  constructor(
    private readonly loan: Loan,
    private readonly options: ScheduleOptions,
    private readonly stopsAtLevel = false,
  ) {
    checkOptions(options);
    checkLoan(loan, options);
    const periods = (this.periods = new Periods(loan, options));
    checkExtraDates(loan, periods, options);
    this.charging = periods.convention
      ? dayCountCharging(loan, periods.convention, periods, options)
      : periodicCharging(loan, periods, options);
    this.plan = new Plan(loan, periods, this.charging, options, !stopsAtLevel);
    this.extras = options.extraPayments?.filter(({ amount }) => amount !== 0) ?? [];

    const amounts = [
      loan.principal,
      options.extra,
      options.balloon,
      options.offset,
      ...this.extras.map(({ amount }) => amount),
    ];
    const units = options.roundRows ? Units.holding(amounts, options.decimals) : Units.FINE;
    this.account = new Account(units, units.of(loan.principal));
    this.account.offset = units.of(options.offset);
    [this.extra, this.balloon] = [units.of(options.extra), units.of(options.balloon)];
    this.no = options.interimUntil === undefined ? 1 : 0;
    this.due = { to: loan.start, days: 0, interest: 0n };
  }

  run(): this {
    while (!this.finished && !(this.stopsAtLevel && this.levelPayment !== undefined))
      this.runPeriod(this.periods.at(this.no++));
    return this;
  }

  private runPeriod(period: LoanPeriod): void {
    const { plan, account, options, loan } = this;
    const rate = rateOn(this.charging.rateDay(period), loan.rate, options);
    if (options.onExtra === "payment") this.payExtras(period, period.opens, rate);
    if (this.finished) return;
    plan.review(period, account);
    if (plan.instalment && !plan.instalment.plusInterest)
      this.levelPayment ??= account.units.toNumber(plan.instalment.amount);
    if (this.stopsAtLevel && this.levelPayment !== undefined) return;

    this.payExtras(period, period.closes - 1, rate);
    if (this.finished) return;
    this.accrueTo(period, period.closes);
    if (period.no === 0) this.closeInterim(rate);
    else this.payRegular(period, rate);
    // An extra payment on a due date follows the regular one, and precedes the sizing of the next.
    if (this.extrasPaid === this.extras.length) return;
    this.payExtras(
      period,
      period.closes,
      rateOn(this.charging.rateDay(this.periods.at(period.no + 1)), loan.rate, options),
    );
  }

  private closeInterim(rate: number): void {
    this.post(undefined, rate, this.options.interim === "paid" ? this.due.interest : 0n);
    this.account.capitalise();
  }

  private payRegular({ no, skipped }: LoanPeriod, rate: number): void {
    const { account, due } = this;
    const { instalment, finalNo } = this.plan;
    const unearned = instalment?.unearned?.(finalNo - no + 1);
    if (unearned !== undefined) due.interest = unearned - instalment!.unearned!(finalNo - no);
    const interest = account.interest + due.interest;
    const regular = !instalment ? interest : instalment.amount + (instalment.plusInterest ? interest : 0n);
    if (instalment) this.levelPayment ??= account.units.toNumber(regular);
    const payment = skipped ? 0n : regular + this.extra;

    const isCleared = payment + (finalNo === Infinity && !skipped ? this.balloon : 0n) >= account.principal + interest;
    if (no !== finalNo && !isCleared) return this.post(no, rate, payment);
    due.interest = unearned ?? due.interest;
    this.payOff(no, rate);
  }

  private payExtras(period: LoanPeriod, through: Day, rate: number): void {
    const { account } = this;
    while (!this.finished && (this.extras[this.extrasPaid]?.date ?? Infinity) <= through) {
      const { date, amount: paid } = this.extras[this.extrasPaid++]!;
      const amount = account.units.of(paid);
      this.accrueTo(period, date);
      if (amount >= account.principal) return this.payOff(undefined, rate);
      account.pay(amount, []);
      this.plan.extraPaid();
      const balance = account.units.toNumber(account.owed);
      this.rows.push({ no: undefined, date, days: 0, rate, payment: paid, interest: 0, principal: paid, balance });
    }
  }

  private accrueTo(period: LoanPeriod, to: Day): void {
    const { due, charging } = this;
    if (to === due.to) return;
    due.interest += charging.interest(this.account, period, due.to, to);
    due.days += charging.days(period, due.to, to);
    due.to = to;
  }

  private payOff(no: number | undefined, rate: number): void {
    this.post(no, rate, this.account.owed + this.due.interest);
    this.finished = true;
  }

  /** Posts the interest due, and a payment against it. */
  private post(no: number | undefined, rate: number, payment: bigint): void {
    const { account } = this;
    const { units } = account;
    const { to: date, days, interest } = this.due;
    account.interest += interest;
    account.pay(payment, INTEREST_FIRST);
    if (this.options.unpaidInterest === "added") account.capitalise();
    this.rows.push({
      no,
      date,
      days,
      rate,
      payment: units.toNumber(payment),
      interest: units.toNumber(interest),
      principal: units.toNumber(payment - interest),
      balance: units.toNumber(account.owed),
    });
    this.due = { to: date, days: 0, interest: 0n };
  }
}
