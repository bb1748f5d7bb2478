import { unparse } from "papaparse";
import type { Table } from "../../output/table";
import type { Locale } from "../setting/locale";

function toLines({ titles, kinds, rows }: Table, locale: Locale, delimiter: string): string {
  // Text that starts like a formula would be run. The library's own guard would also catch negative numbers.
  const asText = (text: string): string => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);
  const lines = rows.map((row) =>
    row.map((value, column) => (typeof value === "string" ? asText(value) : locale.typedCell(value, kinds[column]!))),
  );
  return `${unparse([titles.map(asText), ...lines], { delimiter })}\r\n`;
}

/** A table as this user's Excel opens it: with semicolons where the comma is the decimal mark. */
export function toCsv(table: Table, locale: Locale): string {
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  return `\uFEFF${toLines(table, locale, locale.context.decimalMark === "," ? ";" : ",")}`;
}

/** A table as the clipboard should hold it, to be pasted into cells. */
export function toTabbed(table: Table, locale: Locale): string {
  return toLines(table, locale, "\t");
}
