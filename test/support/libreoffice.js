import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { SheetModel } from "../../src/output/workbook/sheet";
import { toXlsx } from "../../src/output/workbook/xlsx";

/** Every sheet to a file of its own, in UTF-8, with figures as they are held and not as shown. */
const AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1";

/** With no saved value in any formula, and no format, so that a date comes out as its serial. */
function bare(model, name) {
  const sheet = new SheetModel(name);
  model.rows.forEach((cells, row) =>
    cells.forEach(({ formula, value }, column) =>
      sheet.set(row, column, formula ? { formula, format: "0.0000000000" } : { value }),
    ),
  );
  return sheet;
}

/** Each sheet's cells, once LibreOffice has calculated them. */
export function recalculated(models) {
  const folder = mkdtempSync(path.join(tmpdir(), "interest-sheets-"));
  try {
    const file = path.join(folder, "book.xlsx");
    writeFileSync(file, toXlsx(models.map((model, index) => bare(model, `S${index}`))));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", AS_CSV, "--outdir", folder, file], {
      stdio: "pipe",
    });
    return models.map((_, index) =>
      Papa.parse(readFileSync(path.join(folder, `book-S${index}.csv`), "utf8"), { delimiter: "," }).data.map((row) =>
        row.map((cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell) + 0)),
      ),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
