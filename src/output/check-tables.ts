import type { PaymentMatch, Settings } from "../core/checks/match-payment";
import { nameOfMethod } from "../core/checks/methods";
import type { CheckedLine, Reconciliation } from "../core/checks/reconcile";
import { nameOfConvention } from "../core/loans/loan";
import { cellName } from "../core/names";
import { type Column, type Table, tableOf } from "./table";

export const reconcileColumns = (method: string): readonly Column<CheckedLine>[] => [
  ["From", "date", ({ line }) => line.from],
  ["To", "date", ({ line }) => line.to],
  ["Balance", "money", ({ line }) => line.balance],
  ["Rate", "rate", (row) => row.rate],
  ["Charged", "money", ({ line }) => line.charged],
  ["Expected", "money", (row) => row.expected],
  ["Difference", "money", (row) => row.difference],
  ["Method", "text", () => method],
];

export function reconciliationTable({ methods, lines }: Reconciliation): Table {
  return tableOf(reconcileColumns(nameOfMethod(methods[0]!)), lines);
}

/** With the frequency as its word. */
export function inWords(settings: Settings): Record<string, string | number> {
  return { ...settings, ...(settings.compounding && { compounding: "semiannual" }) };
}

function asTyped(settings: Settings): string {
  const pairs = Object.entries(inWords(settings)).flatMap(([key, value]) => [cellName(key), value]);
  return pairs.map((item) => JSON.stringify(item)).join(", ");
}

export const MATCHPAYMENT_COLUMNS: readonly Column<PaymentMatch>[] = [
  ["Convention", "text", (match) => nameOfConvention(match.convention)],
  ["Settings", "text", (match) => asTyped(match.settings)],
  ["Payment", "money", (match) => match.payment],
  ["Difference", "money", (match) => match.difference],
];
