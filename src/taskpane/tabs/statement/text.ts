// What was found, in sentences. A difference is never called an error: the contract is not known.
import type { Cause, RateChange } from "../../../core/checks/causes";
import type { Method } from "../../../core/checks/methods";
import { whatTellsApart } from "../../../core/checks/rivals";
import { nameOfConvention } from "../../../core/loans/loan";
import { sumExactly } from "../../../core/numbers/exact";
import { listOf } from "../../../input/kinds";
import { conventionLabel } from "../../components/convention-label";
import type { Locale } from "../../setting/locale";
import type { Finding } from "./job";

const MOST_NAMED = 3;

export const labelOf = ({ convention }: Method): string => conventionLabel(nameOfConvention(convention));

export function describe(method: Method): string {
  const habits = [
    method.compounding ? "compounded twice a year" : "",
    method.countEnd ? "counting the end date too" : "",
    method.roundPerDiem ? "rounding each day's interest to the cent" : "",
    method.rounding === "down" ? "rounding down" : "",
  ].filter(Boolean);
  return habits.length === 0 ? labelOf(method) : `${labelOf(method)}, ${listOf(habits, "and")}`;
}

function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return listOf(more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names, "and");
}

function differencesIn({ lines }: Finding): { differing: Finding["lines"]; total: number } {
  const differing = lines.filter(({ difference }) => difference !== 0);
  return { differing, total: sumExactly(differing, ({ difference }) => difference) };
}

export function verdictOf(finding: Finding, locale: Locale): string {
  const { methods, lines, wasChosen } = finding;
  const best = methods[0]!;
  const method = describe(best) + (describe(best) === labelOf(best) ? "" : ",");
  const all = ["the line", "both lines"][lines.length - 1] ?? `all ${locale.number(lines.length)} lines`;
  const { differing, total } = differencesIn(finding);
  if (differing.length === 0) return `${method} matches ${all} to the cent.`;

  const charged =
    total === 0
      ? "the differences cancel out"
      : `${locale.money(Math.abs(total))} ${total > 0 ? "more" : "less"} was charged than it gives`;
  const inAll = differing.length > 1 ? "in all, " : "";
  if (best.rowsMatched === 0) {
    const opening = wasChosen
      ? `${method} matches no line`
      : `No method matches ${all} to the cent. The nearest is ${describe(best)}`;
    return `${opening}: ${inAll}${charged}.`;
  }
  const ends = someOf(differing.map(({ line }) => locale.date(line.to)));
  const which = differing.length === 1 ? `The line to ${ends} differs` : `The lines to ${ends} differ`;
  return `${method} matches ${locale.number(best.rowsMatched)} of the ${locale.number(lines.length)} lines. ${which}: ${inAll}${charged}.`;
}

/** For the bar at the foot of the pane, where a bare method would pass for an all-clear. */
export function briefOf(finding: Finding, locale: Locale): string {
  const { differing, total } = differencesIn(finding);
  if (differing.length === 0) return finding.jumps.length > 0 ? "Check the balances" : "Every line agrees";
  return `${locale.count(differing.length, "line")} ${differing.length === 1 ? "differs" : "differ"}: ${locale.difference(total)}`;
}

export function jumpsText({ jumps }: Finding, locale: Locale): string {
  const each = jumps.map(({ date, amount }) => `${locale.difference(amount)} on ${locale.date(date)}`);
  return `The balance moves by other than the principal repaid: ${someOf(each)}. A fee may explain it. The interest is checked on the balances as printed.`;
}

export function rateChangeText({ date, rate, until }: RateChange, locale: Locale): string {
  return `The rate seems to have been ${locale.percent(rate)} from ${locale.date(date)}${until ? ` until ${locale.date(until.date)}` : ""}.`;
}

export function causeText(cause: Cause | undefined, locale: Locale): string {
  switch (cause?.kind) {
    case "rate change":
      return `It fits a rate of ${locale.percent(cause.change.rate)} from ${locale.date(cause.change.date)}.`;
    case "rate":
      return `It fits a rate of ${locale.percent(cause.rate)}.`;
    case "days":
      return `It fits one day ${cause.days > 0 ? "more" : "fewer"}.`;
    case "credited late":
      return `It fits the payment of ${locale.date(cause.paid)} being credited ${locale.count(cause.days, "day")} late.`;
    case "carried":
      return `It fits ${locale.money(cause.amount)} of unpaid interest being carried from one line to the next.`;
    case undefined:
      return "No other rate, day or late payment fits it.";
  }
}

/** For each kind of line, the methods that it would rule in or out. */
export function rivalsOf({ methods: [best, ...others] }: Finding): [line: string, methods: string][] {
  const byLine = new Map<string, Set<string>>();
  for (const other of others) {
    const line = whatTellsApart(best!, other);
    const name = line ? labelOf(other) + (other.countEnd ? ", end counted" : "") : describe(other);
    const key = line ?? "more lines, of any kind";
    const isMere = !line && other.convention !== best!.convention && describe(other) !== labelOf(other);
    if (!isMere) byLine.set(key, (byLine.get(key) ?? new Set<string>()).add(name));
  }
  return [...byLine].map(([line, names]) => [line.charAt(0).toUpperCase() + line.slice(1), someOf([...names])]);
}
