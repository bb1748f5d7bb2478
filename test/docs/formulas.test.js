import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/built";
import { serial } from "../support/dates";
import { evaluate } from "../support/formula";

const PAGES = [
  "README.md",
  ...readdirSync(path.join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(path.join(ROOT, page), "utf8");

const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .filter((_, index) => index !== 1)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

const FIGURE = /^-?[\d,]+(?:\.(\d+))?(%?)$/;

function valueOf(printed) {
  if (/^\d{4}-\d\d-\d\d$/.test(printed)) return serial(printed);
  if (!FIGURE.test(printed)) return { TRUE: true, FALSE: false }[printed] ?? printed;
  return Number(`${printed.replace(/[,%]/g, "")}e${printed.endsWith("%") ? -2 : 0}`);
}

/** A figure stands for anything that rounds to it. */
function matcherFor(printed) {
  if (printed === "#VALUE!") return expect.objectContaining({ code: printed });
  const [isFigure, decimals = "", percent] = FIGURE.exec(printed) ?? [];
  return isFigure ? expect.closeTo(valueOf(printed), decimals.length + (percent ? 2 : 0)) : valueOf(printed);
}

/**
 * A formula is code that starts with = and calls the add-in. Its result is the next bold text or table, in which a row
 * of … stands for any rows. Its cells are those of the last table headed Row.
 */
function examplesIn(page) {
  const text = read(page);
  const formulas = [...text.matchAll(/(?<=`|```excel\n)=[^`]*INTEREST\.\w+\([^`]*/g)];
  return formulas.map(({ 0: formula, index }, place) => {
    const after = text.slice(index + formula.length, formulas[place + 1]?.index);
    const [, figure, table] = /\*\*(.+?)\*\*|\n\n((?:\|.*\n)+)/.exec(after) ?? [];
    const sheet = [...text.slice(0, index).matchAll(/^\| Row \| A .*\n(?:\|.*\n)+/gm)].at(-1)?.[0];
    return { page, formula: formula.trim(), figure, table, sheet };
  });
}

const examples = PAGES.flatMap(examplesIn);

test("the pages have formulas to run", () => expect(examples.length).toBeGreaterThan(40));

test.each(examples)("$page: $formula", ({ formula, figure, table, sheet }) => {
  const cellAt = (_, row, column) =>
    valueOf(rowsOf(sheet).find(([number]) => Number(number) === row + 1)?.[column + 1] ?? "");
  const result = evaluate(formula, cellAt);
  if (figure !== undefined) return expect(result).toEqual(matcherFor(figure));

  const printed = rowsOf(table);
  const gap = printed.findIndex(([first]) => first === "…");
  const shown =
    gap < 0 ? result : [...result.slice(0, gap), ...result.slice(result.length - (printed.length - gap - 1))];
  expect(shown).toEqual(printed.filter((_, index) => index !== gap).map((row) => row.map(matcherFor)));
});

test.each(PAGES)("%s links only to files and headings that exist", (page) => {
  for (const [, file, anchor] of read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
    const target = file ? path.join(path.dirname(page), file) : page;
    expect([target, existsSync(path.join(ROOT, target))]).toEqual([target, true]);
    if (!anchor) continue;
    const headings = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    );
    expect(headings).toContain(anchor);
  }
});

test("the pages that follow from the source are up to date", () => {
  const check = () =>
    execFileSync(process.execPath, ["--import", "tsx", "scripts/write-docs.ts", "--check"], {
      cwd: ROOT,
      stdio: "pipe",
    });
  expect(check).not.toThrow();
});
