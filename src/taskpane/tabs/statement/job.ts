import { conventionNamed } from "../../../core/conventions/table";
import {
  bestFits,
  type Fit,
  fitMethods,
  impliedRate,
  interestBy,
  type Method,
  type StatementLine,
  withInterestsSign,
} from "../../../core/interest/identify";
import { addExactly } from "../../../core/numbers/exact";
import { rateCell } from "../../../input/rate";
import { type PeriodLine, readPeriods } from "../../../input/tables/periods";
import { IDENTIFY_COLUMNS } from "../../../output/interest-tables";
import { type Column, type Table, tableOf } from "../../../output/table";
import { field } from "../../form/field";
import { LOAN_AMOUNT, RATE } from "../../form/field-kinds";
import type { Form, Outcome } from "../../form/form";
import { tableField } from "../../form/table-kind";
import { type Argument, call } from "../../../output/formula";
import { type Job, type Output, tableOutput } from "../../form/job";

type Key = keyof StatementLine;

const STATEMENT_COLUMNS: Readonly<Record<Key, Column<Omit<PeriodLine, "row">>>> = {
  principal: ["Balance", "money", (line) => line.principal!],
  rate: ["Rate", "rate", (line) => rateCell(line.rate!)],
  start: ["Start", "date", (line) => line.start],
  end: ["End", "date", (line) => line.end],
  charged: ["Interest", "money", (line) => line.charged],
};

const STATEMENT_LINES = tableField({
  read: (cells, context, choices) => readPeriods(cells, context, choices),
  valueOf: ({ rows }) => rows,
  toTable: ({ rows }) =>
    tableOf(
      Object.entries(STATEMENT_COLUMNS).flatMap(([key, column]) =>
        rows[0]?.[key as Key] === undefined ? [] : [column],
      ),
      rows,
    ),
  choices: ["amount", "dayFirst"],
  nounFor: () => "line",
});

const FIELDS = {
  amount: field(LOAN_AMOUNT, "250000"),
  rate: field(RATE, "7.25"),
  lines: field(
    STATEMENT_LINES,
    "Start; End; Interest\n2025-01-01; 2025-02-01; 1560.76\n2025-02-01; 2025-03-01; 1409.72",
  ),
};

const USUAL = (["ACT/360", "ACT/365F", "30/360 US"] as const).map(conventionNamed);

export interface Finding {
  readonly lineCount: number;
  /** Whether the lines have these columns, and so leave the fields unused. */
  readonly ownBalances: boolean;
  readonly ownRates: boolean;
  readonly matched: boolean;
  /** All that match, likeliest first, or else the nearest. */
  readonly fits: readonly Fit[];
  /** The method that the lines are shown against. */
  readonly best: Fit;
  /** On that method and then the usual ones, where nothing matches. */
  readonly impliedRates: readonly { readonly method: Method; readonly rate: number }[];
  readonly lines: Table;
  readonly outputs: readonly Output[];
}

/** One odd line, such as a fee, should not hide a method that is right on most of the others. */
function bestOf(fits: readonly Fit[], lineCount: number): Fit {
  const most = fits.reduce((best, fit) => (fit.rowsMatched > best.rowsMatched ? fit : best));
  return 2 * most.rowsMatched > lineCount ? most : fits[0]!;
}

function run(form: Form<typeof FIELDS>): Outcome<Finding> {
  const pasted = form.read("lines") as readonly PeriodLine[] | undefined;
  const principal = pasted?.[0]?.principal ?? form.read("amount");
  const rate = pasted?.[0]?.rate ?? form.read("rate");

  return form.outcome(() => {
    const lines = withInterestsSign(
      pasted!.map((line) => ({ ...line, principal: line.principal ?? principal, rate: line.rate ?? rate })),
    );
    const everyFit = fitMethods(lines);
    const fits = bestFits(everyFit);
    const best = bestOf(everyFit, lines.length);
    const matched = best.rowsMatched === lines.length;
    const usual = USUAL.map((convention) => ({ convention, countEnd: false, roundPerDiem: false }));
    const isBest = ({ convention }: Method): boolean => convention === best.convention && !best.countEnd;
    const checked: Column<StatementLine>[] = [
      STATEMENT_COLUMNS.start,
      STATEMENT_COLUMNS.end,
      ["Charged", "money", (line) => line.charged],
      ["Over by", "money", (line) => addExactly(line.charged, -interestBy(best, line))],
      STATEMENT_COLUMNS.principal,
      STATEMENT_COLUMNS.rate,
    ];

    const column = (key: Key): Argument => {
      if (pasted![0]![key] !== undefined) return { table: tableOf([STATEMENT_COLUMNS[key]], pasted!) };
      return form.argument(key === "rate" ? "rate" : "amount");
    };
    const identify = call(
      "INTEREST.IDENTIFY",
      ...(["principal", "rate", "start", "end", "charged"] as const).map(column),
    );
    return {
      lineCount: lines.length,
      ownBalances: pasted![0]!.principal !== undefined,
      ownRates: pasted![0]!.rate !== undefined,
      matched,
      fits,
      best,
      impliedRates: (matched ? [] : [best, ...usual.filter((method) => !isBest(method))]).flatMap((method) => {
        const implied = impliedRate(method, lines);
        return implied === undefined ? [] : [{ method, rate: implied }];
      }),
      lines: tableOf(checked, lines),
      outputs: [tableOutput("The methods", tableOf(IDENTIFY_COLUMNS, fits), identify)],
    };
  });
}

export const STATEMENT: Job<typeof FIELDS, Finding> = { fields: FIELDS, run };
