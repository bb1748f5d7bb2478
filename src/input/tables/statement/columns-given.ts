import { checkOrder } from "../../../core/conventions/convention";
import type { StatementLine } from "../../../core/checks/identify";
import { readDate } from "../../date";
import { readRate } from "../../rate";
import { named, type ReadContext } from "../../reader";
import { readSideBySide } from "../side-by-side";
import { readGivenSum } from "../sums";

/** IDENTIFY's lines, whose columns are separate arguments. */
export function readGivenColumns(columns: Record<keyof StatementLine, unknown>, context: ReadContext): StatementLine[] {
  const readers = { principal: readGivenSum, rate: readRate, start: readDate, end: readDate, charged: readGivenSum };
  const lines = readSideBySide(columns, readers, context);
  for (const { row, start, end } of lines) named(`row ${row}`, () => checkOrder(start, end));
  return lines;
}
