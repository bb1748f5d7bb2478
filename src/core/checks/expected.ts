// What one method gives for one line.
import { type Convention, type ConventionOptions, partOfPeriod } from "../conventions/convention";
import type { Day } from "../dates/civil";
import { Cycle } from "../dates/cycle";
import { accrued } from "../interest/accrue";
import { exactGrowth } from "../interest/growth";
import { exactPeriodRate } from "../interest/period-rate";
import { rateOn } from "../interest/rate-changes";
import { simpleInterest } from "../interest/simple";
import { cut } from "../interest/stretches";
import type { AccrualOptions, Period, RateOptions } from "../interest/terms";
import { PERIODIC } from "../loans/loan";
import { exact, sumExactly, ZERO } from "../numbers/exact";
import { ratio } from "../numbers/ratio";
import { PRODUCT_ERROR, roundEstimate, roundExact } from "../numbers/rounding";
import type { Line } from "./lines";
import type { Method } from "./methods";

/** What every line of a statement shares. */
export interface Terms extends ConventionOptions, RateOptions {
  readonly rate: number;
  readonly decimals: number;
  /** Periods a year, for PERIODIC. */
  readonly frequency: number;
}

/** A line's rate and options. Its own rate has taken in the changes up to its start. */
export function ratesFor({ rate, from, to }: Line, terms: Terms): [rate: number, terms: Terms] {
  if (rate === undefined || !terms.rateChanges) return [rate ?? terms.rate, terms];
  const rateChanges = terms.rateChanges.filter(({ date }) => date > from);
  // A line in which the rate changed may print the one that it ended on.
  const isLast = terms.rate && rateChanges.some((change) => change.date < to && change.rate === rate);
  return isLast ? [terms.rate, terms] : [rate, { ...terms, rateChanges }];
}

/** The line's days, cut wherever its balance changes. */
export function partsOf(line: Line, convention: Convention, countEnd: boolean, rate: number): Period[] {
  const end = line.to + Number(countEnd);
  const start = Math.min(line.from + Number(countEnd && line.followsOn === true), end);
  if (!line.steps?.length) return [{ principal: line.balance, rate, start, end, convention }];
  const within = convention.fixedYear ? convention : partOfPeriod(convention, start, end);
  const steps = [{ date: start, balance: line.balance }, ...line.steps];
  const clip = (day: Day): Day => Math.min(Math.max(day, start), end);
  return steps
    .map(({ date, balance }, index) => ({
      principal: balance,
      rate,
      start: clip(date),
      end: clip(steps[index + 1]?.date ?? end),
      convention: within,
    }))
    .filter((part) => part.end > part.start);
}

function roundedApart(parts: readonly Period[], options: AccrualOptions): number {
  return sumExactly(parts, (part) => accrued(part, options));
}

function roundedOnce(parts: readonly Period[], options: AccrualOptions): number {
  if (parts.length === 1 || options.roundPerDiem) return roundedApart(parts, options);
  const { decimals = 0, rounding = "half-up" } = options;
  const unrounded = { ...options, decimals: undefined };
  const each = parts.map((part) => accrued(part, unrounded));
  const size = each.reduce((sum, interest) => sum + Math.abs(interest), 0);
  const error = size * (PRODUCT_ERROR + parts.length * Number.EPSILON);
  const rounded = roundEstimate(
    each.reduce((sum, interest) => sum + interest, 0),
    error,
    decimals,
    rounding,
  );
  if (!Number.isNaN(rounded)) return rounded;
  const sum = parts.reduce(
    (total, part) => total.plus(exact(part.principal).times(exactGrowth(cut(part, options), false))),
    ZERO,
  );
  return roundExact(sum, decimals, rounding);
}

/** Lenders on one method still differ in small habits. `variant` 0 is the usual one. */
export type Expectation = (line: Line, variant: number) => number | undefined;

export const VARIANTS = { usual: 0, other: 1, third: 2 } as const;

function byTheDay(convention: Convention, { countEnd, roundPerDiem, rounding }: Method, terms: Terms): Expectation {
  const optionsFor = (own: Terms): AccrualOptions => ({ ...own, roundPerDiem, rounding });
  const shared = optionsFor(terms);
  return (line, variant) => {
    // The others: a loan's own count of February, and the parts rounded apart, as in a schedule.
    const counted = variant === VARIANTS.usual ? convention : (convention.inLoans ?? convention);
    if (variant === VARIANTS.other ? counted === convention : variant === VARIANTS.third && !line.steps?.length)
      return undefined;
    const [rate, own] = ratesFor(line, terms);
    const round = variant === VARIANTS.third ? roundedApart : roundedOnce;
    return round(partsOf(line, counted, countEnd, rate), own === terms ? shared : optionsFor(own));
  };
}

/** Whole periods counted back from a line's end, and the days left over. */
export function oddPeriodOf({ from, to }: Line, frequency: number): [periods: number, days: number] {
  const cycle = new Cycle(to, frequency);
  const earliest = cycle.indexOf(from - 1) + 1;
  return [0 - earliest, cycle.at(earliest) - from];
}

function byThePeriod({ rounding = "half-up", compounding }: Method, terms: Terms, firstDay: Day): Expectation {
  const { frequency, decimals } = terms;
  return (line, variant) => {
    // The others: a loan's odd first period, and a month's interest on what a prepayment has left.
    const isOdd = variant === VARIANTS.other;
    const balance = variant === VARIANTS.third ? line.steps?.at(-1)?.balance : line.balance;
    if (balance === undefined || (isOdd && line.from !== firstDay)) return undefined;
    const rate = rateOn(line.from, ...ratesFor(line, terms));
    if (!isOdd && !compounding) return simpleInterest(balance, rate, 1, frequency, decimals, rounding);
    const [periods, days] = isOdd ? oddPeriodOf(line, frequency) : [1, 0];
    const each = exactPeriodRate(rate, ratio(1, frequency), compounding ?? "none");
    return roundExact(
      each.times(periods).plus(exact(rate).times(days).div(365)).times(exact(balance)),
      decimals,
      rounding,
    );
  };
}

export function expectationOf(method: Method, terms: Terms, firstDay: Day): Expectation {
  const { convention } = method;
  return convention === PERIODIC ? byThePeriod(method, terms, firstDay) : byTheDay(convention, method, terms);
}

/** The variant that gives what was charged, if one does. */
export function variantFitting(expectation: Expectation, line: Line): number | undefined {
  for (let variant = 0; variant <= VARIANTS.third; variant++) {
    if (expectation(line, variant) === line.charged) return variant;
  }
  return undefined;
}
