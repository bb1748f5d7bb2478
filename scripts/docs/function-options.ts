import { MATCHPAYMENT_OPTIONS, RECONCILE_OPTIONS } from "../../src/input/options/check-options";
import * as interest from "../../src/input/options/interest-options";
import * as loans from "../../src/input/options/loan-options";
import type { OptionSet } from "../../src/input/options/option";
import { APR_OPTIONS, OVERNIGHT_OPTIONS } from "../../src/input/options/rate-options";
import { READ_OPTIONS } from "../../src/input/options/read-table-options";

/** The options that each worksheet function reads. */
export const FUNCTION_OPTIONS: Readonly<Record<string, { readonly declared: OptionSet }>> = {
  ACCRUED: interest.ACCRUED_OPTIONS,
  DAYS: interest.DAY_COUNT_OPTIONS,
  YEARFRAC: interest.DAY_COUNT_OPTIONS,
  PERDIEM: interest.PERDIEM_OPTIONS,
  EXPLAIN: interest.ACCRUED_TABLE_OPTIONS,
  COMPARE: interest.ACCRUED_TABLE_OPTIONS,
  IDENTIFY: interest.TABLE_OPTIONS,
  CONVENTIONS: interest.TABLE_OPTIONS,
  SCHEDULE: loans.SCHEDULE_OPTIONS,
  PAYMENT: loans.PAYMENT_OPTIONS,
  TERM: loans.PAYMENT_OPTIONS,
  RATE: loans.PAYMENT_OPTIONS,
  PRINCIPAL: loans.PAYMENT_OPTIONS,
  TOTALS: loans.TOTALS_OPTIONS,
  LEDGER: loans.LEDGER_OPTIONS,
  PAYOFF: loans.PAYOFF_OPTIONS,
  RECONCILE: RECONCILE_OPTIONS,
  MATCHPAYMENT: MATCHPAYMENT_OPTIONS,
  APR: APR_OPTIONS,
  OVERNIGHT: OVERNIGHT_OPTIONS,
  READ: READ_OPTIONS,
};
