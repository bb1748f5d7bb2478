// The words that a workbook puts over and beside its cells.
import { countLeading } from "../../core/search";
import { cellAt, type Place, placeOf, type Sheet } from "../book";

const LONGEST_LABEL = 80;

interface Index {
  readonly byColumn: Map<number, number[]>;
  readonly byRow: Map<number, number[]>;
}

const indexes = new WeakMap<Sheet, Index>();

function indexOf(sheet: Sheet): Index {
  if (indexes.has(sheet)) return indexes.get(sheet)!;
  const index: Index = { byColumn: new Map(), byRow: new Map() };
  const add = (lines: Map<number, number[]>, line: number, along: number): unknown =>
    lines.get(line)?.push(along) ?? lines.set(line, [along]);
  for (const [key, { value }] of sheet.cells) {
    if (typeof value !== "string" || value.length > LONGEST_LABEL || !/\p{L}/u.test(value)) continue;
    const { row, column } = placeOf(sheet, key);
    add(index.byColumn, column, row);
    add(index.byRow, row, column);
  }
  for (const line of [...index.byColumn.values(), ...index.byRow.values()]) line.sort((a, b) => a - b);
  indexes.set(sheet, index);
  return index;
}

/** The nearest text above a cell, and the nearest to its left. */
export function labelsOf({ sheet, row, column }: Place): string {
  const { byColumn, byRow } = indexOf(sheet);
  const before = (line: readonly number[] = [], limit = 0): number | undefined =>
    line[countLeading(line, (each) => each < limit) - 1];
  const [above, left] = [before(byColumn.get(column), row), before(byRow.get(row), column)];
  // In a list of labelled values, what stands above is another item's.
  const isListed =
    left === column - 1 &&
    (above === undefined || byRow.get(above)!.includes(left)) &&
    byColumn.get(column - 1)!.length > 1 &&
    (above === undefined || byRow.get(above)!.length < 3);
  const places = [
    !isListed && above !== undefined && { sheet, row: above, column },
    left !== undefined && { sheet, row, column: left },
  ];
  return places.map((place) => (place ? String(cellAt(place)!.value) : "")).join(" | ");
}
