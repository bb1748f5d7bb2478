import { built, type Cells } from "../scripts/built-functions";
import { medians, report } from "./measure";

const START = 45_658;

/** A weekly schedule whose charges no method gives, and whose balances could open or close their lines. */
function statement(lines: number): { identify: () => unknown; reconcile: () => unknown } {
  const rows = Array.from({ length: lines }, (_, index) => [
    START + 7 * index,
    START + 7 * (index + 1),
    900_000 - 50 * index,
    1.01,
  ]);
  const column = (place: number): Cells => rows.map((row) => [row[place]]);
  const [from, to, balance, charged] = [0, 1, 2, 3].map(column);
  const history = [["Date", "Balance", "Interest"], ...rows.map((row) => row.slice(1))];
  let calls = 0;
  return {
    identify: () => built("IDENTIFY")(balance, [[0.065]], from, to, charged, []),
    // A changed table, so that the time includes reading it.
    reconcile: () =>
      built("RECONCILE")([[900_000]], [[0.065]], [[START]], [...history, [`Page ${++calls}`, "", ""]], null, []),
  };
}

export async function benchChecks(): Promise<void> {
  const { identify, reconcile } = statement(360);
  const times = await medians({ identify, reconcile, tenfold: statement(3600).reconcile }, 15);
  report("RECONCILE, 360 lines that match nothing", times.reconcile, "ms");
  report("  over IDENTIFY", times.reconcile / times.identify, "x", { most: 3 });
  report("RECONCILE, 3,600 lines", times.tenfold, "ms");
  report("  over 360 lines", times.tenfold / times.reconcile, "x", { most: 12 });
  const { limit } = await medians({ limit: statement(10_000).reconcile }, 3);
  report("RECONCILE, 10,000 lines (the limit)", limit, "ms", { most: 2500 });
}
