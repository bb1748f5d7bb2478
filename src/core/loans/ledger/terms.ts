import type { ConventionOptions } from "../../conventions/convention";
import type { Day } from "../../dates/civil";
import type { Compounding, RateOptions } from "../../interest/terms";
import type { RoundingMode } from "../../numbers/rounding";
import type { Account, Debt } from "../account";
import type { DatedAmount } from "../loan";

export type TransactionType = "payment" | "advance" | "fee" | "principal" | "waiver" | "offset";

export interface Transaction extends DatedAmount {
  readonly type: TransactionType;
}

export interface LedgerOptions extends ConventionOptions, RateOptions {
  readonly allocation?: readonly Debt[];
  readonly compounding: Compounding;
  /** Times a year that the interest joins the principal. */
  readonly charged?: number;
  readonly chargeDate?: Day;
  readonly countStart: boolean;
  readonly countEnd: boolean;
  readonly roundPerDiem: boolean;
  readonly roundRows: boolean;
  readonly decimals: number;
  readonly rounding: RoundingMode;
}

export type Occasion = TransactionType | "interest charged" | "as of";

export interface LedgerRow {
  readonly date: Day;
  readonly type: Occasion;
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

/** A row to be: a transaction, a charge of interest, or the close. */
export interface Posting {
  readonly date: Day;
  readonly type: Occasion;
  readonly amount?: number;
  readonly row?: number;
}

/** An account on a date. */
export interface Position {
  readonly account: Account;
  /** Interest has been accrued up to here. */
  date: Day;
  /** The last payment or charge, or the start: where 30-day months are counted from. */
  periodStart: Day;
  /** The part of the unpaid interest that no compounding step has yet added to the balance. */
  waiting: bigint;
}

export interface Accrued {
  readonly days: number;
  readonly interest: bigint;
}

/** How a ledger accrues: by the day, or by the period. It moves the position on, and leaves the interest to be posted. */
export type Accrual = (position: Position, posting: Posting) => Accrued;
