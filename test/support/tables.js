import { serial } from "./dates";

/** Lines of cells between bars, as Excel would hold them: ISO dates and plain numbers are numbers, and the rest text. */
export function sheet(text, blank = "") {
  const cellOf = (cell) => {
    if (cell === "") return blank;
    if (/^\d{4}-\d\d-\d\d$/.test(cell)) return serial(cell);
    return /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, "");
  };
  const rows = text.split(/\n| ¶ /).map((line) => line.split("|").map((cell) => cell.trim()));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => cellOf(row[column] ?? "")));
}
