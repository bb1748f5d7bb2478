import { CENTS, type Period } from "../interest/terms";
import { roundNumber } from "../numbers/rounding";
import { checkSize } from "./lines";
import { DAY_COUNT_METHODS } from "./methods";
import { type Score, scoreOf } from "./search";

export interface StatementLine extends Omit<Period, "convention"> {
  readonly charged: number;
}

export type Fit = (typeof DAY_COUNT_METHODS)[number] & Score;

const NEAREST_SHOWN = 5;

/** The methods that match every line to the cent or, if none does, the nearest few. */
export function identify(statement: readonly StatementLine[]): Fit[] {
  // Some statements print every charge as a negative.
  const agreement = statement.map(({ principal, rate, charged }) => Math.sign(principal * rate * charged));
  const sign = agreement.includes(-1) && !agreement.includes(1) ? -1 : 1;
  const lines = statement.map(({ principal, rate, start, end, charged }) => ({
    from: start,
    to: end,
    balance: principal,
    rate,
    charged: roundNumber(sign * charged + 0, CENTS),
  }));
  checkSize(lines);
  const terms = { rate: 0, decimals: CENTS, frequency: 12 };
  const fits = DAY_COUNT_METHODS.map((method) => {
    const { rowsMatched, largestDifference } = scoreOf(method, lines, terms, { isStrict: true })!;
    return { ...method, rowsMatched, largestDifference };
  });
  fits.sort((a, b) => a.largestDifference - b.largestDifference);
  const matching = fits.filter((fit) => fit.largestDifference === 0);
  return matching.length > 0 ? matching : fits.slice(0, NEAREST_SHOWN);
}
