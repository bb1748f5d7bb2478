import { checkOrder } from "../../core/conventions/convention";
import type { StatementLine } from "../../core/interest/identify";
import { readDate } from "../date";
import { readRate } from "../rate";
import { named, type ReadContext } from "../reader";
import type { Numbered } from "./reading";
import { readSideBySide } from "./side-by-side";
import { readGivenSum } from "./sums";

export function checkLines<Line extends Numbered<Pick<StatementLine, "start" | "end">>>(lines: Line[]): Line[] {
  for (const { row, start, end } of lines) named(`row ${row}`, () => checkOrder(start, end));
  return lines;
}

export function readStatement(columns: Record<keyof StatementLine, unknown>, context: ReadContext): StatementLine[] {
  const readers = { principal: readGivenSum, rate: readRate, start: readDate, end: readDate, charged: readGivenSum };
  return checkLines(readSideBySide(columns, readers, context));
}
