// The field that takes a lender's history.
import type { BalanceTitle, StatementRow } from "../../../core/checks/lines";
import { rateCell } from "../../../input/rate";
import { readStatement, type StatementReading } from "../../../input/tables/statement";
import { type Column, type Table, tableOf } from "../../../output/table";
import { tableField } from "../../form/table-kind";

const BALANCE_TITLES: Readonly<Record<BalanceTitle, string>> = {
  opening: "Opening balance",
  closing: "Closing balance",
  balance: "Balance",
  principal: "Principal",
};

function typeOf({ interest, offset, repaid = 0, isCancelled }: StatementRow): string {
  if (interest !== undefined) return "interest charged";
  if (offset !== undefined) return "offset";
  return repaid >= 0 ? "payment" : isCancelled ? "reversal" : "advance";
}

function toTable({ shape, rows, balanceTitle = "balance" }: StatementReading): Table {
  const ifAny = (key: keyof StatementRow, column: Column<StatementRow>): Column<StatementRow>[] =>
    rows.some((row) => row[key] !== undefined) ? [column] : [];
  const money: Column<StatementRow>[] =
    shape === "account"
      ? [
          ["Amount", "money", (row) => row.offset ?? Math.abs(row.repaid!)],
          ["Type", "text", typeOf],
        ]
      : [
          ["Interest", "money", (row) => row.interest ?? ""],
          ...ifAny("repaid", ["Principal paid", "money", (row) => row.repaid ?? ""]),
        ];
  return tableOf(
    [
      ...ifAny("from", ["Start", "date", (row) => row.from!]),
      [shape === "periods" ? "End" : "Date", "date", (row) => row.date],
      ...money,
      ...ifAny("balance", [BALANCE_TITLES[balanceTitle], "money", (row) => row.balance ?? ""]),
      ...ifAny("rate", ["Interest rate", "rate", ({ rate }) => (rate === undefined ? "" : rateCell(rate))]),
    ],
    rows,
  );
}

export const HISTORY = tableField({
  read: readStatement,
  valueOf: (reading) => reading,
  toTable,
  choices: ["date", "amount", "dayFirst"],
  nounFor: ({ interest }) => (interest === undefined ? "transaction" : "interest charge"),
});
