import { InterestError } from "../core/errors";
import { withCommas } from "../core/limits";
import { askEpoch } from "../host/date-system";
import type { Value } from "../output/table";
import type { Link } from "./form/field";
import type { Area } from "./formula";

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;

/** Excel on the web refuses a response of over 5 MB. */
const MOST_SELECTED_CELLS = 300_000;

/** In points. A date or a sum of money shows as ##### in a column of the default width. */
const LEAST_COLUMN_WIDTH = 78;

const ADVICE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in Excel, then try again.",
  AccessDenied: "This sheet is protected. Unprotect it on the Review tab, or use another sheet.",
  ItemNotFound: "A sheet has been renamed or deleted. Choose Use selection again, or type the values.",
  InvalidSelection: "Select one block of cells, not several areas, then try again.",
};

/** Cells to write at the top left of `area`. All of the area is cleared and formatted, for a spill to fill. */
export interface Block {
  readonly area: Area;
  readonly formats: string[][];
  readonly content: { readonly formula: string } | { readonly values: Value[][] };
}

async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (error instanceof InterestError) throw error;
    const { code = "", message = "" } = error as Partial<OfficeExtension.Error>;
    throw new InterestError(ADVICE[code] ?? `Excel could not do that: ${message}`);
  }
}

function rangeOf(context: Excel.RequestContext, { sheet, row, column, rows, columns }: Area): Excel.Range {
  if (row + rows > SHEET_ROWS || column + columns > SHEET_COLUMNS) {
    throw new InterestError("The result would run off the sheet. Select a cell further up or to the left.");
  }
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** Excel's regional format, which need not be the language of the browser that shows the pane. */
export function cultureName(): Promise<string> {
  return run(async (context) => {
    const culture = context.workbook.application.cultureInfo.load("name");
    await context.sync();
    return culture.name;
  });
}

export function activeCell(): Promise<{ at: Area; epoch: number }> {
  return run(async (context) => {
    const cell = context.workbook.getActiveCell().load(["rowIndex", "columnIndex"]);
    const sheet = cell.worksheet.load("name");
    const epoch = await askEpoch(context);
    return { at: { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex, rows: 1, columns: 1 }, epoch };
  });
}

/** The filled part of the selection, so that a whole column costs only what is in it. */
export function readSelection(): Promise<Link> {
  return run(async (context) => {
    const selected = context.workbook.getSelectedRange();
    const sheet = selected.worksheet.load("name");
    const used = selected.getUsedRangeOrNullObject(true).load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
    const epoch = await askEpoch(context);
    if (used.isNullObject) throw new InterestError("The selected cells are empty. Select the figures first.");
    const area = {
      sheet: sheet.name,
      row: used.rowIndex,
      column: used.columnIndex,
      rows: used.rowCount,
      columns: used.columnCount,
    };
    if (area.rows * area.columns > MOST_SELECTED_CELLS) {
      throw new InterestError(
        `The pane reads at most ${withCommas(MOST_SELECTED_CELLS)} cells. Select only the columns that it needs.`,
      );
    }
    const filled = rangeOf(context, area).load("values");
    await context.sync();
    return { area, cells: filled.values, epoch };
  });
}

/** Those of the linked areas whose cells are no longer as they were read. */
export function changedSince(links: readonly Link[]): Promise<Area[]> {
  return run(async (context) => {
    const ranges = links.map(({ area }) => rangeOf(context, area).load("values"));
    await context.sync();
    return links
      .filter(({ cells }, index) => JSON.stringify(cells) !== JSON.stringify(ranges[index]!.values))
      .map(({ area }) => area);
  });
}

/** Those of the areas that hold anything. A spilled cell has a value and no formula, and ="" the reverse. */
export function occupied(areas: readonly Area[]): Promise<Area[]> {
  return run(async (context) => {
    const ranges = areas.map((area) => rangeOf(context, area).load(["values", "formulas"]));
    await context.sync();
    const holds = ({ values, formulas }: Excel.Range): boolean =>
      [...values, ...formulas].some((row) => row.some((cell) => cell !== ""));
    return areas.filter((_, index) => holds(ranges[index]!));
  });
}

/** Without the apostrophe, Excel would make a formula of "=A1" and a date of "1/1". */
function keptAsText(value: Value): Value {
  return typeof value === "string" && /^[^\p{L}]|^(true|false)$|\d/iu.test(value) ? `'${value}` : value;
}

export function write(blocks: readonly Block[]): Promise<void> {
  return run(async (context) => {
    for (const { area, formats, content } of blocks) {
      const range = rangeOf(context, area);
      // First, so that a protected sheet refuses before anything is lost, and a Text format cannot trap the formula.
      range.numberFormat = formats;
      if ("values" in content) {
        range.values = content.values.map((row) => row.map(keptAsText));
      } else {
        range.clear(Excel.ClearApplyTo.contents);
        range.getCell(0, 0).formulas = [[content.formula]];
      }
    }
    await context.sync();
    // A sheet may allow its cells to be changed and not its columns.
    await widen(context, blocks).catch(() => undefined);
  });
}

async function widen(context: Excel.RequestContext, blocks: readonly Block[]): Promise<void> {
  const columns = blocks.flatMap(({ area }) =>
    Array.from({ length: area.columns }, (_, index) =>
      rangeOf(context, area).getCell(0, index).format.load("columnWidth"),
    ),
  );
  await context.sync();
  // A hidden column has no width, and stays hidden.
  const narrow = columns.filter(({ columnWidth }) => columnWidth > 0 && columnWidth < LEAST_COLUMN_WIDTH);
  for (const column of narrow) column.columnWidth = LEAST_COLUMN_WIDTH;
  await context.sync();
}
