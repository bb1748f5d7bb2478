import type { Day } from "../../../core/dates/civil";
import { Ledger, type LedgerRow } from "../../../core/loans/ledger";
import { PAYOFF_OPTIONS } from "../../../input/options/loan-options";
import { LEDGER_COLUMNS } from "../../../output/loan-tables";
import { type Table, tableOf } from "../../../output/table";
import { field } from "../../form/field";
import { CONVENTION, dateKind, LOAN_AMOUNT, optionKind, RATE } from "../../form/field-kinds";
import type { Form, Outcome } from "../../form/form";
import { TRANSACTIONS } from "../../form/table-kinds";
import { call } from "../../../output/formula";
import {
  ACCRUAL_FIELDS,
  askFor,
  type ConventionKey,
  figureOutput,
  type Job,
  type Output,
  tableOutput,
} from "../../form/job";

const { allocation, compounding, roundPerDiem } = PAYOFF_OPTIONS.declared;

const FIELDS = {
  amount: field(LOAN_AMOUNT, "10000"),
  rate: field(RATE, "7.3"),
  start: field(dateKind("start date"), "2025-01-01"),
  asOf: field(dateKind("date"), "2025-06-30"),
  convention: field(CONVENTION, "ACT/365F"),
  transactions: field(
    TRANSACTIONS,
    "Date; Amount; Type\n2025-02-05; 500; payment\n2025-03-16; 25; fee\n2025-04-10; 500; payment",
  ),
  allocation: field(optionKind(allocation)),
  compounding: field(optionKind(compounding), "none"),
  roundPerDiem: field(optionKind(roundPerDiem)),
  ...ACCRUAL_FIELDS,
};

export interface Balance {
  readonly asOf: Day;
  readonly owed: number;
  readonly closing: LedgerRow;
  /** Transactions after `asOf`. */
  readonly leftOut: number;
  readonly table: Table;
  readonly outputs: readonly Output[];
}

/** On ACT/365L each row is its own coupon period. */
export function unusedBy(convention: string): ConventionKey[] {
  return convention === "ACT/365L" ? ["couponDate"] : [];
}

function run(form: Form<typeof FIELDS>): Outcome<Balance> {
  const terms = {
    principal: form.read("amount"),
    rate: form.read("rate"),
    start: form.read("start"),
    convention: form.read("convention"),
  };
  const asOf = form.read("asOf");
  const transactions = form.read("transactions", terms);
  const asked = askFor(form, terms.convention).filter((key) => !unusedBy(terms.convention?.name).includes(key));
  const chosen = form.options(PAYOFF_OPTIONS, ["allocation", "compounding", "roundPerDiem", "rateChanges", ...asked]);

  return form.outcome(() => {
    const ledger = new Ledger(terms, transactions, chosen.values);
    const rows = ledger.rowsTo(asOf);
    const owed = ledger.owedOn(asOf);
    const table = tableOf(LEDGER_COLUMNS, rows);
    const args = (["amount", "rate", "start", "transactions", "convention"] as const).map((key) => form.argument(key));
    const pairs = chosen.args();
    return {
      asOf,
      owed,
      closing: rows.at(-1)!,
      leftOut: transactions.length - (rows.length - 1),
      table,
      outputs: [
        figureOutput("Amount owed", "money", owed, call("INTEREST.PAYOFF", ...args, form.argument("asOf"), ...pairs)),
        tableOutput("The ledger", table, call("INTEREST.LEDGER", ...args, "as_of", form.argument("asOf"), ...pairs)),
      ],
    };
  });
}

export const LEDGER: Job<typeof FIELDS, Balance> = { fields: FIELDS, run };
