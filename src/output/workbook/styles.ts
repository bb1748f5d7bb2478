import { type Look, LOOKS, type SheetCell } from "./sheet";
import { counted, MAIN, tag } from "./xml";

const FIRST_CUSTOM_FORMAT = 164;
const BASE = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** Its place in the list, to which it is added if it is new. */
function placeIn(list: string[], item: string): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}

function font({ isBold, size = 11, colour }: Look): string {
  return tag("font", {}, [
    isBold ? tag("b") : "",
    tag("sz", { val: size }),
    colour ? tag("color", { rgb: `FF${colour}` }) : "",
    tag("name", { val: "Calibri" }),
  ]);
}

function fill(patternType: string, rgb?: string): string {
  return tag("fill", {}, tag("patternFill", { patternType }, rgb ? tag("fgColor", { rgb: `FF${rgb}` }) : ""));
}

/** A workbook's styles, gathered from its cells. */
export class Styles {
  private readonly formats: string[] = [];
  private readonly fonts = [font({})];
  private readonly fills = [fill("none"), fill("gray125")];
  private readonly styles = [tag("xf", { ...BASE, xfId: 0 })];
  private readonly known = new Map<string, number>();

  indexOf({ format = "General", look = "plain", align, wraps }: SheetCell): number {
    const key = [format, look, align, Boolean(wraps)].join();
    if (this.known.has(key)) return this.known.get(key)!;
    const chosen: Look = LOOKS[look];
    const parts = {
      numFmtId: format === "General" ? 0 : FIRST_CUSTOM_FORMAT + placeIn(this.formats, format),
      fontId: placeIn(this.fonts, font(chosen)),
      fillId: chosen.fill ? placeIn(this.fills, fill("solid", chosen.fill)) : 0,
    };
    const applied = { xfId: 0, applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyAlignment: 1 };
    const alignment = tag("alignment", { horizontal: align, vertical: wraps && "top", wrapText: wraps && 1 });
    this.known.set(key, placeIn(this.styles, tag("xf", { ...BASE, ...parts, ...applied }, alignment)));
    return this.known.get(key)!;
  }

  toXml(): string {
    const formats = this.formats.map((formatCode, index) =>
      tag("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }),
    );
    return tag("styleSheet", { xmlns: MAIN }, [
      formats.length > 0 ? counted("numFmts", formats) : "",
      counted("fonts", this.fonts),
      counted("fills", this.fills),
      counted("borders", [tag("border")]),
      counted("cellStyleXfs", [tag("xf", BASE)]),
      counted("cellXfs", this.styles),
      counted("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    ]);
  }
}
