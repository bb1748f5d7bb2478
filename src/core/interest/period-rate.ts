import { checkFinite } from "../limits";
import { type Exact, exact } from "../numbers/exact";
import type { Ratio } from "../numbers/ratio";
import { checkStepRate } from "./growth";
import type { Compounding } from "./terms";

/** The interest on 1 over `years`: simple, or (1 + rate / n)^(n × years) − 1. */
export function periodRate(rate: number, years: number, compounding: Compounding): number {
  if (compounding === "none") return rate * years;
  const force = compounding === "continuous" ? rate : compounding * Math.log1p(checkStepRate(rate / compounding));
  return checkFinite(Math.expm1(force * years));
}

export function exactPeriodRate(rate: number, { numerator, denominator }: Ratio, compounding: Compounding): Exact {
  if (compounding === "none") return exact(rate).times(numerator).div(denominator);
  const estimate = periodRate(rate, numerator / denominator, compounding);
  const steps = compounding === "continuous" ? NaN : (compounding * numerator) / denominator;
  // A root has no exact decimal value to keep.
  return Number.isInteger(steps) ? exact(rate).div(Number(compounding)).plus(1).pow(steps).minus(1) : exact(estimate);
}
