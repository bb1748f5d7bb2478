// The worksheet functions for JavaScript: the same readers and core, with objects for tables and ISO text for dates.
import { toIso } from "../core/dates/civil";
import { InterestError } from "../core/errors";
import * as accrual from "../core/interest/accrue";
import * as effective from "../core/interest/effective";
import { bestFits, type Fit, fitMethods } from "../core/interest/identify";
import type { Period as CorePeriod } from "../core/interest/terms";
import type { WorkingRow } from "../core/interest/working";
import { Ledger, type LedgerOptions, type LedgerRow } from "../core/loans/ledger";
import { schedule as repay, type ScheduleRow } from "../core/loans/schedule";
import { apr as findApr, type AprMethod } from "../core/rates/apr";
import { Fixings } from "../core/rates/overnight";
import { optional } from "../input/cell";
import { readConvention } from "../input/convention";
import { readDate } from "../input/date";
import { readTimesAYear } from "../input/kinds";
import { scheduleArguments } from "../input/loan";
import { readAprMethod } from "../input/methods";
import { ACCRUED_OPTIONS, DAY_COUNT_OPTIONS } from "../input/options/interest-options";
import { LEDGER_OPTIONS, PAYMENT_OPTIONS, PAYOFF_OPTIONS } from "../input/options/loan-options";
import type { OptionSet, OptionValues } from "../input/options/option";
import { APR_OPTIONS, OVERNIGHT_OPTIONS } from "../input/options/rate-options";
import type { Options } from "../input/options/read-options";
import { checkOptionsSuit, READ_OPTIONS, readTableKind } from "../input/options/read-table-options";
import { periodArguments } from "../input/period";
import { rateCell, readRate } from "../input/rate";
import { named, type Reader, readSingles } from "../input/reader";
import { readPeriods } from "../input/tables/periods";
import { readRates } from "../input/tables/rates/changes";
import { readFixings } from "../input/tables/rates/fixings";
import { readTransactionTable, settle } from "../input/tables/transactions";
import { historyOf } from "../input/tables/transactions/history";
import { readFlowRows, toCells } from "./tables";
import type * as types from "./types";

export { InterestError } from "../core/errors";
export type { AccrualOptions, History, Loan, Period, PayoffOptions, ScheduleOptions, StatementLine } from "./types";

const CONTEXT = { epoch: 0 };

function readNamed<T>(name: string, reader: Reader<T>, value: unknown): T {
  return named(name, () => reader(value, CONTEXT));
}

function readOptions<Set extends OptionSet>(set: Options<Set>, options: object = {}): OptionValues<Set> {
  const pairs = Object.entries(options).map(
    ([name, value]) => [name, Array.isArray(value) ? named(name, () => toCells(value)) : value] as const,
  );
  return set.readPairs(pairs, CONTEXT);
}

function readPeriod({ principal, rate, start, end, convention }: types.Period): CorePeriod {
  return readSingles(periodArguments({ principal, rate, start, end, convention }), CONTEXT);
}

function readDates({ start, end, convention }: types.Dates): Omit<CorePeriod, "principal" | "rate"> {
  return readSingles(periodArguments({ start, end, convention }), CONTEXT);
}

function openLedger(
  { principal, rate, start, convention, transactions }: types.History,
  options: LedgerOptions,
): Ledger {
  const terms = readSingles(periodArguments({ principal, rate, start, convention }), CONTEXT);
  const table = named("transactions", () => readTransactionTable(toCells(transactions), CONTEXT));
  return new Ledger(terms, historyOf(table, terms), options);
}

/** The interest for one period. */
export function accrued(period: types.Period, options?: types.AccrualOptions): number {
  return accrual.accrued(readPeriod(period), readOptions(ACCRUED_OPTIONS, options));
}

/** The working behind `accrued`. */
export function explain(
  period: types.Period,
  options?: types.AccrualOptions,
): types.WithIsoDates<WorkingRow, "from" | "to">[] {
  const rows = accrual.explain(readPeriod(period), readOptions(ACCRUED_OPTIONS, options));
  return rows.map((row) => ({ ...row, from: toIso(row.from), to: toIso(row.to) }));
}

/** The days between two dates as a convention counts them. */
export function days(dates: types.Dates, options?: types.DayCountOptions): number {
  return accrual.dayCount(readDates(dates), readOptions(DAY_COUNT_OPTIONS, options));
}

export function yearFraction(dates: types.Dates, options?: types.DayCountOptions): number {
  return accrual.yearFraction(readDates(dates), readOptions(DAY_COUNT_OPTIONS, options));
}

function convertRate(
  convert: typeof effective.effectiveRate,
  rate: unknown,
  compounding: unknown,
  convention: unknown,
): number {
  return convert(
    readNamed("rate", readRate, rate),
    readNamed("compounding", readTimesAYear, compounding),
    readNamed("convention", optional(readConvention), convention),
  );
}

/** What a stated annual rate comes to in a year. */
export function effectiveRate(rate: types.Rate, compounding: types.Compounding, convention?: types.Convention): number {
  return convertRate(effective.effectiveRate, rate, compounding, convention);
}

/** The inverse of `effectiveRate`. */
export function nominalRate(rate: types.Rate, compounding: types.Compounding, convention?: types.Convention): number {
  return convertRate(effective.nominalRate, rate, compounding, convention);
}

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

/** A loan's level payment and its rows. The convention may be "PERIODIC". */
export function schedule(
  terms: types.Loan,
  options?: types.ScheduleOptions,
): { payment: number; rows: types.WithIsoDates<ScheduleRow, "date">[] } {
  const loan = readSingles(scheduleArguments(terms), CONTEXT);
  const { payment, rows } = repay(loan, readOptions(PAYMENT_OPTIONS, options));
  return { payment, rows: rows.map((row) => ({ ...row, date: toIso(row.date) })) };
}

/** What was owed after each transaction. */
export function ledger(
  history: types.History,
  options?: types.PayoffOptions & { readonly asOf?: string },
): types.WithIsoDates<LedgerRow, "date">[] {
  const settings = readOptions(LEDGER_OPTIONS, options);
  return openLedger(history, settings)
    .rowsTo(settings.asOf)
    .map((row) => ({ ...row, date: toIso(row.date) }));
}

/** All that is owed on a date. */
export function payoff(history: types.History, asOf: string, options?: types.PayoffOptions): number {
  return openLedger(history, readOptions(PAYOFF_OPTIONS, options)).owedOn(readNamed("asOf", readDate, asOf));
}

/** The annual percentage rate of US or EU law. Advances and payments have opposite signs. */
export function apr(
  flows: types.Rows<types.DatedAmount>,
  method: AprMethod,
  options?: { readonly frequency?: types.Frequency },
): number {
  return findApr(
    named("flows", () => readFlowRows(flows, CONTEXT)),
    readNamed("method", readAprMethod, method),
    readOptions(APR_OPTIONS, options),
  );
}

/** The annual rate for a period from daily fixings, compounded in arrears. */
export function overnight(
  fixings: types.Rows<types.DatedRate>,
  dates: types.Dates,
  options?: types.OvernightOptions,
): number {
  const settings = readOptions(OVERNIGHT_OPTIONS, options);
  const table = new Fixings(
    named("fixings", () => readFixings(toCells(fixings), settings.unit, CONTEXT)),
    settings.holidays,
  );
  const { start, end, convention } = readDates(dates);
  return table.rateFor(start, end, convention, settings);
}

/** How a table is read: its clean rows, which the other functions take, or with `leftOut` the rows not counted. */
export function read(
  table: types.Rows,
  kind: "transactions" | "rates",
  options: types.ReadOptions & { readonly leftOut: true },
): types.LeftOutRow[];
export function read(table: types.Rows, kind: "transactions", options?: types.ReadOptions): types.TransactionRow[];
export function read(table: types.Rows, kind: "rates", options?: types.ReadOptions): types.RateRow[];
export function read(table: types.Rows, kind: string, options?: types.ReadOptions): object[] {
  const settings = readOptions(READ_OPTIONS, options);
  const wanted = readNamed("kind", readTableKind, kind);
  checkOptionsSuit(wanted, settings);
  const { rows, leftOut } = named("table", () =>
    wanted === "rates"
      ? readRates(toCells(table), CONTEXT, settings, true)
      : settle(readTransactionTable(toCells(table), CONTEXT, settings)),
  );
  if (settings.leftOut) return [...leftOut];
  return rows.map((row) =>
    "rate" in row
      ? { date: toIso(row.date), rate: rateCell(row.rate), row: row.row }
      : { date: toIso(row.date), amount: row.amount, type: row.type, row: row.row },
  );
}
