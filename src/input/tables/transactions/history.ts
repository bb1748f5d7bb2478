import type { Transaction } from "../../../core/loans/ledger";
import { named } from "../../reader";
import { type CleanRow, type LoanStart, settle, type TransactionTable, type Transactions } from ".";

/** What a ledger replays: it works out its own interest, and a reversed payment was never made. */
export function replayed({ rows, cancelled }: Transactions): Transaction[] {
  const counts = (row: CleanRow): row is Transaction => row.type !== "interest charged" && !cancelled.has(row);
  return rows.filter(counts);
}

export function historyOf(table: TransactionTable, loan: LoanStart): Transaction[] {
  return replayed(named("transactions", () => settle(table, loan)));
}
