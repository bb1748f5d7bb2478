import { type LoanTerms, PERIODIC, refuse } from "../loan";
import type { LedgerOptions } from "./terms";

export function checkLedger({ principal, convention }: LoanTerms, options: LedgerOptions): void {
  const { charged, chargeDate, compounding, countStart, countEnd } = options;
  const clash = (option: string, other: string): never =>
    refuse(option, `it does not go with ${other}. Leave one of them out`);
  if (principal < 0) refuse("principal", `${principal} is negative. Give the amount lent, as a positive number`);
  if (chargeDate !== undefined && charged === undefined)
    refuse("charge_date", "it does nothing without charged. Give that too");
  if (!countStart && !countEnd)
    refuse("count_start", "in a ledger, FALSE would lose a day in every row. Give count_end TRUE with it");
  if (!options.roundRows && options.roundPerDiem) clash("round_rows", "round_per_diem");
  if (charged !== undefined && compounding !== "none") clash("charged", "compounding");
  if (charged !== undefined && options.allocation) clash("allocation", "charged, where payments go to the principal");
  if (convention !== PERIODIC) return;
  const stray =
    charged !== undefined ? "charged" : compounding !== "none" ? "compounding" : !countStart && "count_start";
  if (stray)
    refuse(stray, 'it does not go with PERIODIC. Leave it out, or use a day-count convention such as "ACT/365"');
}
