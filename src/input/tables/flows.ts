import type { Flow } from "../../core/rates/flows";
import { readDate } from "../date";
import type { ReadContext } from "../reader";
import { readSideBySide } from "./side-by-side";
import { readGivenSum } from "./sums";

export function readFlows(amounts: unknown, dates: unknown, context: ReadContext): Flow[] {
  const rows = readSideBySide({ amounts, dates }, { amounts: readGivenSum, dates: readDate }, context);
  return rows.map((row) => ({ date: row.dates, amount: row.amounts }));
}
