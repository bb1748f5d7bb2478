import { iso } from "../../support/dates";
import { call, refusal } from "../../support/functions";
import { pick, pmt, schedule, toCent } from "../../support/loans";

const LOAN = [12_000, 0.12, "2025-01-01", 12, "PERIODIC"];
const LEVEL = toCent(pmt(12_000, 0.01, 12));

describe("paying extra", () => {
  test("`extra` is in each row, and not in PAYMENT", () => {
    const rows = schedule(...LOAN, "extra", 500);
    expect([rows[0].Payment, rows.length, call.PAYMENT(...LOAN, "extra", 500)]).toEqual([
      toCent(LEVEL + 500),
      9,
      LEVEL,
    ]);
  });

  test("a recast sizes the payment again and keeps the term", () => {
    const rows = schedule(...LOAN, "extra_payments", [["2025-03-01", 5000]], "on_extra", "payment");
    expect([rows[3].Payment, rows.at(-1).No]).toEqual([toCent(pmt(rows[2].Balance, 0.01, 10)), 12]);
  });

  test("an offset lowers the interest and not the payment, and never earns", () => {
    const rows = schedule(...LOAN, "offset", 5000);
    expect(pick([rows[0]], "Payment", "Interest")).toEqual([[LEVEL, 70]]);
    expect(rows.at(-1).Interest).toBe(0);
  });
});

test("a rate change can move the term and keep the payment", () => {
  const rows = schedule(...LOAN, "rate_changes", [["2025-02-01", 0.48]], "on_rate_change", "term");
  expect(rows.slice(0, -1).map((row) => row.Payment)).toEqual(Array(14).fill(LEVEL));
  // NPER at 4% on what the first payment leaves, 11,053.81, is 13.7.
  expect(rows.at(-1).Payment).toBeLessThan(LEVEL);
});

describe("pauses", () => {
  const SHORT = [10_000, 0.12, "2025-01-01", 3, "PERIODIC"];

  test.each(["March", "2025-03-01"])("skip %s pays nothing then, and the payment allows for it", (skip) => {
    const level = toCent((10_000 * 1.01 ** 3) / (1.01 ** 2 + 1));
    const rows = schedule(...SHORT, "skip", skip);
    expect(pick(rows.slice(0, 2), "No", "Payment")).toEqual([
      [1, level],
      [2, 0],
    ]);
    expect(rows[2].Payment).toBeCloseTo(level, 1);
  });

  test.each([
    ["2025-03-02", "no payment is due on 2025-03-02"],
    ["August", "no payment is due in those months"],
    ["Feb, Mar, Apr", "no payment to be made"],
  ])("skip %s is refused", (skip, message) => expect(call.SCHEDULE(...SHORT, "skip", skip)).toEqual(refusal(message)));

  test("held interest earns nothing, and is paid first", () => {
    expect(pick(schedule(...SHORT, "payment", 40, "unpaid_interest", "held"), "Interest", "Balance")).toEqual([
      [100, 10_060],
      [100, 10_120],
      [100, 0],
    ]);
  });

  test.each([
    // 36,000 at 10% is 10 a day, for 20 days.
    ["added", 0, 36_200],
    ["paid", 200, 36_000],
  ])("interim interest is %s, and the loan runs from there", (interim, paid, balance) => {
    const options = ["interim_until", "2025-02-01", "interim", interim];
    const rows = schedule(36_000, 0.1, "2025-01-12", 12, "ACT/360", ...options);
    expect(pick([rows[0]], "No", "Payment", "Interest", "Balance")).toEqual([["", paid, 200, balance]]);
    expect(rows.slice(1)).toEqual(schedule(balance, 0.1, "2025-02-01", 12, "ACT/360"));
  });
});

describe("dates", () => {
  test.each(["2024-12-28", "2024-12-29", "2024-12-30", "2024-12-31"])(
    "a 30/360 loan from %s is charged 30 days a month, leap year or not, and matches PMT",
    (start) => {
      const rows = schedule(100_000, 0.06, start, 48, "30/360");
      expect(rows.map((row) => row.Days)).toEqual(Array(48).fill(30));
      expect(rows[0].Payment).toBe(toCent(pmt(100_000, 0.005, 48)));
    },
  );

  test("28 January and then 28 February is not a month-end loan", () => {
    const rows = schedule(1000, 0.06, "2025-01-28", 2, "ACT/365", "first_payment", "2025-02-28");
    expect(iso(rows[1].Date)).toBe("2025-03-28");
  });

  test("on PERIODIC, a rate change is set against the due date before a weekend moves it", () => {
    // 1 February 2025 is a Saturday, so that payment is made on the Friday.
    const rows = schedule(...LOAN, "rate_changes", [["2025-02-01", 0.24]], "business_day", "preceding");
    expect(pick(rows.slice(0, 2), "Rate")).toEqual([[0.12], [0.24]]);
  });

  test("an extra payment keeps the whole period's year length", () => {
    // The period starts in 2024, so all of it is over 366 days: 36,600 at 10% is 10 a day, and half of it 5.
    const [, first] = schedule(36_600, 0.1, "2024-12-15", 12, "ACT/ACT START", "extra_payments", [
      ["2025-01-05", 18_300],
    ]);
    expect(first.Interest).toBe(21 * 10 + 10 * 5);
  });

  test("30E/360 ISDA takes the last date for its maturity", () => {
    expect(pick(schedule(1000, 0.06, "2024-12-31", 2, "30E/360 ISDA"), "Days")).toEqual([[30], [28]]);
  });
});
