import type { RoundingOptions } from "../interest/terms";
import type { Exact } from "../numbers/exact";
import { PRODUCT_ERROR, roundEstimate, roundToExact } from "../numbers/rounding";
import type { Account } from "./account";

/** The interest on what an account has earning, at a rate known as a double and, on demand, exactly. */
export function interestOn(
  { earning, units }: Account,
  estimate: number,
  exactly: () => Exact,
  { decimals, rounding = "half-up" }: RoundingOptions,
): bigint {
  if (decimals === undefined) return units.ofExact(units.toExact(earning).times(exactly()));
  const interest = units.toNumber(earning) * estimate;
  // Compounding magnifies the error of a double by the logarithm of the growth.
  const error = Math.abs(interest) * PRODUCT_ERROR * (1 + Math.min(Math.abs(estimate), 1000));
  const rounded = roundEstimate(interest, error, decimals, rounding);
  if (!Number.isNaN(rounded)) return units.of(rounded);
  return units.ofExact(roundToExact(units.toExact(earning).times(exactly()), decimals, rounding));
}
