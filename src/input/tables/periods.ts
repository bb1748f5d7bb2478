// A statement whose lines each have a period and its interest.
import { InterestError } from "../../core/errors";
import type { StatementLine } from "../../core/interest/identify";
import { readPercent, readRate } from "../rate";
import type { ReadContext } from "../reader";
import { chosenColumn, type Column, type Layout, layOut, onlyOne, usesOf } from "./columns";
import { dateColumns, DateReader } from "./dates";
import type { Choices, Numbered, Reading } from "./reading";
import { sift } from "./rows";
import { checkLines } from "./statement";
import { readAt, readGivenSum, withDecimalMark } from "./sums";

/** A line may leave its balance and rate to the loan's. */
export type PeriodLine = Numbered<
  Omit<StatementLine, "principal" | "rate"> & Partial<Pick<StatementLine, "principal" | "rate">>
>;

type Columns = Record<"start" | "end" | "charged", Column> & Partial<Record<"principal" | "rate", Column>>;

export const PERIOD_USES = {
  principal: "balance",
  rate: "rate",
  start: "start",
  end: "end",
  charged: "interest",
} as const;

function byPosition({ columns }: Layout): Columns {
  const [a, b, c, d, e] = columns.filter(({ holds }) => holds !== "blank");
  if (a && b && c && !d) return { start: a, end: b, charged: c };
  if (a && b && c && d && e) return { principal: a, rate: b, start: c, end: d, charged: e };
  throw new InterestError(
    "give start, end and interest, or add a header that names Start, End and Interest, and Balance or Rate if they are there.",
  );
}

function byTitle(layout: Layout): Columns {
  const dates = dateColumns(layout);
  const figures = layout.columns.filter((column) => !dates.includes(column) && column.holds === "figure");
  const find = (
    among: Column[],
    fits: (title: Column["title"]) => boolean,
    role: "date" | "amount" | "rate",
  ): Column | undefined =>
    onlyOne(
      among.filter(({ title }) => fits(title)),
      role,
      layout,
    );
  const start = find(dates, (title) => title.has("from"), "date");
  const end = find(dates, (title) => title.has("to"), "date");
  const charged =
    chosenColumn(layout, "amount") ??
    find(figures, (title) => title.has("interest", "charged") && !title.has("rate", "balance"), "amount") ??
    find(figures, (title) => title.hasOnly("amount"), "amount");
  if (!start || !end || !charged) throw new InterestError("the header needs columns named Start, End and Interest.");
  const balance = find(
    figures,
    (title) =>
      (title.has("balance") || (title.hasOnly("loan", "amount") && title.has("loan"))) && !title.has("closing"),
    "amount",
  );
  const principal = balance ?? find(figures, (title) => title.hasOnly("principal"), "amount");
  if (principal && !balance && figures.some(({ title }) => title.has("payment"))) {
    throw new InterestError(
      'beside a payment, "Principal" may be its share and not the balance. Name the opening balance "Balance".',
    );
  }
  return { start, end, charged, principal, rate: find(figures, (title) => title.has("rate"), "rate") };
}

export function readPeriods(cells: unknown, context: ReadContext, choices: Choices = {}): Reading<PeriodLine> {
  const layout = layOut(cells, undefined, context, choices);
  if (layout.body.length === 0) throw new InterestError("give at least one line: start, end, interest charged.");
  const found = layout.header.titles.length > 0 ? byTitle(layout) : byPosition(layout);
  const { data, leftOut } = sift(layout, { date: found.start, figures: [found.charged] });
  const dates = new DateReader(layout, [found.start, found.end]);
  const settled = withDecimalMark(layout.context, [found.charged]);
  const rows = data.map((line) => ({
    row: line.row,
    start: dates.read(line, found.start),
    end: dates.read(line, found.end),
    charged: readAt(line, found.charged, "Interest", readGivenSum, settled),
    principal: found.principal && readAt(line, found.principal, "Balance", readGivenSum, settled),
    rate: found.rate && readAt(line, found.rate, "Rate", context.pasted ? readPercent : readRate, settled),
  }));
  const useOf = (column: Column): string | undefined =>
    Object.entries(PERIOD_USES).find(([key]) => found[key as keyof Columns] === column)?.[1];
  return { rows: checkLines(rows), columns: usesOf(layout, useOf), leftOut, dayFirst: dates.dayFirst };
}
