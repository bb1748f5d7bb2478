import type { Fit } from "../../../core/interest/identify";
import { listOf } from "../../../input/kinds";
import { conventionLabel } from "../../components/convention-label";
import type { Finding } from "./job";
import type { Locale } from "../../setting/locale";

const MOST_OTHERS_NAMED = 3;

function describe({ convention, countEnd, roundPerDiem }: Fit): string {
  const habits = [countEnd && "counting the end date too", roundPerDiem && "rounding each day's interest to the cent"];
  return [
    conventionLabel(convention.name),
    listOf(
      habits.filter((habit) => habit !== false),
      "and",
    ),
  ]
    .filter(Boolean)
    .join(", ");
}

/** What was found, in sentences. */
export function verdictOf({ matched, best, fits, lineCount }: Finding, locale: Locale): string[] {
  const lines = ["the line", "both lines"][lineCount - 1] ?? `all ${locale.number(lineCount)} lines`;
  if (!matched) {
    const right = best.rowsMatched === 0 ? "" : ` matches ${locale.number(best.rowsMatched)} of them, and`;
    return [
      `No method matches ${lines} to the cent. The nearest is ${describe(best)}, which${right} is out by up to ${locale.money(best.largestDifference)}.`,
      "The balance or the rate may have changed, or the charge may include a fee.",
    ];
  }
  const verdict = [
    `${describe(best)}${best.countEnd || best.roundPerDiem ? "," : ""} matches ${lines} to the cent.`,
    `The rule: ${best.convention.rule}`,
  ];
  if (fits.length === 1) return verdict;
  const named = fits.slice(1, 1 + MOST_OTHERS_NAMED).map(describe);
  const unnamed = fits.length - 1 - named.length;
  const others = [...named, ...(unnamed > 0 ? [`${unnamed} more`] : [])].join("; ");
  return [
    ...verdict,
    `It is the likeliest of ${fits.length} methods that give the same figures on these dates. The rest: ${others}. More lines may tell them apart.`,
  ];
}
