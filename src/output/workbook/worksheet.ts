import { addressAt } from "../address";
import { POINTS_IN_A_LINE, type SheetCell, type SheetModel } from "./sheet";
import type { Styles } from "./styles";
import { counted, escape, MAIN, tag } from "./xml";

function cellXml(cell: SheetCell, row: number, column: number, styles: Styles): string {
  const { value, formula, spill } = cell;
  const place = { r: addressAt({ row, column }), s: styles.indexOf(cell) };
  if (typeof value === "string" && !formula)
    return tag("c", { ...place, t: "inlineStr" }, tag("is", {}, tag("t", {}, escape(value))));
  const type = typeof value === "string" ? "str" : typeof value === "boolean" ? "b" : undefined;
  const stored =
    value === undefined ? "" : tag("v", {}, typeof value === "string" ? escape(value) : String(Number(value)));
  const kind = spill ? { t: "array", ref: addressAt({ row, column }, spill.rows, spill.columns) } : {};
  return tag("c", { ...place, t: type, cm: spill && 1 }, [formula ? tag("f", kind, escape(formula)) : "", stored]);
}

export function worksheetXml({ rows, widths, headerRow, isWide }: SheetModel, styles: Styles): string {
  const merged: string[] = [];
  const body = rows.flatMap((cells, row) => {
    const lines = cells.find((cell) => cell?.wraps)?.wraps?.lines;
    cells.forEach(
      (cell, column) =>
        cell?.wraps && merged.push(tag("mergeCell", { ref: addressAt({ row, column }, 1, cell.wraps.columns) })),
    );
    const height = lines ? { ht: lines * POINTS_IN_A_LINE, customHeight: 1 } : {};
    return tag(
      "row",
      { r: row + 1, ...height },
      cells.flatMap((cell, column) => (cell ? cellXml(cell, row, column, styles) : [])),
    );
  });
  const frozen =
    headerRow === undefined
      ? ""
      : tag("pane", {
          ySplit: headerRow + 1,
          topLeftCell: addressAt({ row: headerRow + 1, column: 0 }),
          activePane: "bottomLeft",
          state: "frozen",
        });
  const columns = widths.map((width, index) => tag("col", { min: index + 1, max: index + 1, width, customWidth: 1 }));
  return tag("worksheet", { xmlns: MAIN }, [
    tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: 1 })),
    tag("sheetViews", {}, tag("sheetView", { workbookViewId: 0 }, frozen)),
    columns.length > 0 ? tag("cols", {}, columns) : "",
    tag("sheetData", {}, body),
    merged.length > 0 ? counted("mergeCells", merged) : "",
    tag("pageMargins", { left: 0.6, right: 0.6, top: 0.7, bottom: 0.7, header: 0.3, footer: 0.3 }),
    tag("pageSetup", { orientation: isWide ? "landscape" : "portrait", fitToWidth: 1, fitToHeight: 0 }),
    tag("headerFooter", {}, tag("oddFooter", {}, escape("&CPage &P of &N"))),
  ]);
}
