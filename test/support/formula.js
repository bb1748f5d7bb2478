// Enough of Excel's formula language to run what the docs print and the pane inserts.
import { parse, parseA1Ref, tokenize } from "@borgar/fx";
import * as formulajs from "@formulajs/formulajs";
import { call } from "./functions";
import { modelFraction } from "./rational-model";

const asMatrix = (value) => (Array.isArray(value) ? value : [[value]]);
const isError = (value) => value?.code !== undefined || Number.isNaN(value);

/** Applies a function of single values to each cell of ranges of one size. */
const spilling =
  (compute) =>
  (...args) => {
    const range = args.find(Array.isArray);
    const at = (row, column) => args.map((each) => (Array.isArray(each) ? each[row][column] : each));
    return range ? range.map((cells, row) => cells.map((_, column) => compute(...at(row, column)))) : compute(...args);
  };

/** Excel rounds the 15 digits that it shows. */
const rounding = (whole) => (number, digits) =>
  (Math.sign(number) * whole(Number((Math.abs(number) * 10 ** digits).toPrecision(15)))) / 10 ** digits;

const BASES = ["YEARFRAC 0", "YEARFRAC 1", "ACT/360", "ACT/365F", "30E/360"];
const years = (...period) =>
  modelFraction(...period)
    .map(Number)
    .reduce((days, year) => days / year);

const OPERATORS = {
  "+": (a, b = 0) => Number(a) + Number(b),
  "-": (a, b) => (b === undefined ? -a : a - b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  "%": (a) => a / 100,
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  ">": (a, b) => a > b,
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
  "<=": (a, b) => a <= b,
};

const EXCEL_FUNCTIONS = {
  ...formulajs,
  VSTACK: (...parts) => parts.flatMap(asMatrix),
  INDEX: (cells, row, column) => (row === 0 ? cells.map((each) => [each[column - 1]]) : cells[row - 1][column - 1]),
  IF: spilling((test, yes, no = false) => (test ? yes : no)),
  IFERROR: (value, otherwise) => (isError(value) ? otherwise : value),
  YEARFRAC: (start, end, basis = 0) => years(BASES[basis], start, end),
  DAYS360: (start, end, isEuropean) => Math.round(360 * years(isEuropean ? "30E/360" : "30/360 PSA", start, end)),
  ROUND: rounding(Math.round),
  ROUNDDOWN: rounding(Math.floor),
};

/** `cellAt(sheet, row, column)` gives a cell's value, counted from 0. The sheet is undefined for the formula's own. */
export function evaluate(formula, cellAt) {
  const names = new Map();

  function reference(text) {
    const { context, range } = parseA1Ref(text);
    const { top, left, bottom, right } = range;
    const cells = Array.from({ length: bottom - top + 1 }, (_, row) =>
      Array.from({ length: right - left + 1 }, (_, column) => cellAt(context.at(-1), top + row, left + column) ?? ""),
    );
    return text.includes(":") ? cells : cells[0][0];
  }

  const NODES = {
    Literal: ({ value }) => value,
    ArrayExpression: ({ elements }) => elements.map((row) => row.map(valueOf)),
    ReferenceIdentifier: ({ value }) => (names.has(value) ? names.get(value) : reference(value)),
    UnaryExpression: (node) => spilling(OPERATORS[node.operator])(...node.arguments.map(valueOf)),
    BinaryExpression: (node) => NODES.UnaryExpression(node),
    LetExpression({ declarations, body }) {
      for (const { id, init } of declarations) names.set(id.name, valueOf(init));
      return valueOf(body);
    },
    CallExpression({ callee: { name }, arguments: args }) {
      const [, ours] = name.split("INTEREST.");
      return (ours ? call[ours] : EXCEL_FUNCTIONS[name])(...args.map(valueOf));
    },
  };
  const valueOf = (node) => (node === null ? null : NODES[node.type](node));

  return valueOf(parse(tokenize(formula)));
}
