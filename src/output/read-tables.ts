import type { DatedRate } from "../core/interest/terms";
import { rateCell } from "../input/rate";
import type { LeftOut, Numbered } from "../input/tables/reading";
import type { CleanRow } from "../input/tables/transactions";
import type { Column } from "./table";

export const TRANSACTION_COLUMNS: readonly Column<CleanRow>[] = [
  ["Date", "date", (row) => row.date],
  ["Amount", "money", (row) => row.amount],
  ["Type", "text", (row) => row.type],
  ["Row", "whole", (row) => row.row],
];

export const RATE_COLUMNS: readonly Column<Numbered<DatedRate>>[] = [
  ["Date", "date", (row) => row.date],
  ["Rate", "rate", (row) => rateCell(row.rate)],
  ["Row", "whole", (row) => row.row],
];

export const LEFT_OUT_COLUMNS: readonly Column<LeftOut>[] = [
  ["Row", "whole", (row) => row.row],
  ["Reason", "text", (row) => row.reason],
];
