// Workbooks for the audit, calculated by the tests' own evaluator.
import { parseA1Range, translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { keyOf } from "../../src/audit/book";
import { addressOf } from "../../src/output/address";
import { serial } from "./dates";
import { evaluate } from "./formula";

export const addressAt = (row, column) => addressOf({ sheet: "", row, column, rows: 1, columns: 1 }, "");

function cellOf(entry, address) {
  if (typeof entry === "object") return { ...cellOf(entry.is, address), ...entry };
  if (/^=/.test(entry)) return { formula: translateFormulaToR1C1(entry.slice(1), address) };
  if (/^\d{4}-\d\d-\d\d$/.test(entry)) return { value: serial(entry), format: "yyyy-mm-dd" };
  return /^-?[\d.]+%$/.test(entry) ? { value: Number(`${entry.slice(0, -1)}e-2`), format: "0.00%" } : { value: entry };
}

/** What `r1c1` gives in one cell of a book. */
export function valueIn(book, sheet, row, column, r1c1) {
  const cellAt = (name = sheet.name, r, c) => {
    const other = book.sheets.find((each) => each.name === name);
    const cell = other.cells.get(keyOf(r, c));
    if (cell?.formula && !("value" in cell)) cell.value = valueIn(book, other, r, c, cell.formula);
    return cell?.value;
  };
  return evaluate(translateFormulaToA1(r1c1, addressAt(row, column)), cellAt);
}

/**
 * Each sheet is rows of entries as typed. "^" is a copy of the cell above, and { is, value } gives a formula its value.
 * Text such as "6%" and "2025-01-31" is a number in that format.
 */
export function bookOf(rowsBySheet, more = {}) {
  const sheets = Object.entries(rowsBySheet).map(([name, rows]) => {
    const cells = new Map();
    rows.forEach((entries, row) =>
      entries.forEach((entry, column) => {
        const above = cells.get(keyOf(row - 1, column));
        const cell = entry === "^" ? { formula: above.formula } : entry !== "" && cellOf(entry, addressAt(row, column));
        if (cell) cells.set(keyOf(row, column), cell);
      }),
    );
    return { name, cells };
  });
  const book = { sheets, names: [], tables: [], epoch: 0, ...more };
  for (const sheet of sheets) {
    for (const [key, cell] of sheet.cells) {
      if (cell.formula && !("value" in cell))
        cell.value = valueIn(book, sheet, key % 2 ** 20, Math.floor(key / 2 ** 20), cell.formula);
    }
  }
  return book;
}

export function cellIn({ cells }, address) {
  const { top, left } = parseA1Range(address);
  return cells.get(keyOf(top, left));
}

/** As the stand-in for Excel holds them. */
export function nativeCells({ sheets }) {
  return Object.fromEntries(
    sheets.flatMap(({ name, cells }) =>
      [...cells].map(([key, { formula, value, format, isArray }]) => [
        `${name}!${key % 2 ** 20},${Math.floor(key / 2 ** 20)}`,
        { value, format, isArray, r1c1: formula && `=${formula}` },
      ]),
    ),
  );
}
