// A formula that is filled down hands over the same table in every call. Comparing it is far quicker than reading it.
import { InterestError } from "../../core/errors";
import { attempt, type Matrix, toMatrix } from "../reader";
import type { KeyedRows } from "./columns";

const MOST_TABLES = 16;
const MOST_CELLS = 2_000_000;

interface Remembered {
  readonly key: string;
  /** A copy, row after row, since the caller may change its own. */
  readonly cells: readonly unknown[];
  readonly result: unknown;
}

/** The latest first. */
let memory: Remembered[] = [];

/** A data-type or error cell is a new object in every call. */
function comparable(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, basicValue, code } = cell as Record<string, unknown>;
  return `\0${[type, typeof basicValue, basicValue, code].map(String).join()}`;
}

function holds(known: readonly unknown[], tables: readonly Matrix[]): boolean {
  let at = 0;
  for (const table of tables) {
    for (let row = 0; row < table.length; row++) {
      const cells = table[row]!;
      for (let column = 0; column < cells.length; column++, at++) {
        if (cells[column] !== known[at] && comparable(cells[column]) !== known[at]) return false;
      }
    }
  }
  return at === known.length;
}

/** What `read` gave for these cells lately, error or not, or else what it gives now. `about` is all else that it depends on. */
export function remembered<T>(about: readonly unknown[], args: readonly unknown[], read: () => T): T {
  const tables: KeyedRows[] = args.map(toMatrix);
  const key = JSON.stringify([about, tables.map((table) => [table.length, table[0]!.length, table.titles])]);
  const found = memory.find((each) => each.key === key && holds(each.cells, tables));
  const result = found ? found.result : attempt(read);
  const size = tables.reduce((total, table) => total + table.length * table[0]!.length, 0);
  if (size <= MOST_CELLS) {
    let room = MOST_CELLS;
    const latest = found ?? {
      key,
      cells: tables.flatMap((table) => table.flatMap((row) => row.map(comparable))),
      result,
    };
    memory = [latest, ...memory.filter((each) => each !== found)]
      .slice(0, MOST_TABLES)
      .filter(({ cells }) => (room -= cells.length) >= 0);
  }
  if (result instanceof InterestError) throw result;
  return result as T;
}
