import { checkOrder } from "../conventions/convention";
import type { Day } from "../dates/civil";
import { checkFinite } from "../limits";
import { exact, sumExactly } from "../numbers/exact";
import { Fraction, valueOf } from "../numbers/ratio";
import { roundEstimate, roundExact } from "../numbers/rounding";
import { estimateGrowth, exactGrowth } from "./growth";
import { changesBy, rateAfter, rateOn } from "./rate-changes";
import { simpleInterest } from "./simple";
import { cut, type Stretch } from "./stretches";
import type { AccrualOptions, Period } from "./terms";
import { type WorkingRow, workThrough } from "./working";

type Dates = Pick<Period, "start" | "end" | "convention">;

function countedEnd({ start, end }: Dates, { countEnd }: AccrualOptions): Day {
  checkOrder(start, end);
  return countEnd ? end + 1 : end;
}

function countedStart({ start }: Dates, end: Day, { countStart = true }: AccrualOptions): Day {
  return countStart ? start : Math.min(start + 1, end);
}

export function dayCount(dates: Dates, options: AccrualOptions): number {
  const end = countedEnd(dates, options);
  return dates.convention.days(countedStart(dates, end, options), end, options);
}

export function yearFraction(dates: Dates, options: AccrualOptions): number {
  const end = countedEnd(dates, options);
  return valueOf(dates.convention.fraction(countedStart(dates, end, options), end, options, new Fraction()));
}

export function compounds({ compounding = "none" }: AccrualOptions): boolean {
  return compounding !== "none";
}

/** The interest for one period. */
export function accrued(period: Period, options: AccrualOptions): number {
  const { principal, convention } = period;
  const end = countedEnd(period, options);
  const start = countedStart(period, end, options);
  const changes = changesBy(start, options);
  if (compounds(options) || options.roundPerDiem || changes < changesBy(end - 1, options)) {
    const stretches = cut({ principal, rate: period.rate, start, end, convention }, options);
    const oneRate = stretches.every(({ rate, steps }) => steps === 0 && rate === stretches[0]!.rate);
    if (options.roundPerDiem || !oneRate) return interestOver(stretches, principal, options);
  }
  const { numerator, denominator } = convention.fraction(start, end, options, new Fraction());
  const rate = rateAfter(changes, period.rate, options);
  return simpleInterest(principal, rate, numerator, denominator, options.decimals, options.rounding);
}

/** The interest on `principal`, and on `waiting` interest once a compounding step has added that to the balance. */
export function interestOver(
  stretches: readonly Stretch[],
  principal: number,
  options: AccrualOptions,
  waiting = 0,
): number {
  if (options.roundPerDiem) {
    return sumExactly(workThrough(stretches, principal, options, waiting), (row) => row.interest);
  }
  const { decimals, rounding = "half-up" } = options;
  const continuous = options.compounding === "continuous";
  const firstStep = waiting === 0 ? -1 : stretches.findIndex((stretch) => stretch.steps > 0);
  const later = firstStep < 0 ? [] : stretches.slice(firstStep + 1);

  const whole = estimateGrowth(stretches, continuous);
  const rest = estimateGrowth(later, continuous);
  const estimate = checkFinite(principal * whole.estimate + waiting * rest.estimate);
  if (decimals === undefined) return estimate + 0;

  const error = Math.abs(principal) * whole.error + Math.abs(waiting) * rest.error;
  const rounded = roundEstimate(estimate, error, decimals, rounding);
  if (!Number.isNaN(rounded)) return rounded;
  const onPrincipal = exact(principal).times(exactGrowth(stretches, continuous));
  return roundExact(onPrincipal.plus(exact(waiting).times(exactGrowth(later, continuous))), decimals, rounding);
}

/** The working of `accrued`. Its interest adds up to the result before that is rounded. */
export function explain(period: Period, options: AccrualOptions): WorkingRow[] {
  const end = countedEnd(period, options);
  const stretches = cut({ ...period, start: countedStart(period, end, options), end }, options, { eachDay: true });
  return workThrough(stretches, period.principal, options);
}

/** One day's interest, at the rate and year length of the day `start`. */
export function perDiem({ principal, rate, start, convention }: Omit<Period, "end">, options: AccrualOptions): number {
  const { numerator, denominator } = convention.spans(start, start + 1, options)[0]!.year;
  const { decimals, rounding } = options;
  return simpleInterest(principal, rateOn(start, rate, options), denominator, numerator, decimals, rounding);
}
