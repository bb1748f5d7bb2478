import type { Frame, Body } from "../frame";

export const PLAIN_NOTE =
  "Change a shaded cell, and the figures follow. These are Excel's own formulas, and need no add-in.";

/** A rate of 6 in a cell that is not formatted as a percentage would be 600%. */
export function rateCheck(frame: Frame, rate: number): NonNullable<Body["checks"]> {
  return Math.abs(rate) < 1
    ? [[`ABS(${frame.input("rate")})>=1`, "The rate is 100% or more. Type it with its % sign."]]
    : [];
}

/** The first of these that holds, which plain formulas cannot follow. */
export function firstObstacle(obstacles: Readonly<Record<string, unknown>>): string | undefined {
  return Object.keys(obstacles).find((name) => obstacles[name]);
}

/** `map` that keeps a list's length in its type, so that its items can be named. */
export function cellsFor<const Keys extends readonly unknown[]>(
  keys: Keys,
  cellOf: (key: Keys[number]) => string | undefined,
): { [Place in keyof Keys]: string } {
  return keys.map((key) => cellOf(key)) as { [Place in keyof Keys]: string };
}
