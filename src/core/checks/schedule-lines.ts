// The lines of a statement of periods, or of a schedule, in each way that its balances could be meant.
import type { Day } from "../dates/civil";
import { addExactly, agree } from "../numbers/exact";
import { type Line, openingBalance, type Statement, type StatementRow, type Step } from "./lines";

/** What the figures in the column of balances are. */
export type BalancesAre = "opening" | "closing" | "repayments";

/** For each row, what was owed in the days that lead up to it. */
function balancesBefore(rows: readonly StatementRow[], principal: number, are: BalancesAre): number[] {
  let owed = are === "closing" ? openingBalance(rows[0]!, principal) : principal;
  return rows.map(({ balance, repaid = 0 }) => {
    const before = are === "opening" ? (balance ?? owed) : owed;
    owed =
      are === "closing" && balance !== undefined
        ? balance
        : addExactly(before, -(are === "repayments" ? (balance ?? 0) : repaid));
    return before;
  });
}

export function linesOfSchedule({ rows }: Statement, principal: number, start: Day, are: BalancesAre): Line[] {
  const balances = balancesBefore(rows, principal, are);
  const lines: Line[] = [];
  let spans: Step[] = [];
  let from = start;
  rows.forEach((row, index) => {
    const { date, interest, rate } = row;
    const opens = row.from ?? (spans.length > 0 ? rows[index - 1]!.date : from);
    // A first row with nothing but a balance opens the statement.
    if (
      index === 0 &&
      are !== "repayments" &&
      interest === undefined &&
      (row.repaid ?? 0) <= 0 &&
      row.balance !== undefined
    )
      from = date;
    else if (opens < date || (interest !== undefined && spans.length === 0))
      spans.push({ date: opens, balance: balances[index]! });
    if (interest === undefined) return;
    const [first, ...later] = spans as [Step, ...Step[]];
    const steps = later.filter(({ balance }, place) => balance !== spans[place]!.balance);
    lines.push({ from: first.date, to: date, balance: first.balance, steps, rate, charged: interest });
    [spans, from] = [[], date];
  });
  return lines;
}

/** The ways to read the balances that the footing and the title leave open, likeliest first. */
export function waysToRead({ shape, rows, balanceTitle }: Statement, principal: number): BalancesAre[] {
  if (balanceTitle === undefined) return ["opening"];
  const fall = (index: number): number =>
    (index === 0 ? principal : rows[index - 1]!.balance!) - (rows[index]?.balance ?? NaN);
  const footing = (shift: number): number =>
    rows.filter(({ repaid }, index) => repaid && agree(fall(index + shift), repaid)).length;
  const startsAtPrincipal = rows[0]!.balance === principal;
  const lead = footing(0) - footing(1) - Number(startsAtPrincipal && Boolean(rows[0]!.repaid));
  if (balanceTitle === "opening" || balanceTitle === "closing") {
    const against = balanceTitle === "opening" ? lead : -lead;
    if (against <= 1)
      return lead === 0 && balanceTitle === "closing" && startsAtPrincipal ? ["closing", "opening"] : [balanceTitle];
  }
  if (lead !== 0) return [lead > 0 ? "closing" : "opening"];
  const ways: BalancesAre[] =
    shape === "periods" || startsAtPrincipal ? ["opening", "closing"] : ["closing", "opening"];
  if (balanceTitle !== "principal") return ways;
  const total = rows.reduce((sum, { balance = 0 }) => sum + balance, 0);
  return shape === "schedule" && total < principal + 1 && !startsAtPrincipal
    ? ["repayments", ...ways]
    : [...ways, "repayments"];
}
