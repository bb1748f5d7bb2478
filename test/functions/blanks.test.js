import { call, column, records, refusal } from "../support/functions";

const LOAN = [200_000, 0.06, "2025-01-01", 360, "PERIODIC"];

test.each(["amortization", "frequency", "compounding", "first_payment", "business_day", "rounding", "holidays"])(
  "a blank %s that arrives as 0 leaves the default",
  // PMT(0.5%, 360, 200000)
  (name) => expect(call.PAYMENT(...LOAN, name, 0)).toBe(1199.1),
);

test("a 0 that is a value stays one", () => {
  expect(call.PAYMENT(...LOAN, "decimals", 0)).toBe(1199);
  expect(records(call.LEDGER(1000, 0, "2025-01-01", [["2025-02-01", 100]], "ACT/365", "as_of", 0))).toHaveLength(1);
  expect(call.ACT360(36_000, column(0.01, 0), "2025-01-01", "2025-01-11")).toEqual(column(10, 0));
});

test.each(["", 0, null])("past the data, where cells arrive as %j, a row is empty", (blank) => {
  const columns = [36_000, 0.01, "2025-01-01"].map((value) => column(value, blank));
  expect(call.ACT360(...columns, "2025-01-11", 2)).toEqual(column(10, ""));
  expect(call.ACCRUED(...columns, "2025-01-11", "ACT/360", "round_per_diem", true)).toEqual(column(10, ""));
  expect(call.ACT360(column(36_000, 5), ...columns.slice(1), "2025-01-11")).toEqual(column(10, refusal(/rate|start/)));
});

test("text far too long for a value is refused", () => {
  expect(call.ACT360(`1${" ".repeat(32_000)}`, 0.01, "2025-01-01", "2025-01-11")).toEqual(refusal("too long"));
});
