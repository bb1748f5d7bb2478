// Which methods give the charges on a statement. IDENTIFY and RECONCILE both ask.
import { addExactly, POWERS_OF_TEN } from "../numbers/exact";
import { expectationOf, type Terms, VARIANTS } from "./expected";
import type { Line } from "./lines";
import { type Method, nameOfMethod } from "./methods";

export interface Score {
  readonly rowsMatched: number;
  readonly largestDifference: number;
}

/** Rounding down takes at most this off a day's interest, or a line's. */
const unitOf = ({ decimals }: Terms): number => 1.01 / POWERS_OF_TEN[decimals]!;

/** Undefined once it has missed more than `mostMisses`. `isStrict` allows a method none of its variants. */
export function scoreOf(
  method: Method,
  lines: readonly Line[],
  terms: Terms,
  { mostMisses = Infinity, isStrict = false },
): (Score & { readonly comesNear: boolean }) | undefined {
  const expectation = expectationOf(method, terms, lines[0]!.from);
  let misses = 0;
  let largestDifference = 0;
  let comesNear = false;
  for (const line of lines) {
    const { charged } = line;
    const usual = expectation(line, VARIANTS.usual)!;
    if (usual === charged) continue;
    if (!isStrict && (expectation(line, VARIANTS.other) === charged || expectation(line, VARIANTS.third) === charged))
      continue;
    if (++misses > mostMisses) return undefined;
    const difference = Math.abs(charged - usual);
    if (difference > largestDifference) largestDifference = Math.abs(addExactly(charged, -usual));
    comesNear ||=
      difference <= unitOf(terms) * (method.roundPerDiem ? line.to - line.from + 1 : 1 + (line.steps?.length ?? 0));
  }
  return { rowsMatched: lines.length - misses, largestDifference, comesNear: comesNear || misses < lines.length };
}

/** The methods that match most lines, in their own order or, if none matches any, the nearest. */
export function bestMethods(methods: readonly Method[], lines: readonly Line[], terms: Terms): (Method & Score)[] {
  let best: (Method & Score)[] = [];
  // Rounding down cannot help a method that is far from every line.
  const far = new Set<string>();
  for (const method of methods) {
    const name = nameOfMethod({ ...method, rounding: undefined });
    if (far.has(name)) continue;
    const matched = best[0]?.rowsMatched ?? 0;
    const score = scoreOf(method, lines, terms, { mostMisses: lines.length - matched });
    if (score && score.rowsMatched > matched) best = [];
    if (score?.comesNear === false) far.add(name);
    if (score) best.push({ ...method, ...score });
  }
  if (best[0]!.rowsMatched > 0) return best;
  return [best.reduce((nearest, each) => (each.largestDifference < nearest.largestDifference ? each : nearest))];
}
