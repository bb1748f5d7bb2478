import fc from "fast-check";
import * as any from "../../support/arbitraries";
import { iso, serial } from "../../support/dates";
import { call, column, records, refusal, sum } from "../../support/functions";
import { inCents, pick, pmt, schedule, toCent } from "../../support/loans";

const DAYS_IN_PERIOD = { annual: 365, quarterly: 89, monthly: 28, semimonthly: 13, biweekly: 14, weekly: 7 };

const loanWith = (convention) =>
  fc
    .tuple(
      any.cents(2e6),
      any.rate,
      any.day,
      fc.integer({ min: 1, max: 40 }),
      convention,
      fc.constantFrom(...Object.keys(DAYS_IN_PERIOD)),
    )
    .chain(([principal, rate, start, payments, name, frequency]) => {
      // Short enough to end before the last payment, however the first is placed and moved.
      const span = Math.max(0, (payments - 1) * DAYS_IN_PERIOD[frequency] - 5);
      return fc.record({
        terms: fc.constant([principal, rate, start, payments, name]),
        options: any
          .someOptions({
            first_payment: fc.integer({ min: start + 5, max: start + 100 }),
            end_of_month: fc.boolean(),
            payment: fc.oneof(fc.constant("annuity"), any.cents(Math.ceil(principal / 10))),
            amortization: fc.integer({ min: payments, max: 360 }),
            interest_only: fc.nat(payments),
            rounding: any.roundingMode,
            payment_rounding: any.roundingMode,
            rate_changes: any.datedRows(start, span + 40, any.listedRate),
            spread: any.rate,
            extra_payments: any.datedRows(start, span, any.cents(Math.ceil(principal / 2))),
            business_day: fc.constantFrom("following", "modified following", "preceding"),
            holidays: fc.constant([[start + 31]]),
            ...(name === "PERIODIC" && { compounding: any.compounding }),
          })
          .map((options) => ({ ...options, frequency })),
      });
    });

const YEAR_OF_THE_PERIOD = /YEARFRAC 1|ACT\/365[AL]|ACT\/ACT (START|AFB|YEAR)/;

const anyLoan = loanWith(fc.oneof(any.convention, fc.constant("PERIODIC")));
const rowsOf = ({ terms, options }, ...more) => schedule(...terms, ...any.asPairs(options), ...more);

describe("properties", () => {
  test("every row foots to the cent, the principal is all repaid, and the last balance is 0", () => {
    fc.assert(
      fc.property(anyLoan, (loan) => {
        const rows = rowsOf(loan);
        let balance = inCents(loan.terms[0]);
        for (const row of rows) {
          for (const amount of [row.Payment, row.Interest, row.Principal, row.Balance])
            expect(toCent(amount)).toBe(amount);
          expect(inCents(row.Interest) + inCents(row.Principal)).toBe(inCents(row.Payment));
          expect(inCents(row.Balance)).toBe((balance -= inCents(row.Principal)));
        }
        expect(rows.findIndex((row) => row.Balance <= 0)).toBe(rows.length - 1);
        expect(rows.at(-1).Balance).toBe(0);
        expect(rows.map((row) => row.Date)).toEqual(rows.map((row) => row.Date).toSorted((a, b) => a - b));
      }),
      { numRuns: 500 },
    );
  });

  test("unrounded too, the principal is all repaid and the last balance is 0", () => {
    fc.assert(
      fc.property(anyLoan, (loan) => {
        const rows = rowsOf(loan, "round_rows", false);
        expect(sum(rows.map((row) => row.Principal))).toBeCloseTo(loan.terms[0], 2);
        expect(rows.at(-1).Balance).toBe(0);
      }),
    );
  });

  test("an unrounded solved payment is level to the last", () => {
    fc.assert(
      fc.property(
        anyLoan,
        ({ terms, options: { frequency, first_payment = "", business_day = "", compounding = "" } }) => {
          const options = { frequency, first_payment, business_day, compounding, round_rows: false };
          const level = call.PAYMENT(...terms, ...any.asPairs(options));
          expect(rowsOf({ terms, options }).at(-1).Payment / level).toBeCloseTo(1, 9);
        },
      ),
    );
  });

  test("its payments, replayed through LEDGER, give the same balances", () => {
    let compared = 0;
    fc.assert(
      fc.property(loanWith(any.convention), (loan) => {
        const [principal, rate, start, , convention] = loan.terms;
        // A ledger cannot know where a period will end, so each of its rows has its own year length.
        if (YEAR_OF_THE_PERIOD.test(convention)) delete loan.options.extra_payments;
        const rows = rowsOf(loan);
        const firstShort = rows.findIndex((row) => row.Payment < Math.max(row.Interest, 0));
        const covered = firstShort < 0 ? rows : rows.slice(0, firstShort);
        const paid = covered.map((row) => [row.Date, row.Payment, row.No === "" && row.Balance > 0 ? "principal" : ""]);
        const shared = Object.entries(loan.options).filter(([name]) =>
          /^(frequency|end_of_month|rounding|rate_changes|spread|holidays)$/.test(name),
        );
        const ledger = call.LEDGER(
          principal,
          rate,
          start,
          paid,
          convention,
          ...shared.flatMap((pair) => pair),
          "coupon_date",
          loan.options.first_payment ?? start,
        );
        expect(records(ledger).map((row) => row.Principal)).toEqual(covered.map((row) => row.Balance));
        compared += covered.length;
      }),
      { numRuns: 500 },
    );
    expect(compared).toBeGreaterThan(2000);
  });
});

describe("the payment", () => {
  const LOAN = [200_000, 0.06, "2025-01-01", 360];

  test("is PMT's on PERIODIC, on 30/360, and as an annuity on any convention", () => {
    const expected = toCent(pmt(200_000, 0.005, 360));
    expect(call.PAYMENT(...LOAN, column("periodic", "30/360"))).toEqual(column(expected, expected));
    expect(call.PAYMENT(...LOAN, "ACT/360", "payment", "annuity")).toBe(expected);
  });

  test("is solved on real days", () => {
    const [january, february] = [1 + (0.12 * 31) / 360, 1 + (0.12 * 28) / 360];
    expect(call.PAYMENT(10_000, 0.12, "2025-01-01", 2, "ACT/360")).toBe(
      toCent((10_000 * january * february) / (february + 1)),
    );
  });

  test("compounds twice a year in Canada", () => {
    expect(call.PAYMENT(...LOAN, "PERIODIC", "compounding", "semiannual")).toBe(
      toCent(pmt(200_000, 1.03 ** (1 / 6) - 1, 360)),
    );
  });

  test("is not rounded up when it is a whole number of cents", () => {
    // 2,010 × 1.01² / 2.01 = 1,020.10
    for (const convention of ["PERIODIC", "30/360"]) {
      expect(call.PAYMENT(2010, 0.12, "2025-01-01", 2, convention, "payment_rounding", "up")).toBe(1020.1);
      expect(call.PAYMENT(1200, 0, "2025-01-01", 12, convention, "payment_rounding", "up")).toBe(100);
    }
  });

  test("follows the interest-only payments, which count towards the term", () => {
    const rows = schedule(...LOAN, "PERIODIC", "interest_only", 60);
    const level = toCent(pmt(200_000, 0.005, 300));
    expect([rows[59].Payment, rows[59].Balance, rows[60].Payment, rows.length]).toEqual([1000, 200_000, level, 360]);
    expect(call.PAYMENT(...LOAN, "PERIODIC", "interest_only", 60)).toBe(level);
    expect(call.PAYMENT(...LOAN, "PERIODIC", "interest_only", 360)).toBe(1000);
  });

  test("stays level, unrounded, where the loan would magnify an error a billion billion times", () => {
    const rows = schedule(1000, 0.6, "2025-01-01", 1000, "ACT/360", "round_rows", false);
    expect([rows.length, rows.at(-1).Payment]).toEqual([1000, rows[0].Payment]);
  });
});

describe("rows", () => {
  test("a single payment, at a negative rate", () => {
    expect(call.SCHEDULE(36_000, -0.01, "2024-01-31", 1, "ACT/360", "headers", false)).toEqual([
      [1, serial("2024-02-29"), 29, -0.01, 35_971, -29, 36_000, 0],
    ]);
  });

  test("interest above the payment is added to the balance", () => {
    expect(
      pick(schedule(10_000, 0.12, "2025-01-01", 3, "PERIODIC", "payment", 40), "Payment", "Interest", "Balance"),
    ).toEqual([
      [40, 100, 10_060],
      [40, 100.6, 10_120.6],
      [10_221.81, 101.21, 0],
    ]);
  });

  test("PERIODIC's odd first period is whole periods back from the first payment, and days over 365", () => {
    const [first] = schedule(73_000, 0.12, "2025-01-20", 12, "PERIODIC", "first_payment", "2025-04-01");
    expect(first.Interest).toBe(2 * 730 + 12 * 24);
  });

  test("a rate change divides its period on a day count, waits on PERIODIC, and sizes the next payment on both", () => {
    const run = (convention) =>
      schedule(36_000, 0.06, "2025-01-01", 3, convention, "rate_changes", [["2025-01-21", 0.12]]);
    const [byDays, periodic] = [run("30/360"), run("PERIODIC")];
    expect([byDays[0].Interest, periodic[0].Interest]).toEqual([20 * 6 + 10 * 12, 180]);
    for (const rows of [byDays, periodic]) {
      expect(pick(rows.slice(0, 2), "Rate", "Payment")).toEqual([
        [0.06, toCent(pmt(36_000, 0.005, 3))],
        [0.12, toCent(pmt(rows[0].Balance, 0.01, 2))],
      ]);
    }
  });

  test("an extra payment has a row of its own, saves interest from its date, and shortens the term", () => {
    const run = (convention) =>
      schedule(36_000, 0.1, "2025-04-01", 6, convention, "payment", 10_000, "extra_payments", [
        ["2025-04-11", -18_000],
      ]);
    for (const convention of ["ACT/360", "PERIODIC"]) {
      const rows = run(convention);
      expect(pick(rows.slice(0, 2), "No", "Days", "Payment", "Interest", "Balance")).toEqual([
        ["", 0, 18_000, 0, 18_000],
        [1, 30, 10_000, 10 * 10 + 20 * 5, 8200],
      ]);
      expect(rows).toHaveLength(3);
    }
  });

  test("an extra payment that covers the balance closes the loan, with the interest to that day", () => {
    const rows = schedule(36_000, 0.1, "2025-04-01", 6, "ACT/360", "extra_payments", [["2025-04-11", 50_000]]);
    expect(pick(rows, "No", "Payment", "Interest", "Balance")).toEqual([["", 36_100, 100, 0]]);
  });

  test.each([
    ["none", ["2025-05-31", "2025-06-30"]],
    ["following", ["2025-06-02", "2025-07-01"]],
    ["modified following", ["2025-05-30", "2025-06-27"]],
    ["preceding", ["2025-05-30", "2025-06-27"]],
  ])("business_day %s, around a Saturday and a holiday", (rule, dates) => {
    const rows = schedule(36_000, 0.1, "2025-04-30", 2, "ACT/360", "business_day", rule, "holidays", "2025-06-30");
    expect(rows.map((row) => iso(row.Date))).toEqual(dates);
    expect(rows[0].Interest).toBe(10 * (serial(dates[0]) - serial("2025-04-30")));
  });
});

test.each([
  [[-1000, 0.05, 45_000, 12, "PERIODIC"], "positive number"],
  [[1000, 0.05, 45_000, 10_001, "PERIODIC"], "payments: 10001 is not a whole number from 1 to 10,000"],
  [[1000, 0.05, 45_000, 9000, "PERIODIC", "frequency", 1], "9999-12-31"],
  [[1000, 0.05, 45_000, 12, "PERIODIC", "first_payment", 44_999], /first_payment.*before the start/],
  [[1000, 0.05, 45_000, 12, "PERIODIC", "interest_only", 13], "interest_only"],
  [[1000, 0.05, 45_000, 12, "PERIODIC", "payment", -90], "positive amount"],
  [[1000, 0.05, 45_000, 12, "PERIODIC", "payment", "level"], "accelerated or an amount"],
  [
    [
      1000,
      0.05,
      45_000,
      12,
      "ACT/360",
      "extra_payments",
      [
        [45_010, 5],
        [55_000, 5],
      ],
    ],
    /row 2.*outside the loan/,
  ],
  [[1000, "-2000%", 45_000, 12, "ACT/360"], "below zero"],
  [[1000, 0.5, 45_000, 10_000, "PERIODIC", "round_rows", false], "too long"],
])("%j is refused", (args, message) => expect(call.SCHEDULE(...args)).toEqual(refusal(message)));

test.each([
  // 36,000 at 10% is 10 a day, and half of it 5.
  ["2025-01-01", "2025-01-31", 30 * 10],
  ["2025-02-15", "2025-02-28", 13 * 10 + 17 * 5],
])("a 30-day month from %s stays 30 days with an extra payment on %s", (start, paid, interest) => {
  const [, first] = schedule(36_000, 0.1, start, 12, "30/360", "extra_payments", [[paid, 18_000]]);
  expect([first.Days, first.Interest]).toEqual([30, interest]);
});

test("a reset to the same rate sizes the payment again, over the rest of the original term", () => {
  const rows = schedule(
    100_000,
    0.06,
    "2025-01-01",
    120,
    "PERIODIC",
    "extra_payments",
    [["2025-02-01", 50_000]],
    "rate_changes",
    [["2025-02-01", 0.06]],
  );
  expect([rows[2].Payment, rows.at(-1).No]).toEqual([toCent(pmt(rows[1].Balance, 0.005, 119)), 120]);
});

test("an amortization in years, below the payments, is refused", () => {
  expect(call.SCHEDULE(10_000, 0.06, "2025-01-01", 360, "PERIODIC", "amortization", 30)).toEqual(
    refusal("not in years"),
  );
});
