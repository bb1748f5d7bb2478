import Decimal from "decimal.js";
import { built, type Cells } from "../scripts/built-functions";
import { asOptions, medians, report } from "./measure";

const START = 45_658;
const LOAN = [[[250_000]], [[0.065]], [[START]]];

function bareDecimalLoop(rows: number): Decimal[] {
  const balance = new Decimal("248731.57");
  const rateTimesDays = new Decimal("0.065").times(31);
  return Array.from({ length: rows }, () => balance.times(rateTimesDays).div(360).toDecimalPlaces(2));
}

const schedule = (payments: number, convention: string, ...options: unknown[]): unknown =>
  built("SCHEDULE")(...LOAN, [[payments]], [[convention]], asOptions(...options));

/** A payment a day that about covers the interest. */
function ledger(rows: number, ...options: unknown[]): () => unknown {
  const transactions: Cells = Array.from({ length: rows }, (_, row) => [START + row + 1, 45.21]);
  let calls = 0;
  return () => {
    // A changed table, so that the time includes reading it.
    transactions[0]![1] = 45 + ++calls;
    return built("LEDGER")(...LOAN, transactions, [["ACT/360"]], asOptions(...options));
  };
}

const changesEvery = (days: number, count: number): Cells =>
  Array.from({ length: count }, (_, index) => [START + days * index, 0.02 + index / 1e7]);

export async function benchLoans(): Promise<void> {
  const short = await medians({ bare: () => bareDecimalLoop(360), ours: () => schedule(360, "ACT/360") }, 401);
  report("SCHEDULE, 360 payments, solved, ACT/360", short.ours, "ms");
  report("  over a bare decimal.js loop", short.ours / short.bare, "x", { most: 1 });

  const weekly = ["frequency", "weekly"];
  const schedules = await medians(
    { small: () => schedule(1000, "ACT/360", ...weekly), large: () => schedule(10_000, "ACT/360", ...weekly) },
    31,
  );
  report("SCHEDULE, 10,000 payments (the limit)", schedules.large, "ms", { most: 2500 });
  report("  over 1,000 payments", schedules.large / schedules.small, "x", { most: 12 });

  const ledgers = await medians({ small: ledger(10_000), large: ledger(100_000) }, 9);
  report("LEDGER, 100,000 rows (the limit)", ledgers.large, "ms", { most: 2500 });
  report("  over 10,000 rows", ledgers.large / ledgers.small, "x", { most: 12 });

  const changing = [...weekly, "rate_changes", changesEvery(7, 10_000)];
  const daily = changesEvery(1, 100_000);
  const cases = {
    "SCHEDULE, 10,000 payments and rate changes, ACT/360": () => schedule(10_000, "ACT/360", ...changing),
    "SCHEDULE, the same, unrounded": () => schedule(10_000, "ACT/360", ...changing, "round_rows", false),
    "SCHEDULE, the same, PERIODIC with compounding": () => schedule(10_000, "PERIODIC", ...changing, "compounding", 2),
    "LEDGER, 100,000 rows and rate changes, compounding monthly": ledger(
      100_000,
      "rate_changes",
      daily,
      "compounding",
      12,
    ),
  };
  for (const [label, time] of Object.entries(await medians(cases, 3))) report(label, time, "ms", { most: 2500 });
}
