import { call, records, refusal } from "../../support/functions";
import { pick, pmt, toCent } from "../../support/loans";

const LOAN = [200_000, 0.06, "2025-01-01", 360];
const matches = (...args) => records(call.MATCHPAYMENT(...LOAN, ...args));

test.each([
  // PMT gives 1,199.101.
  [1199.1, ""],
  [1199.11, '"payment_rounding", "up"'],
  [1200, '"payment_rounding", "up", "payment_decimals", 0'],
  [toCent(pmt(200_000, 1.03 ** (1 / 6) - 1, 360)), '"compounding", "semiannual"'],
  [toCent((200_000 * (1 + 0.06 * 30)) / 360), '"payment", "flat"'],
])("%d comes from PERIODIC with %j, and each row's settings give it", (payment, settings) => {
  const rows = matches(payment);
  expect(pick(rows, "Convention", "Settings", "Difference")).toContainEqual(["PERIODIC", settings, 0]);
  for (const { Convention, Settings } of rows)
    expect(call.PAYMENT(...LOAN, Convention, ...JSON.parse(`[${Settings}]`))).toBe(payment);
  expect(rows.map(({ Settings }) => Settings.split(",").length)).toEqual(
    rows.map(({ Settings }) => Settings.split(",").length).toSorted(),
  );
});

test("where nothing gives it, the five nearest", () => {
  const rows = matches(1560);
  expect([rows.length, rows[0].Payment, rows[0].Difference]).toEqual([5, 1556, 4]);
});

test("the loan's own options apply to every way, and those that it searches for are refused", () => {
  expect(matches(toCent(pmt(200_000, 0.005, 300)), "interest_only", 60)[0]).toMatchObject({
    Convention: "PERIODIC",
    Difference: 0,
  });
  expect(call.MATCHPAYMENT(...LOAN, 1200, "payment_rounding", "up")).toEqual(refusal("not an option"));
  expect(call.MATCHPAYMENT(...LOAN, 1200, "interest_only", 361)).toEqual(refusal("interest_only"));
});
