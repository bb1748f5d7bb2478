// A sheet of plain formulas with two faults in it, to try the Audit tab on.
import { readDate } from "../../src/input/date";
import { NUMBER_FORMATS } from "../../src/output/table";
import { SheetModel } from "../../src/output/workbook/sheet";

const HEADER_ROW = 3;
const TITLES = ["Borrower", "Principal", "Rate", "From", "To", "Interest"];

const LOANS = [
  ["Loan A", 250_000, 0.0625, "2025-01-15", "2025-04-15"],
  ["Loan B", 80_000, 0.071, "2025-02-03", "2025-08-04"],
  ["Loan C", 1_200_000, 0.058, "2025-01-02", "2025-07-01", { year: 365 }],
  ["Loan D", 45_000, 0.09, "2025-03-10", "2025-06-10"],
  ["Loan E", 310_000, 0.066, "2025-02-28", "2025-05-30"],
  ["Loan F", 95_000, 0.0775, "2025-04-01", "2025-10-01", { typed: 3600 }],
  ["Loan G", 500_000, 0.06, "2025-01-31", "2025-07-31"],
] as const;

export function auditSheet(): SheetModel {
  const sheet = new SheetModel("Audit");
  sheet.widths = TITLES.map(() => 17);
  sheet.set(0, 0, { value: sheet.name, look: "title" });
  sheet.set(1, 0, {
    value: "These are Excel's own formulas, and two cells are wrong. Scan the workbook on the pane's Audit tab.",
  });
  TITLES.forEach((value, column) =>
    sheet.set(HEADER_ROW, column, { value, look: "heading", align: column > 0 ? "right" : "left" }),
  );
  LOANS.forEach(([name, principal, rate, from, to, fault], index) => {
    const { year = 360, typed }: { year?: number; typed?: number } = fault ?? {};
    const [start, end] = [from, to].map((date) => readDate(date, { epoch: 0 })) as [number, number];
    const n = HEADER_ROW + index + 2;
    const interest = typed
      ? { value: typed }
      : { value: (principal * rate * (end - start)) / year, formula: `B${n}*C${n}*(E${n}-D${n})/${year}` };
    const { money, rate: percent, date } = NUMBER_FORMATS;
    const cells = [
      { value: name },
      { value: principal, format: money },
      { value: rate, format: percent },
      { value: start, format: date },
      { value: end, format: date },
      { ...interest, format: money },
    ];
    cells.forEach((cell, column) => sheet.set(n - 1, column, cell));
  });
  return sheet;
}
