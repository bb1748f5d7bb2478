import { iso } from "../../support/dates";
import { call, records, refusal } from "../../support/functions";

// 1,000 of principal a month, with 1% of 4,000, 3,000, 2,000 and 1,000.
const SCHEDULE = call.SCHEDULE(4000, 0.12, "2025-10-15", 4, "PERIODIC", "payment", "equal principal");

const totals = (...args) =>
  records(call.TOTALS(...args)).map(({ From, To, ...sums }) => [iso(From), iso(To), ...Object.values(sums)]);

test("a schedule by year", () => {
  expect(totals(SCHEDULE, "year")).toEqual([
    ["2025-01-01", "2025-12-31", 2070, 70, 2000, 2000],
    ["2026-01-01", "2026-12-31", 2030, 30, 2000, 0],
  ]);
});

test("year_end moves the years and the quarters", () => {
  expect(totals(SCHEDULE, "year", "year_end", 6)).toEqual([["2025-07-01", "2026-06-30", 4100, 100, 4000, 0]]);
  expect(totals(SCHEDULE, "quarter", "year_end", 1).map((row) => row.slice(0, 3))).toEqual([
    ["2025-11-01", "2026-01-31", 3090],
    ["2026-02-01", "2026-04-30", 1010],
  ]);
});

test("a result without its header gives the same", () => {
  expect(totals(SCHEDULE.slice(1), "month")).toEqual(totals(SCHEDULE, "month"));
});

test("a ledger's interest is what was paid or charged, and its balance all that is owed", () => {
  // 10 a day.
  const terms = [36_500, 0.1, "2025-01-01", [["2025-01-21", 150]], "ACT/365"];
  expect(totals(call.LEDGER(...terms), "month")).toEqual([["2025-01-01", "2025-01-31", 150, 150, 0, 36_550]]);
  const charged = call.LEDGER(...terms.with(3, ""), "charged", "monthly", "as_of", "2025-02-01");
  expect(totals(charged, "month")).toEqual([["2025-02-01", "2025-02-28", 0, 310, -310, 36_810]]);
});

test.each([
  [
    [
      [
        ["Date", "Amount"],
        ["2025-01-01", 5],
      ],
      "year",
    ],
    "SCHEDULE or LEDGER",
  ],
  [[SCHEDULE, "week"], "by:"],
  [[SCHEDULE, "month", "year_end", 6], "year_end"],
])("refusal %#", (args, message) => expect(call.TOTALS(...args)).toEqual(refusal(message)));
