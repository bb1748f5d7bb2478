import { CENTS } from "../../core/interest/terms";
import { LIMITS } from "../../core/limits";
import { wholeNumber } from "../kinds";
import { readAllocation, readPaymentCount, readPaymentRule } from "../loan";
import { readExtraPayments } from "../tables/extra-payments";
import {
  COMPOUNDING,
  CONVENTION_OPTIONS,
  DECIMALS,
  FREQUENCY,
  headers,
  RATE_OPTIONS,
  ROUNDING_MODE,
  ROUNDING_OPTIONS,
  roundPerDiem,
} from "./interest-options";
import { choice, DATE, defaulted, FLAG, scalar, unset } from "./option";
import { Options } from "./read-options";

const LOAN = {
  decimals: defaulted(DECIMALS, CENTS, "Decimal places that each row is rounded to."),
  rounding: ROUNDING_OPTIONS.rounding,
  ...RATE_OPTIONS,
  ...CONVENTION_OPTIONS,
};

const SCHEDULE = {
  payment: defaulted(
    scalar("`solved`, `annuity`, an amount", readPaymentRule),
    "solved",
    "`solved` clears the loan on its real dates. `annuity` is PMT at rate / frequency, whatever the convention.",
  ),
  firstPayment: unset(DATE, "one period after the start", "Later dates roll from it."),
  amortization: unset(
    scalar("1 to 10,000", readPaymentCount),
    "`payments`",
    "The number of payments that the level payment is sized on. More than `payments` leaves a balloon; fewer is an error.",
  ),
  interestOnly: defaulted(
    scalar("0 to 10,000", wholeNumber(0, LIMITS.payments)),
    0,
    "How many of the first payments are interest alone. They count within `payments` and `amortization`.",
  ),
  compounding: defaulted(
    COMPOUNDING,
    "none",
    "With PERIODIC only: a period's rate is (1 + rate / n)^(n / frequency) − 1. Canadian mortgages are `semiannual`.",
  ),
  extraPayments: unset(
    { label: "table of Date, Amount", read: (cells, context) => readExtraPayments(cells, context).rows },
    "none",
    "Principal paid early, each in a row with an empty No. The term shortens. A date outside the loan is an error.",
  ),
  businessDay: defaulted(
    choice("none", "following", "modified following", "preceding"),
    "none",
    "Where a payment moves from a weekend or one of `holidays`. Interest runs to the moved date.",
  ),
  roundRows: defaulted(FLAG, true, "TRUE rounds the payment and each row's interest. FALSE rounds nothing."),
  paymentRounding: defaulted(ROUNDING_MODE, "half-up", "How to round the level payment. Many lenders round `up`."),
  ...LOAN,
  frequency: defaulted(FREQUENCY, "monthly", "Payments a year."),
};

const LEDGER = {
  allocation: defaulted(
    scalar("the three words, in any order", readAllocation),
    "fees, interest, principal",
    "The order in which a payment settles what is owed.",
  ),
  compounding: defaulted(
    COMPOUNDING,
    "none",
    "Unpaid interest joins the balance at each step from the start date. With `none` it never earns: the US Rule.",
  ),
  roundPerDiem,
  ...LOAN,
};

export const PAYMENT_OPTIONS = new Options(SCHEDULE);
export const SCHEDULE_OPTIONS = new Options({ ...SCHEDULE, headers });
export const PAYOFF_OPTIONS = new Options(LEDGER);
export const LEDGER_OPTIONS = new Options({
  asOf: unset(DATE, "the last transaction", "Stop on this date, with a closing row."),
  ...LEDGER,
  headers,
});
