import type { PeriodRates } from "../charging";
import type { Basis } from "./sizing";

const MOST_STEPS = 60;

/** What is left at the end, less the balloon; how that moves with the payment; and whether any interest had to wait. */
function outcomeOf(
  payment: number,
  rates: PeriodRates,
  { account, first, last, periods, options }: Basis,
): [left: number, slope: number, waited: boolean] {
  let [principal, held] = [account.units.toNumber(account.principal), account.units.toNumber(account.interest)];
  let [principalSlope, heldSlope, waited] = [0, 0, held > 0];
  for (let no = first; no <= last; no++) {
    const [rate, paid] = [rates.estimate(no), periods.at(no).skipped ? 0 : 1];
    held += principal * rate - paid * payment;
    heldSlope += principalSlope * rate - paid;
    if (held > 0) waited = true;
    else [principal, principalSlope, held, heldSlope] = [principal + held, principalSlope + heldSlope, 0, 0];
  }
  return [principal + held - options.balloon, principalSlope + heldSlope, waited];
}

/**
 * The level payment where unpaid interest earns none, or undefined if none is ever unpaid at `usual`. What is left is a
 * straight line in the payment between the points where interest starts to wait, so Newton's method ends in a few steps.
 */
export function withInterestHeld(usual: number, rates: PeriodRates, basis: Basis): number | undefined {
  let payment = usual;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [left, slope, waited] = outcomeOf(payment, rates, basis);
    if (step === 0 && !waited) return undefined;
    const next = payment - left / slope;
    if (!(Math.abs(next - payment) > 1e-15 * payment)) break;
    payment = next;
  }
  return payment;
}
