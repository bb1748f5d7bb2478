import { InterestError } from "../core/errors";
import { bestFits, type Fit, fitMethods } from "../core/interest/identify";
import { readPeriods } from "../input/tables/periods";
import { CONTEXT } from "./arguments";
import { toCells } from "./tables";
import type * as types from "./types";

/** The methods that match every line to the cent or, if none does, the five nearest. */
export function identify(
  lines: types.Rows<types.StatementLine>,
): (Omit<Fit, "convention"> & { readonly convention: string })[] {
  const statement = readPeriods(toCells(lines), CONTEXT).rows.map(({ principal, rate, ...line }) => {
    if (principal !== undefined && rate !== undefined) return { principal, rate, ...line };
    throw new InterestError("Give each line its principal and its rate.");
  });
  return bestFits(fitMethods(statement)).map((fit) => ({
    ...fit,
    convention: fit.convention.name,
  }));
}
