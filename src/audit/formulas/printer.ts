// A formula's parts as R1C1 text, to stand in one cell wherever they came from.
import { stringifyR1C1Ref } from "@borgar/fx/xlsx";
import type { Place } from "../book";
import type { Resolver, Scope, Term } from "./resolver";
import { argumentsOf, type Node, operatorOf, type ReferenceNode } from "./syntax";

/** Text, and how tightly it binds. */
export type Printed = readonly [text: string, binding: number];

const LOOSEST_FIRST = [
  ["=", "<>", "<", ">", "<=", ">="],
  ["&"],
  ["+", "-"],
  ["*", "/"],
  ["^"],
  ["%x"],
  ["-x", "+x"],
  [",", " ", ":", "@x", "#x"],
];
const BINDINGS = new Map(
  LOOSEST_FIRST.flatMap((operators, binding) => operators.map((operator) => [operator, binding])),
);

export const bindingOf = (operator: string): number => BINDINGS.get(operator) ?? LOOSEST_FIRST.length;

export const bracketed = ([text, binding]: Printed, least: number): string => (binding < least ? `(${text})` : text);

/** Thrown for a part that would mean something else in another cell. */
export class Immovable extends Error {}

export class Printer {
  constructor(
    private readonly resolver: Resolver,
    private readonly home: Place,
    private readonly replaced: ReadonlyMap<Node, Printed> = new Map(),
  ) {}

  print({ node, scope }: Term): Printed {
    const replacement = this.replaced.get(node);
    if (replacement) return replacement;
    const part = (each: Node | null | undefined): Printed =>
      each ? this.print({ node: each, scope }) : ["", Infinity];
    const list = (nodes: readonly (Node | null | undefined)[]): string =>
      nodes.map((each) => (each && operatorOf(each) === "," ? `(${part(each)[0]})` : part(each)[0])).join(",");
    const whole = (text: string): Printed => [text, Infinity];
    switch (node.type) {
      case "Literal":
      case "ErrorLiteral":
        return whole(node.raw);
      case "ReferenceIdentifier":
        return whole(this.reference(node, scope));
      case "CallExpression":
        if (
          node.callee.type !== "Identifier" ||
          (!this.isHome(scope) && /^(ROW|COLUMN|INDIRECT|CELL)$/i.test(node.callee.name))
        )
          break;
        return whole(`${node.callee.name}(${list(argumentsOf(node))})`);
      case "ArrayExpression":
        return whole(`{${node.elements.map(list).join(";")}}`);
      case "LetExpression":
        return whole(
          `LET(${node.declarations.map(({ id, init }) => `${id.name},${part(init)[0]},`).join("")}${part(node.body)[0]})`,
        );
      case "UnaryExpression":
      case "BinaryExpression": {
        const binding = bindingOf(operatorOf(node)!);
        const [a, b] = argumentsOf(node).map((each, place) => bracketed(part(each), binding + place));
        const isBefore = b === undefined && !"%#".includes(node.operator);
        return [isBefore ? `${node.operator}${a}` : `${a}${node.operator}${b ?? ""}`, binding];
      }
    }
    throw new Immovable();
  }

  private isHome({ sheet, row, column }: Scope): boolean {
    return sheet === this.home.sheet && row === this.home.row && column === this.home.column;
  }

  private reference(node: ReferenceNode, scope: Scope): string {
    const text = node.value;
    if (this.isHome(scope)) return text;
    const { home } = this;
    const { range, sheetName, workbookName, name, table } = this.resolver.reference(node) ?? {};
    const isElsewhere = scope.sheet !== home.sheet;
    if (!range) {
      const isLocal =
        isElsewhere &&
        this.resolver.book.names.some((each) => each.scope && each.name.toLowerCase() === name?.toLowerCase());
      const cell = this.resolver.cell({ node, scope });
      const goesByRow = scope.row !== home.row && !cell?.isRowFixed;
      if (
        isLocal ||
        goesByRow ||
        scope.variables?.has(text.toLowerCase()) ||
        (name === undefined && !table && isElsewhere)
      )
        throw new Immovable();
      return text;
    }
    type Offset = number | null | undefined;
    const shifted = (
      offset: Offset,
      isFixed: unknown,
      own: number,
      stays: unknown,
      homes: number,
    ): [Offset, boolean] =>
      offset === null || offset === undefined || isFixed
        ? [offset, Boolean(isFixed)]
        : stays
          ? [own + offset, true]
          : [own + offset - homes, false];
    const [[r0, $r0], [r1, $r1]] = [
      shifted(range.r0, range.$r0, scope.row, scope.isRowFixed, home.row),
      shifted(range.r1, range.$r1, scope.row, scope.isRowFixed, home.row),
    ];
    const [[c0, $c0], [c1, $c1]] = [
      shifted(range.c0, range.$c0, scope.column, scope.isColumnFixed, home.column),
      shifted(range.c1, range.$c1, scope.column, scope.isColumnFixed, home.column),
    ];
    const owner = sheetName || (isElsewhere ? scope.sheet.name : "");
    return stringifyR1C1Ref({
      workbookName,
      sheetName: owner === home.sheet.name && !workbookName ? "" : owner,
      range: { r0, r1, c0, c1, $r0, $r1, $c0, $c1 },
    });
  }
}
