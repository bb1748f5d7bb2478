import { stepsFor } from "../../core/interest/stretches";
import { STEPS_IN_AN_EXACT_ROW } from "../../core/limits";
import { Ledger } from "../../core/loans/ledger";
import { levelPayment, schedule } from "../../core/loans/schedule";
import { readDate } from "../../input/date";
import { scheduleArguments } from "../../input/loan";
import { LEDGER_OPTIONS, PAYMENT_OPTIONS, PAYOFF_OPTIONS, SCHEDULE_OPTIONS } from "../../input/options/loan-options";
import { periodArguments } from "../../input/period";
import { isSingle, named, readSingles, toMatrix } from "../../input/reader";
import { readTransactionTable } from "../../input/tables/transactions";
import { historyOf } from "../../input/tables/transactions/history";
import { LEDGER_COLUMNS, SCHEDULE_COLUMNS } from "../../output/loan-tables";
import { tableOf, toCells } from "../../output/table";
import { answer, type Result } from "../answer";
import { Spill } from "../spill";

/**
 * A loan's repayment schedule on its real dates: a row for each payment.
 * @customfunction SCHEDULE
 * @param principal The amount lent.
 * @param rate The annual rate, such as 5.5%.
 * @param start The day of the loan, and the first day of interest.
 * @param payments The number of payments, such as 360.
 * @param convention The day count, such as "ACT/360", or "PERIODIC" for equal periods as in PMT.
 * @param [options] Names and values in turn, such as "payment", "annuity", "amortization", 360, "frequency", "quarterly".
 */
export function loanSchedule(
  principal: unknown[][],
  rate: unknown[][],
  start: unknown[][],
  payments: unknown[][],
  convention: unknown[][],
  options?: unknown[][][],
): Result | Promise<Result> {
  return answer((context) => {
    const settings = SCHEDULE_OPTIONS.read(options, context);
    const loan = readSingles(scheduleArguments({ principal, rate, start, payments, convention }), context);
    return toCells(tableOf(SCHEDULE_COLUMNS, schedule(loan, settings).rows), context.epoch, settings.headers);
  });
}

/**
 * The level payment of SCHEDULE. Unlike PMT, it can count real days as the lender does.
 * @customfunction PAYMENT
 * @param principal The amount lent.
 * @param rate The annual rate, such as 5.5%.
 * @param start The day of the loan, and the first day of interest.
 * @param payments The number of payments, such as 360.
 * @param convention The day count, such as "ACT/360", or "PERIODIC" for equal periods as in PMT.
 * @param [options] Names and values in turn, such as "payment", "annuity", "amortization", 360, "frequency", "quarterly".
 */
export function loanPayment(
  principal: unknown[][],
  rate: unknown[][],
  start: unknown[][],
  payments: unknown[][],
  convention: unknown[][],
  options?: unknown[][][],
): Result | Promise<Result> {
  return answer((context) => {
    const settings = PAYMENT_OPTIONS.read(options, context);
    const { amortization, interestOnly, extraPayments = [], rateChanges = [] } = settings;
    const rowsRun = 1 + interestOnly + extraPayments.length;
    return new Spill(scheduleArguments({ principal, rate, start, payments, convention }), context).mapWithinLimit(
      (loan) => (amortization ?? loan.payments) + rateChanges.length + rowsRun * STEPS_IN_AN_EXACT_ROW,
      (loan) => levelPayment(loan, settings),
    );
  });
}

/**
 * Replays what was really paid, advanced and charged, with what was owed after each transaction.
 * @customfunction LEDGER
 * @param principal The amount lent.
 * @param rate The annual rate, such as 5.5%.
 * @param start The day of the loan, and the first day of interest.
 * @param transactions A table of Date, Amount and, if wanted, Type, or a bank's or servicer's own export.
 * @param convention The day count, such as "ACT/360". INTEREST.CONVENTIONS() lists them.
 * @param [options] Names and values in turn, such as "as_of", TODAY(), "compounding", "monthly".
 */
export function loanLedger(
  principal: unknown[][],
  rate: unknown[][],
  start: unknown[][],
  transactions: unknown[][],
  convention: unknown[][],
  options?: unknown[][][],
): Result | Promise<Result> {
  return answer((context) => {
    const settings = LEDGER_OPTIONS.read(options, context);
    const terms = readSingles(periodArguments({ principal, rate, start, convention }), context);
    const table = named("transactions", () => readTransactionTable(transactions, context));
    const rows = new Ledger(terms, historyOf(table, terms), settings).rowsTo(settings.asOf);
    return toCells(tableOf(LEDGER_COLUMNS, rows), context.epoch, settings.headers);
  });
}

/**
 * All that is owed on a date: principal, unpaid interest and unpaid fees.
 * @customfunction PAYOFF
 * @param principal The amount lent.
 * @param rate The annual rate, such as 5.5%.
 * @param start The day of the loan, and the first day of interest.
 * @param transactions A table of Date, Amount and, if wanted, Type, or a bank's or servicer's own export.
 * @param convention The day count, such as "ACT/360". INTEREST.CONVENTIONS() lists them.
 * @param as_of The payoff date. Its transactions count, and its own interest does not.
 * @param [options] Names and values in turn, such as "round_per_diem", TRUE.
 */
export function loanPayoff(
  principal: unknown[][],
  rate: unknown[][],
  start: unknown[][],
  transactions: unknown[][],
  convention: unknown[][],
  as_of: unknown[][],
  options?: unknown[][][],
): Result | Promise<Result> {
  return answer((context) => {
    const settings = PAYOFF_OPTIONS.read(options, context);
    const table = named("transactions", () => readTransactionTable(transactions, context));
    // A column of dates for one loan replays its history once.
    const oneLoan = [principal, rate, start, convention].map(toMatrix).every(isSingle);
    const replaySteps = oneLoan ? 0 : table.rows.length * STEPS_IN_AN_EXACT_ROW;
    let ledger: Ledger | undefined;
    return new Spill(
      { ...periodArguments({ principal, rate, start, convention }), as_of: [as_of, readDate] },
      context,
    ).mapWithinLimit(
      (row) => replaySteps + stepsFor({ ...row, end: row.as_of }, settings),
      (row) => {
        if (!ledger || !oneLoan) ledger = new Ledger(row, historyOf(table, row), settings);
        return ledger.owedOn(row.as_of);
      },
    );
  });
}
