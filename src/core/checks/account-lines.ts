// The lines of an account history, where interest follows the daily balance.
import type { Day } from "../dates/civil";
import { addExactly, agree, sumExactly } from "../numbers/exact";
import { type Line, openingBalance, type StatementRow, type Step } from "./lines";

function byDay(rows: readonly StatementRow[]): StatementRow[][] {
  const days: StatementRow[][] = [];
  for (const row of rows) {
    if (days.at(-1)?.[0]!.date === row.date) days.at(-1)!.push(row);
    else days.push([row]);
  }
  return days;
}

/** A lender may treat a reversed payment as never made, or let it stand until the reversal. */
export function waysToReverse(rows: readonly StatementRow[]): (readonly StatementRow[])[] {
  const standing = rows.filter(({ isCancelled }) => !isCancelled);
  return standing.length < rows.length ? [standing, rows] : [rows];
}

export function linesOfAccount(rows: readonly StatementRow[], principal: number, start: Day): Line[] {
  const lines: Line[] = [];
  const [first] = rows;
  let owed = rows[1]?.date === first!.date && principal ? principal : openingBalance(first!, principal);
  let offset = 0;
  const earning = (amount: number): number => Math.max(0, addExactly(amount, -offset));
  let open = { from: start, balance: owed, steps: [] as Step[] };
  for (const day of byDay(rows)) {
    const { date } = day[0]!;
    for (const row of day) [owed, offset] = [addExactly(owed, -(row.repaid ?? 0)), row.offset ?? offset];
    // The lender's own balance goes first. A day's rows may be printed in any order, so any of them may close it.
    const printed = day.flatMap(({ balance }) => balance ?? []);
    if (!printed.some((balance) => agree(balance, owed))) owed = printed.at(-1) ?? owed;

    const charges = day.filter(({ interest }) => interest !== undefined);
    const charged = sumExactly(charges, ({ interest }) => interest!);
    const balance = earning(addExactly(owed, -charged));
    if (date === open.from) open.balance = balance;
    else if (charges.length < day.length) open.steps.push({ date, balance });
    if (charges.length === 0) continue;
    lines.push({ ...open, to: date, rate: charges[0]!.rate, charged, followsOn: lines.length > 0 });
    open = { from: date, balance: earning(owed), steps: [] };
  }
  return lines;
}
