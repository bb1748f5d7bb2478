import { periodRate } from "../../interest/period-rate";
import { type LoanConvention, PERIODIC } from "../loan";
import { annuityError, annuityFactor } from "./sizing/level";
import { roundEstimatedPayment } from "./sizing/sizing";
import type { ScheduleOptions } from "./terms";

/** Options that bear on the first payment, or that must be checked against each loan. */
const NEED_PERIODS = ["firstPayment", "interimUntil", "skip", "amortization", "rateChanges", "extraPayments"] as const;

/**
 * Where the level payment is PMT's and nothing else bears on it, a function that gives it with no periods or account.
 * That gives NaN where doubles cannot settle the rounding.
 */
export function closedFormPayment(
  convention: LoanConvention,
  options: ScheduleOptions,
): ((principal: number, rate: number, payments: number) => number) | undefined {
  const { payment, frequency, compounding } = options;
  const isAnnuity = payment === "annuity" || (payment === "solved" && convention === PERIODIC);
  const isPlain = options.interestOnly + options.balloon === 0 && options.spread === 0;
  if (!isAnnuity || !isPlain || NEED_PERIODS.some((key) => options[key] !== undefined)) return undefined;
  return (principal, rate, payments) => {
    const each = periodRate(rate, 1 / frequency, compounding);
    const estimate = principal * annuityFactor(each, payments);
    return roundEstimatedPayment(estimate, estimate * annuityError(each, payments), options);
  };
}
