// Why a line may differ: changes to it that give what was charged, to the cent.
import type { Day } from "../dates/civil";
import type { DatedRate } from "../interest/terms";
import { PERIODIC } from "../loans/loan";
import { POWERS_OF_TEN } from "../numbers/exact";
import { type Expectation, expectationOf, variantFitting, VARIANTS } from "./expected";
import type { Line } from "./lines";
import type { Reconciliation } from "./reconcile";

/** Consecutive lines at one other rate. `until` is set if the old rate then returns. */
export interface RateChange extends DatedRate {
  readonly until?: DatedRate;
}

export type Cause =
  | { readonly kind: "rate change"; readonly change: RateChange }
  | { readonly kind: "rate"; readonly rate: number }
  | { readonly kind: "days"; readonly days: 1 | -1 }
  | { readonly kind: "credited late"; readonly paid: Day; readonly days: number }
  | { readonly kind: "carried"; readonly amount: number };

/** Rates are set in such steps, per million. Some rate fits any charge, so one counts only if that is unlikely by chance. */
const RATE_STEPS = [2500, 1250, 500, 100, 10];
const FINEST_FOR_ONE_LINE = 100;
const UNLIKELY = 0.1;
const MOST_DAYS_LATE = 15;

/** Few lines that differ are worth explaining one by one, and each takes many tries. */
const MOST_EXPLAINED = 500;

class Search {
  readonly causes = new Map<number, Cause>();
  private readonly usual: Expectation;
  private readonly atOwnRate: Expectation;

  constructor(private readonly found: Reconciliation) {
    this.usual = this.expecting(found.terms);
    this.atOwnRate = this.expecting({ spread: 0, rateChanges: undefined });
  }

  private expecting(changed: Partial<Reconciliation["terms"]>): Expectation {
    const { methods, terms, lines } = this.found;
    return expectationOf(methods[0]!, { ...terms, ...changed }, lines[0]!.line.from);
  }

  private isOpen(index: number): boolean {
    return Boolean(this.found.lines[index]?.difference) && !this.causes.has(index);
  }

  private fits(index: number, change: Partial<Line>, expectation = this.usual): boolean {
    const line = { ...this.found.lines[index]!.line, ...change };
    return line.to >= line.from && variantFitting(expectation, line) !== undefined;
  }

  /** The roundest rate that gives the charges of the lines from `first` on, and how many it gives. */
  private rateFrom(first: number): { rate: number; count: number } | undefined {
    const { lines, methods, terms } = this.found;
    const { line } = lines[first]!;
    const atWholeRate = this.atOwnRate({ ...line, rate: 1 }, VARIANTS.usual)!;
    const slack = (methods[0]!.roundPerDiem ? line.to - line.from : 1) / POWERS_OF_TEN[terms.decimals]! / atWholeRate;
    for (const step of atWholeRate > 0 ? RATE_STEPS : []) {
      const rate = (Math.round(((line.charged / atWholeRate) * 1e6) / step) * step) / 1e6;
      let count = 0;
      while (this.isOpen(first + count) && this.fits(first + count, { rate }, this.atOwnRate)) count++;
      if (rate > 0 && count > Number(step < FINEST_FOR_ONE_LINE) && ((slack * 1e6) / step) ** count < UNLIKELY)
        return { rate, count };
    }
    return undefined;
  }

  /** The day within a line on which a change of rate gives its charge. */
  private dayOfChange(index: number, before: number, rate: number): Day | undefined {
    if (!this.isOpen(index)) return undefined;
    const { from, to } = this.found.lines[index]!.line;
    for (let date = from + 1; date < Math.min(to, from + 366); date++) {
      if (this.fits(index, { rate: before }, this.expecting({ spread: 0, rateChanges: [{ date, rate }] }))) return date;
    }
    return undefined;
  }

  rateChange(first: number): void {
    const { lines } = this.found;
    const run = this.isOpen(first) && this.rateFrom(first);
    if (!run) return;
    const { rate, count } = run;
    const [next, old] = [first + count, lines[first]!.rate];
    const [began, ended] = [this.dayOfChange(first - 1, old, rate), this.dayOfChange(next, rate, old)];
    if (count < 2 && began === undefined) return;
    const back = ended ?? (lines[next]?.difference === 0 ? lines[next].line.from : undefined);
    const until = back === undefined ? undefined : { date: back, rate: old };
    const cause = { kind: "rate change", change: { date: began ?? lines[first]!.line.from, rate, until } } as const;
    for (let index = began ? first - 1 : first; index < (ended ? next + 1 : next); index++)
      this.causes.set(index, cause);
  }

  private creditedLate(index: number): Cause | undefined {
    const { lines } = this.found;
    const { from, to, balance, steps = [] } = lines[index]!.line;
    const before = lines[index - 1]?.line;
    const earlier = before?.steps?.at(-1)?.balance ?? before?.balance ?? 0;
    for (let days = 1; days <= MOST_DAYS_LATE; days++) {
      if (this.isOpen(index + 1) && this.fits(index, { to: to + days }) && this.fits(index + 1, { from: to + days })) {
        const cause = { kind: "credited late", paid: to, days } as const;
        this.causes.set(index + 1, cause);
        return cause;
      }
      const moved = steps.findIndex((step, place) => {
        const isPayment = step.balance < (steps[place - 1]?.balance ?? balance);
        const isInTurn = step.date + days <= (steps[place + 1]?.date ?? to);
        return (
          isPayment &&
          isInTurn &&
          this.fits(index, { steps: steps.map((each) => (each === step ? { ...step, date: step.date + days } : each)) })
        );
      });
      if (moved >= 0) return { kind: "credited late", paid: steps[moved]!.date, days };
      const isLateAtStart = earlier > balance && from + days <= (steps[0]?.date ?? to);
      if (isLateAtStart && this.fits(index, { balance: earlier, steps: [{ date: from + days, balance }, ...steps] })) {
        return { kind: "credited late", paid: from, days };
      }
    }
    return undefined;
  }

  private carried(index: number): Cause | undefined {
    const [short, over] = [index, index + 1].map((place) => this.found.lines[place]?.difference) as [number, number];
    if (!this.isOpen(index + 1) || short > 0 || short !== -over) return undefined;
    const cause = { kind: "carried", amount: over } as const;
    this.causes.set(index + 1, cause);
    return cause;
  }

  single(index: number): void {
    if (!this.isOpen(index)) return;
    const { to } = this.found.lines[index]!.line;
    const countsDays = this.found.methods[0]!.convention !== PERIODIC;
    const late = countsDays ? this.creditedLate(index) : undefined;
    const days = countsDays ? ([1, -1] as const).find((more) => this.fits(index, { to: to + more })) : undefined;
    const rate = this.rateFrom(index)?.rate;
    const cause =
      late ??
      (days && { kind: "days" as const, days }) ??
      this.carried(index) ??
      (rate && { kind: "rate" as const, rate });
    if (cause) this.causes.set(index, cause);
  }
}

/** By the line's place. A line that differs and is not here has no cause that fits. */
export function findCauses(found: Reconciliation): ReadonlyMap<number, Cause> {
  const search = new Search(found);
  const differing = found.lines
    .flatMap(({ difference }, index) => (difference === 0 ? [] : index))
    .slice(0, MOST_EXPLAINED);
  for (const index of differing) search.rateChange(index);
  for (const index of differing) search.single(index);
  return search.causes;
}
