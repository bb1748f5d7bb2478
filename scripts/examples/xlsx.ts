// The least of SpreadsheetML that holds spilling formulas, which the maintained libraries for Node cannot write.
import { strToU8, zipSync } from "fflate";
import { type Kind, NUMBER_FORMATS, type Value } from "../../src/output/table";
import { addressOf } from "../../src/output/address";

/** A font and a fill for each, by their places in the style sheet. */
const LOOKS = { plain: [0, 0], bold: [1, 0], title: [2, 0], heading: [1, 2], input: [0, 3] } as const;

export interface Cell {
  readonly value?: Value;
  readonly kind: Kind;
  readonly look: keyof typeof LOOKS;
  readonly formula?: { readonly text: string; readonly rows: number; readonly columns: number };
}

export class Grid {
  readonly rows: Cell[][] = [];

  constructor(readonly name: string) {}

  get(row: number, column: number): Cell | undefined {
    return this.rows[row]?.[column];
  }

  set(row: number, column: number, cell: Cell): void {
    (this.rows[row] ??= [])[column] = cell;
  }
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const KINDS = Object.keys(NUMBER_FORMATS) as Kind[];
const FIRST_CUSTOM_FORMAT = 164;

const escape = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function tag(
  name: string,
  attributes: Record<string, string | number | undefined> = {},
  ...children: string[]
): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escape(String(value))}"`).join("")}>${children.join("")}</${name}>`;
}

const counted = (name: string, items: string[]): string => tag(name, { count: items.length }, ...items);

function cellXml({ value, kind, look, formula }: Cell, row: number, column: number): string {
  const area = { sheet: "", row, column, rows: 1, columns: 1 };
  const place = {
    r: addressOf(area, ""),
    s: 1 + Object.keys(LOOKS).indexOf(look) * KINDS.length + KINDS.indexOf(kind),
  };
  if (value === undefined) return tag("c", place);
  if (typeof value === "string" && !formula)
    return tag("c", { ...place, t: "inlineStr" }, tag("is", {}, tag("t", {}, escape(value))));
  const type = typeof value === "string" ? "str" : typeof value === "boolean" ? "b" : undefined;
  const stored = tag("v", {}, typeof value === "string" ? escape(value) : String(Number(value)));
  if (!formula) return tag("c", { ...place, t: type }, stored);
  const spill = addressOf({ ...area, rows: formula.rows, columns: formula.columns }, "");
  return tag("c", { ...place, t: type, cm: 1 }, tag("f", { t: "array", ref: spill }, escape(formula.text)), stored);
}

function sheetXml({ rows }: Grid): string {
  const body = rows.flatMap((cells, row) =>
    tag("row", { r: row + 1 }, ...cells.flatMap((cell, column) => cellXml(cell, row, column))),
  );
  const widths = tag("cols", {}, tag("col", { min: 1, max: 16, width: 17, customWidth: 1 }));
  return tag("worksheet", { xmlns: MAIN }, widths, tag("sheetData", {}, ...body));
}

function stylesXml(): string {
  const font = (size: number, bold = ""): string =>
    tag("font", {}, bold, tag("sz", { val: size }), tag("name", { val: "Calibri" }));
  const fill = (patternType: string, rgb?: string): string =>
    tag("fill", {}, tag("patternFill", { patternType }, rgb ? tag("fgColor", { rgb }) : ""));
  const base = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
  const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyAlignment: 1 };
  const styles = Object.values(LOOKS).flatMap(([fontId, fillId]) =>
    KINDS.map((kind, index) =>
      tag(
        "xf",
        { ...base, numFmtId: FIRST_CUSTOM_FORMAT + index, fontId, fillId, xfId: 0, ...applied },
        tag("alignment", {
          horizontal: kind === "text" ? "left" : "right",
          indent: kind === "text" ? 1 : 0,
        }),
      ),
    ),
  );
  return tag(
    "styleSheet",
    { xmlns: MAIN },
    counted(
      "numFmts",
      KINDS.map((kind, index) =>
        tag("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode: NUMBER_FORMATS[kind] }),
      ),
    ),
    counted("fonts", [font(11), font(11, tag("b")), font(15, tag("b"))]),
    counted("fills", [fill("none"), fill("gray125"), fill("solid", "FFD0EEDC"), fill("solid", "FFFFF6DD")]),
    counted("borders", [tag("border")]),
    counted("cellStyleXfs", [tag("xf", base)]),
    counted("cellXfs", [tag("xf", { ...base, xfId: 0 }), ...styles]),
  );
}

/** What a cell's cm="1" points to: the mark of a dynamic array formula ([MS-XLSX], XLDAPR). */
function metadataXml(): string {
  const keptOn =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const type = {
    name: "XLDAPR",
    minSupportedVersion: 120_000,
    ...Object.fromEntries(keptOn.split(" ").map((action) => [action, 1])),
  };
  const dynamic = tag(
    "ext",
    { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" },
    tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 }),
  );
  return tag(
    "metadata",
    { xmlns: MAIN, "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" },
    counted("metadataTypes", [tag("metadataType", type)]),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, tag("bk", {}, tag("extLst", {}, dynamic))),
    counted("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  );
}

export function toXlsx(grids: readonly Grid[]): Uint8Array {
  const parts = [
    ...grids.map((grid, index) => ({
      path: `worksheets/sheet${index + 1}.xml`,
      type: "worksheet",
      xml: sheetXml(grid),
    })),
    { path: "styles.xml", type: "styles", xml: stylesXml() },
    { path: "metadata.xml", type: "sheetMetadata", xml: metadataXml() },
  ];
  const relationships = (targets: { path: string; type: string }[]): string =>
    tag(
      "Relationships",
      { xmlns: `${SCHEMAS}/package/2006/relationships` },
      ...targets.map(({ path, type }, index) =>
        tag("Relationship", { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target: path }),
      ),
    );
  const sheets = grids.map(({ name }, index) => tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }));
  const contentTypes = [{ path: "workbook.xml", type: "sheet.main" }, ...parts].map(({ path, type }) =>
    tag("Override", {
      PartName: `/xl/${path}`,
      ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
    }),
  );
  const files = {
    "[Content_Types].xml": tag(
      "Types",
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
      ...contentTypes,
    ),
    "_rels/.rels": relationships([{ path: "xl/workbook.xml", type: "officeDocument" }]),
    "xl/workbook.xml": tag("workbook", { xmlns: MAIN, "xmlns:r": RELATIONSHIPS }, tag("sheets", {}, ...sheets)),
    "xl/_rels/workbook.xml.rels": relationships(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)])));
}
