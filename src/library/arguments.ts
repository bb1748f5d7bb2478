import type { Period } from "../core/interest/terms";
import type { OptionSet, OptionValues } from "../input/options/option";
import type { Options } from "../input/options/read-options";
import { periodArguments } from "../input/period";
import { named, type Reader, readSingles } from "../input/reader";
import { toCells } from "./tables";
import type * as types from "./types";

export const CONTEXT = { epoch: 0 };

export function readNamed<T>(name: string, reader: Reader<T>, value: unknown): T {
  return named(name, () => reader(value, CONTEXT));
}

export function readOptions<Set extends OptionSet>(set: Options<Set>, options: object = {}): OptionValues<Set> {
  const pairs = Object.entries(options).map(
    ([name, value]) => [name, Array.isArray(value) ? named(name, () => toCells(value)) : value] as const,
  );
  return set.readPairs(pairs, CONTEXT);
}

export function readPeriod({ principal, rate, start, end, convention }: types.Period): Period {
  return readSingles(periodArguments({ principal, rate, start, end, convention }), CONTEXT);
}

export function readDates({ start, end, convention }: types.Dates): Omit<Period, "principal" | "rate"> {
  return readSingles(periodArguments({ start, end, convention }), CONTEXT);
}
