import type { Transaction } from "../../../core/loans/ledger/terms";
import { named, type ReadContext } from "../../reader";
import { remembered } from "../remember";
import { type CleanRow, type LoanStart, readTransactionTable, settle, type Transactions } from ".";

/** What a ledger replays: it works out its own interest, and a reversed payment was never made. */
export function replayed({ rows, cancelled }: Transactions): Transaction[] {
  const counts = (row: CleanRow): row is Transaction => row.type !== "interest charged" && !cancelled.has(row);
  return rows.filter(counts);
}

/** A table of transactions, for any loan. */
export interface History {
  readonly length: number;
  of(loan: LoanStart): readonly Transaction[];
}

export function readHistory(cells: unknown, context: ReadContext): History {
  return named("transactions", () =>
    remembered(["transactions", context], [cells], () => {
      const table = readTransactionTable(cells, context);
      let latest: (LoanStart & { readonly rows: Transaction[] }) | undefined;
      return {
        length: table.rows.length,
        of({ principal, start }) {
          if (latest?.principal !== principal || latest.start !== start) {
            latest = {
              principal,
              start,
              rows: replayed(named("transactions", () => settle(table, { principal, start }))),
            };
          }
          return latest.rows;
        },
      };
    }),
  );
}
