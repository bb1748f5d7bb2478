// One site of one cell as amount × rate × span, or as a span alone.
import type { ConventionName } from "../../core/conventions/table";
import { cellAt, type Place } from "../book";
import { type Evaluator, toNumber } from "../formulas/evaluator";
import type { Term } from "../formulas/resolver";
import { nameOfCall } from "../formulas/syntax";
import { type Factor, Flattener, isProduct, type Product, yearIn, YEARS } from "./product";
import { findRate } from "./roles";
import { findSites, type Site } from "./sites";
import type { Span } from "./spans";
import { solved } from "./unknowns";

export interface Reading {
  readonly site: Site;
  readonly span: Span;
  /** The serials, or NaN. */
  readonly start: number;
  readonly end: number;
  readonly convention: ConventionName | undefined;
  /** Set where 30-day months are divided by a year of real days. */
  readonly isMixed: boolean;
  /** Undefined for a count of days that is not interest. */
  readonly interest?: Interest;
}

export interface Interest {
  readonly product: Product;
  readonly sign: number;
  readonly amounts: readonly Factor[];
  readonly rate: Factor;
  /** 100 for a rate in percent. */
  readonly scale: number;
  readonly amount: number;
  readonly annualRate: number;
  /** What the days are divided by. */
  readonly year: number | undefined;
  /** What holds the year's length, unless it is typed in the formula. */
  readonly setting?: Term;
}

const ACTUAL_OVER = new Map<number, ConventionName>([
  [360, "ACT/360"],
  [364, "ACT/364"],
  [365, "ACT/365F"],
  [365.25, "ACT/365.25"],
  [366, "ACT/366"],
]);

const MISTYPED_YEAR = { above: 300, below: 400 };

function conventionOf(
  { counts, basis }: Span,
  year: number | undefined,
  timesDays: number | undefined,
): Pick<Reading, "convention" | "isMixed"> {
  if (counts === "years" && year === timesDays) return { convention: basis, isMixed: false };
  // YEARFRAC times its own year is its days again.
  const isDays =
    counts === "years"
      ? basis !== "YEARFRAC 1" && timesDays === (basis === "ACT/365F" ? 365 : 360)
      : timesDays === undefined;
  const days = counts !== "years" ? counts : basis?.startsWith("ACT") ? "actual" : basis;
  if (!isDays || year === undefined) return { convention: undefined, isMixed: false };
  if (days === "actual") return { convention: ACTUAL_OVER.get(year), isMixed: false };
  return {
    convention: year === 360 ? days : days === "30E/360" && year === 365 ? "30/365" : undefined,
    isMixed: year >= 365,
  };
}

/** Remembers which factor is the rate, so that copies of a formula are read alike, whatever their values. */
export type Verdicts = Map<string, number | undefined>;

export class Reader {
  private readonly flattener: Flattener;

  constructor(private readonly evaluator: Evaluator) {
    this.flattener = new Flattener(evaluator);
  }

  interestIn(formula: Term, verdicts: Verdicts): Reading[] {
    return findSites(formula, this.evaluator, (site) =>
      isProduct(site.node) ? this.asInterest(site, formula, verdicts) : undefined,
    );
  }

  dayCountsIn(formula: Term): Reading[] {
    const read = (site: Site): Reading | undefined => {
      const span = ["YEARFRAC", "DAYS360"].includes(nameOfCall(site.node) ?? "") && this.flattener.spans.called(site);
      return span
        ? {
            site,
            span,
            ...this.datesOf(span),
            ...conventionOf(span, span.counts === "years" ? undefined : 360, undefined),
          }
        : undefined;
    };
    return findSites(formula, this.evaluator, read, true);
  }

  private datesOf({ start, end }: Span): { start: number; end: number } {
    return { start: toNumber(this.evaluator.valueOf(start)), end: toNumber(this.evaluator.valueOf(end)) };
  }

  private asInterest(site: Site, formula: Term, verdicts: Verdicts, opensAll = false): Reading | undefined {
    const flat = this.flattener.flatten(site, opensAll);
    const [time, ...more] = flat.factors.filter(({ span }) => span);
    if (!time || time.divides || more.length > 0) return undefined;
    const { product, dates } = solved(flat, formula, this.evaluator, this.datesOf(time.span!));

    const rest = product.factors.filter(
      ({ span, term: { node } }) => !span && !(node.type === "Literal" && node.value === 1),
    );
    const take = (fits: (factor: Factor) => boolean): Factor | undefined => {
      const index = rest.findIndex(fits);
      return index < 0 ? undefined : rest.splice(index, 1)[0];
    };
    const isTyped = ({ term }: Factor): boolean => term.node.type === "Literal";
    const takeYearInParts = (): Factor | undefined => {
      const parts = rest.filter((factor) => factor.divides && isTyped(factor) && factor.value !== 100);
      if (parts.length !== 2 || parts[0]!.value! * parts[1]!.value! !== 360) return undefined;
      for (const part of parts) take((factor) => factor === part);
      return { ...parts[0]!, value: 360 };
    };
    const isMistypedYear = (factor: Factor): boolean =>
      factor.divides && isTyped(factor) && factor.value! > MISTYPED_YEAR.above && factor.value! < MISTYPED_YEAR.below;
    const year =
      take(({ divides, value }) => divides && yearIn(value) !== undefined) ?? takeYearInParts() ?? take(isMistypedYear);
    const timesDays = take((factor) => !factor.divides && isTyped(factor) && YEARS.includes(factor.value!));
    const percent = take(
      (factor) => isTyped(factor) && factor.divides && (factor.value === 100 || factor.value === 10_000),
    )?.value;
    const hundredth =
      !percent && rest.length > 2 && take((factor) => isTyped(factor) && !factor.divides && factor.value === 0.01);
    const scale = (percent ?? (hundredth ? 100 : 1)) * (year ? year.value! / (yearIn(year.value) ?? year.value!) : 1);
    // A helper may hold both the amount and the rate, or the hundred that a percentage needs.
    const opened = (): Reading | undefined => (opensAll ? undefined : this.asInterest(site, formula, verdicts, true));
    if (rest.filter(({ divides }) => !divides).length < 2) return opened();

    const key = [rest.length, scale, ...product.helpers.map((helper) => helper.formula)].join();
    const isTelling = rest.every(({ value }) => value);
    if (verdicts.get(key) === undefined && isTelling) {
      verdicts.set(
        key,
        findRate(
          rest,
          scale,
          year !== undefined || time.span!.counts === "years",
          formula.scope,
          this.evaluator.resolver,
        ),
      );
    }
    const rate = rest[verdicts.get(key) ?? -1];
    if (!rate) return opened();
    const amounts = rest.filter((factor) => factor !== rate);
    const amount = amounts.reduce((total, { divides, value = NaN }) => (divides ? total / value : total * value), 1);
    const annualRate = (rate.value ?? NaN) / scale;
    const scaledDown = Math.abs(annualRate) >= 1 ? opened() : undefined;
    if (scaledDown && Math.abs(scaledDown.interest!.annualRate) < 1) return scaledDown;
    // -(start - end) is the right way round.
    const isTurned =
      product.sign < 0 && time.span!.counts === "actual" && dates.end < dates.start && !time.span!.countEnd;
    const span = isTurned ? { ...time.span!, start: time.span!.end, end: time.span!.start } : time.span!;
    const setting = year && !isTyped(year) ? year.term : span.setting;
    return {
      site,
      span,
      ...(isTurned ? { start: dates.end, end: dates.start } : dates),
      ...conventionOf(span, yearIn(year?.value), timesDays?.value),
      interest: {
        product,
        sign: isTurned ? 1 : product.sign,
        amounts,
        rate,
        scale,
        amount,
        annualRate,
        year: year?.value,
        setting,
      },
    };
  }
}

/** Whether it has dates and money to judge by. */
export function isLive({ site, start, end, interest }: Reading): boolean {
  return site.isActive && start + end > 0 && (!interest || Math.abs(interest.amount * interest.annualRate) > 0);
}

export const figureAt = (place: Place): number => Number(cellAt(place)?.value) || 0;
