// Which columns of a table of rates are the date and the rate.
import { chosenColumn, type Column, type Layout, namesOf, onlyOne } from "../columns";
import { dateColumns, pickDate } from "../dates";
import { columnQuestion, Question } from "../reading";
import type { Title } from "../title";
import type { TitleTag } from "../words/language";

/** Fixings are a market's daily rates, where a central bank's target is the wrong column. */
export type Purpose = "changes" | "fixings";

const NOT_THE_RATE: Partial<Record<TitleTag, string>> = {
  margin: "a margin",
  change: "a change",
  former: "an earlier rate",
  periodic: "a day's or a month's rate",
  average: "an average",
  index: "an index",
  statistic: "a statistic",
};

const MONEY: readonly TitleTag[] = ["amount", "payment", "balance", "principal", "fee", "debit", "credit", "advance"];

/** No loan's rate in percent is as large, where an instalment or an index is. */
const IMPLAUSIBLE = 100;

export function objectionTo({ title }: Column, purpose: Purpose): string | undefined {
  const tag = (Object.keys(NOT_THE_RATE) as TitleTag[]).find((each) => title.has(each));
  // "Average" is part of some benchmarks' names, and "change" of "Rate after change".
  if (tag && !(tag === "change" && title.has("closing"))) return NOT_THE_RATE[tag];
  if (purpose === "fixings" && title.has("target")) return "a target";
  const isRate = title.has("rate", "fixing", "benchmark", "percent");
  if (!isRate && title.has(...MONEY)) return "money";
  return !isRate && title.has("number", "account", "other", "status", "method", "cumulative")
    ? "something else"
    : undefined;
}

export function rankOfRate({ title, sample }: Column, purpose: Purpose): number {
  const isLarge = (cell: unknown): boolean => !/%|bp/i.test(String(cell)) && parseFloat(String(cell)) >= IMPLAUSIBLE;
  if (sample.length > 0 && sample.every(isLarge) && !title.has("basisPoints")) return 1;
  if (purpose === "fixings") return title.has("fixing") && title.has("rate") ? 5 : title.has("fixing", "rate") ? 4 : 2;
  if (title.has("total") || (title.has("allIn") && title.has("rate") && !title.hasOnly("allIn", "rate", "percent")))
    return 5;
  if (title.has("benchmark", "fixing")) return 3;
  // An APR takes in fees, so the note's own rate goes first.
  if (title.has("rate", "interest"))
    return title.has("allIn") && /apr|annual/i.test(title.text) ? 3.5 : title.has("allIn") ? 5 : 4;
  return title.has("value", "percent") ? 2.5 : 2;
}

/** A rate starts on the first of two dates, and on the day that it takes effect. */
function rankOfDate(title: Title): number {
  if ((title.has("to") && !title.has("from")) || title.has("due")) return 0;
  if (title.has("effective", "from")) return 4;
  return title.hasOnly("date", "period", "booking") ? 3 : title.has("payment", "paid") ? 1 : 2;
}

export function rateColumns(layout: Layout, purpose: Purpose): { date: Column; rate: Column; dates: Column[] } {
  const chosen = chosenColumn(layout, "rate");
  const dates = dateColumns(layout).filter((column) => column !== chosen);
  const hasHeader = layout.header.titles.length > 0;
  // With no header, From stands before To.
  const date = pickDate(layout, hasHeader ? dates : dates.slice(0, 1), rankOfDate, "the date that each rate starts");
  if (chosen) return { date, rate: chosen, dates };

  const isTitled = ({ title }: Column): boolean =>
    title.has("rate", "fixing", "benchmark") && !title.has("type", "date");
  const others = layout.columns.filter((column) => !dates.includes(column) && (hasHeader || !column.mayHoldDates));
  const figures = others.filter(({ holds }) => holds === "figure");
  const candidates = figures.length > 0 ? figures : hasHeader ? others.filter(isTitled) : others.slice(0, 1);
  const possible = candidates.filter((column) => !objectionTo(column, purpose));
  const best = Math.max(...possible.map((column) => rankOfRate(column, purpose)));
  const rivals = possible.filter((column) => rankOfRate(column, purpose) === best);
  // Beside a benchmark or a title that is not understood, any column of small figures may be the rate charged.
  const isVague = rivals.some(({ title }) => !title.known || title.has("other"));
  const isTheSum = candidates.some(({ title }) => title.has("margin"));
  const isUnsure = best === 2 || best === 3 || (best === 4 && purpose === "changes" && isVague && !isTheSum);
  const mayBeRate = (column: Column): boolean =>
    (objectionTo(column, purpose) ?? "money") === "money" && rankOfRate(column, purpose) >= 2;
  const rate = onlyOne([...new Set([...rivals, ...(isUnsure ? candidates.filter(mayBeRate) : [])])], "rate", layout);
  if (rate && (best > 1 || rate.title.has("rate") || !hasHeader)) return { date, rate, dates };

  const [first] = candidates;
  const objection = first && objectionTo(first, purpose);
  if (objection) {
    const wanted = purpose === "fixings" ? "the daily fixing" : "the annual rate";
    const how = first.title.has("periodic") ? ": twelve times a month's rate" : "";
    throw new Question(
      "rate",
      `${namesOf([first])} is ${objection}, not ${wanted}.`,
      `Add a column of ${wanted}, titled "Rate"${how}.`,
    );
  }
  const doubt = first ? `${namesOf([first])} has figures too large for rates.` : "no column holds rates.";
  throw columnQuestion(layout.kind, "rate", doubt);
}
