// Interest is checked on the lender's own balances, so a balance that is itself off needs its own check.
import type { Day } from "../dates/civil";
import { addExactly } from "../numbers/exact";
import type { Statement } from "./lines";
import type { BalancesAre } from "./schedule-lines";

/** How far a balance is above the last one less the principal repaid between them. */
export interface Jump {
  readonly date: Day;
  readonly amount: number;
}

/** A calculator that rounds only what it prints is out by a cent here and there. */
const ROUNDING = 0.025;

/** None where most rows do not foot, since the columns then mean something else. */
export function jumpsIn({ rows }: Statement, balancesAre: BalancesAre | undefined): Jump[] {
  if (balancesAre !== "opening" && balancesAre !== "closing") return [];
  const moves = rows.slice(1).flatMap(({ date, balance }, index): Jump[] => {
    const before = rows[index]!.balance;
    const { repaid } = rows[balancesAre === "opening" ? index : index + 1]!;
    if (balance === undefined || before === undefined || repaid === undefined) return [];
    return [{ date, amount: addExactly(addExactly(balance, -before), repaid) }];
  });
  const jumps = moves.filter(({ amount }) => Math.abs(amount) > ROUNDING);
  return 2 * jumps.length <= moves.length ? jumps : [];
}
