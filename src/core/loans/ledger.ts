import { type Convention, type ConventionOptions, partOf } from "../conventions/convention";
import type { Day } from "../dates/civil";
import { accrued, compounds, interestOver } from "../interest/accrue";
import { cut, stepsFor } from "../interest/stretches";
import type { AccrualOptions, Compounding, Period, RateOptions } from "../interest/terms";
import { checkFinite, checkSteps } from "../limits";
import { Exact, exact, toNumber, ZERO } from "../numbers/exact";
import type { RoundingMode } from "../numbers/rounding";
import { countLeading } from "../search";
import { checkFromStart, couponDateFor, type DatedAmount } from "./loan";

export type TransactionType = "payment" | "advance" | "fee" | "principal" | "waiver";

export interface Transaction extends DatedAmount {
  readonly type: TransactionType;
}

export type Debt = "fees" | "interest" | "principal";

export interface LedgerTerms {
  readonly principal: number;
  readonly rate: number;
  readonly start: Day;
  readonly convention: Convention;
}

export interface LedgerOptions extends ConventionOptions, RateOptions {
  readonly allocation: readonly Debt[];
  readonly compounding: Compounding;
  readonly roundPerDiem: boolean;
  readonly decimals: number;
  readonly rounding: RoundingMode;
}

export interface LedgerRow {
  readonly date: Day;
  readonly type: TransactionType | "as of";
  readonly amount: number | undefined;
  readonly days: number;
  readonly accrued: number;
  readonly toFees: number;
  readonly toInterest: number;
  readonly toPrincipal: number;
  readonly principal: number;
  readonly unpaidInterest: number;
  readonly unpaidFees: number;
}

/** What is owed on a date. */
interface Position extends Record<Debt, Exact> {
  date: Day;
  /** The last payment, or the start: where 30-day months are counted from. */
  periodStart: Day;
  /** The part of the unpaid interest that no compounding step has yet added to the balance. */
  waiting: Exact;
}

/** A loan's history. */
export class Ledger {
  /** Before the first transaction and after each, as far as `owedOn` has been asked about. */
  private readonly positions: Position[];
  private readonly accrual: AccrualOptions;

  /** `transactions` are in date order, and none is negative. */
  constructor(
    private readonly terms: LedgerTerms,
    private readonly transactions: readonly Transaction[],
    private readonly options: LedgerOptions,
  ) {
    const [first] = transactions;
    if (first) checkFromStart(`transactions: row ${first.row}`, first.date, terms.start);
    this.accrual = { ...options, couponDate: couponDateFor(terms.convention, options.couponDate) };
    this.positions = [
      {
        date: terms.start,
        periodStart: terms.start,
        principal: exact(terms.principal),
        interest: ZERO,
        fees: ZERO,
        waiting: ZERO,
      },
    ];
  }

  /** A row for each transaction or, with `asOf`, for each up to that date and then a closing row. */
  rowsTo(asOf?: Day): LedgerRow[] {
    const position = { ...this.positions[0]! };
    const replayed = this.transactions.slice(0, this.countTo(asOf ?? Infinity));
    const rows = replayed.map((transaction) => this.rowFor(position, transaction.date, transaction));
    if (asOf !== undefined) rows.push(this.rowFor(position, asOf));
    return rows;
  }

  owedOn(asOf: Day): number {
    const { positions } = this;
    const count = this.countTo(asOf);
    while (positions.length <= count) {
      const transaction = this.transactions[positions.length - 1]!;
      const next = { ...positions.at(-1)! };
      this.accrue(next, transaction.date);
      this.apply(next, transaction);
      positions.push(next);
    }
    const position = { ...positions[count]! };
    this.accrue(position, asOf);
    return checkFinite(toNumber(position.principal.plus(position.interest).plus(position.fees)));
  }

  /** How many transactions there are up to `day`, once it is clear that they can be replayed. */
  private countTo(day: Day): number {
    const { terms, transactions } = this;
    checkFromStart("as_of", day, terms.start);
    const count = countLeading(transactions, ({ date }) => date <= day);
    checkSteps(stepsFor({ ...terms, end: transactions[count - 1]?.date ?? terms.start }, this.accrual));
    return count;
  }

  /** Moves a position on to `date` and through the transaction there, if there is one. */
  private rowFor(position: Position, date: Day, transaction?: Transaction): LedgerRow {
    const days = this.conventionAt(position).days(position.date, date, this.accrual);
    const interest = this.accrue(position, date);
    const paid = transaction ? this.apply(position, transaction) : {};
    return {
      date,
      type: transaction?.type ?? "as of",
      amount: transaction?.amount,
      days,
      accrued: interest,
      toFees: toNumber(paid.fees ?? ZERO),
      toInterest: toNumber(paid.interest ?? ZERO),
      toPrincipal: toNumber(paid.principal ?? ZERO),
      principal: toNumber(position.principal),
      unpaidInterest: checkFinite(toNumber(position.interest)),
      unpaidFees: toNumber(position.fees),
    };
  }

  private conventionAt({ date, periodStart }: Position): Convention {
    return partOf(this.terms.convention, periodStart, date);
  }

  /** Moves a position on to `end`, and returns the interest that this adds. */
  private accrue(position: Position, end: Day): number {
    if (end === position.date) return 0;
    const interest = compounds(this.accrual)
      ? this.compound(position, end)
      : accrued(this.periodOf(position, position.principal, end), this.accrual);
    position.interest = position.interest.plus(interest);
    position.date = end;
    return interest;
  }

  private periodOf(position: Position, earning: Exact, end: Day): Period {
    return {
      // An overpayment earns nothing.
      principal: Math.max(0, toNumber(earning)),
      rate: this.terms.rate,
      start: position.date,
      end,
      convention: this.conventionAt(position),
    };
  }

  /** Returns the compound interest up to `end`, and sets how much will then be waiting. */
  private compound(position: Position, end: Day): number {
    const earning = position.principal.plus(position.interest).minus(position.waiting);
    const period = this.periodOf(position, earning, end);
    // Steps fall on the loan's own dates, so that a fee or a short payment does not bring one forward.
    const stretches = cut(period, this.accrual, { origin: this.terms.start });
    const waiting = earning.isNegative()
      ? Math.max(0, toNumber(earning.plus(position.waiting)))
      : toNumber(position.waiting);
    const overFirst = (count: number): number =>
      interestOver(stretches.slice(0, count), period.principal, this.accrual, waiting);

    const interest = overFirst(stretches.length);
    const added = stretches.map(({ steps }) => steps > 0).lastIndexOf(true) + 1;
    if (added === 0) position.waiting = position.waiting.plus(interest);
    else position.waiting = added === stretches.length ? ZERO : new Exact(interest).minus(overFirst(added));
    return interest;
  }

  /** Posts a transaction, and returns what it paid of each debt. */
  private apply(position: Position, { type, amount }: Transaction): Partial<Record<Debt, Exact>> {
    let left = exact(amount);
    if (type === "payment") position.periodStart = position.date;
    if (type === "advance" || type === "fee" || type === "waiver") {
      const debt = type === "advance" ? "principal" : "fees";
      position[debt] = position[debt].plus(type === "waiver" ? left.negated() : left);
      return {};
    }
    const paid: Partial<Record<Debt, Exact>> = {};
    for (const debt of type === "payment" ? this.options.allocation : []) {
      const owed = position[debt];
      // Negative interest is settled like any other, which leaves more for the principal.
      if (owed.isZero() || (debt === "principal" && owed.isNegative())) continue;
      const share = owed.lt(left) ? owed : left;
      paid[debt] = share;
      position[debt] = share === owed ? ZERO : owed.minus(share);
      left = share === left ? ZERO : left.minus(share);
    }
    if (!left.isZero()) {
      paid.principal = left.plus(paid.principal ?? ZERO);
      position.principal = position.principal.minus(left);
    }
    // The newest interest is paid first: interest already added to the balance goes on earning.
    if (paid.interest && !position.waiting.isZero()) {
      position.waiting = position.interest.isZero() ? ZERO : Exact.max(ZERO, position.waiting.minus(paid.interest));
    }
    return paid;
  }
}
