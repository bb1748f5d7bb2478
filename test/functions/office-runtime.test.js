import { serial } from "../support/dates";
import { column, refusal } from "../support/functions";
import { startOfficeRuntime } from "../support/office-runtime";

const IN_1904 = (iso) => serial(iso) - 1462;

let excel;
afterEach(() => excel.close());

test("results, spills and errors reach Excel through office.js", async () => {
  excel = await startOfficeRuntime();
  const dataType = { type: "FormattedNumber", basicValue: 50_000, numberFormat: "0.00" };
  const errorCell = { type: "Error", basicType: "Error", basicValue: "#N/A" };
  const [start, end] = [serial("2025-01-01"), serial("2025-03-31")];
  const results = await Promise.all([
    excel.call("ACT365", 50_000, 0.06, start, end, 2),
    excel.call("ACT365", column(dataType, errorCell, "$100,000"), "6%", start, end, 2),
    excel.call("ACT365", 50_000, 6, start, end),
    excel.call("EAR", 0.5, 1),
  ]);
  // 50,000 × 6% × 89/365 = 731.5068
  expect(results).toEqual([731.51, column(731.51, refusal("#N/A"), 1463.01), refusal("rate: 6 would be 600%"), 0.5]);
});

test("calls wait to learn that a workbook counts from 1904", async () => {
  excel = await startOfficeRuntime({ date1904: true, dateDelayMs: 300 });
  // 8,000 × (31/365 + 60/366). Read as 1900 serials, the dates would be four years and a day earlier.
  const interest = await excel.call("ACTACT", 100_000, 0.08, IN_1904("2023-12-01"), "2024-03-01", null, 2);
  expect(interest).toBe(1990.93);
  expect(excel.book.recalculations).toBe(0);
});

test("calls do not wait for ever, and a late answer of 1904 recalculates the workbook", async () => {
  excel = await startOfficeRuntime({ date1904: true, dateDelayMs: 3500 });
  expect(await excel.call("ACT360", 36_000, 0.01, "2025-01-01", "2025-01-11", 2)).toBe(10);
  while (excel.book.recalculations === 0) await new Promise((resolve) => setTimeout(resolve, 50));
  expect(await excel.call("ACT360", 36_000, 0.01, IN_1904("2025-01-01"), "2025-01-11", 2)).toBe(10);
});

test.each([
  ["1/1/2025", "m/d/yyyy"],
  ["01-Jan-25", "dd-mmm-yy"],
])("where Excel refuses the question, a cell that shows %s tells the system", async (text, format) => {
  const cells = { "Sheet1!0,0": { value: 2021 }, "Terms!3,1": { value: IN_1904("2025-01-01"), text, format } };
  excel = await startOfficeRuntime({ date1904: true, readOnly: true, cells });
  expect(await excel.call("ACT360", 36_000, 0.01, IN_1904("2025-01-01"), "2025-01-11", 2)).toBe(10);
  expect(excel.book.dateQuestions).toBe(1);
});

test("on the web, a result too large to deliver is an error that says so", async () => {
  excel = await startOfficeRuntime({ context: { platform: "OfficeOnline" } });
  const interestOn = (rows) => excel.call("ACT365", Array(rows).fill([1000]), 0.06, "2025-01-01", "2025-03-31");
  // Each figure has 16 or 17 digits.
  expect(await interestOn(300_000)).toEqual(refusal("Excel on the web takes at most 5 MB"));
  expect(await interestOn(2000)).toHaveLength(2000);
});
