import { addExactly } from "../../numbers/exact";
import { Repayment, type ScheduleRow } from "./repayment";
import type { Loan, ScheduleOptions } from "./terms";

export type { ScheduleRow } from "./repayment";

export interface Schedule {
  readonly rows: readonly ScheduleRow[];
  /** The first level payment or, in a loan that never reaches one, the first payment. `extra` is left out. */
  readonly payment: number;
}

function paymentOf({ levelPayment: level, rows }: Repayment, { extra, skip }: ScheduleOptions): number {
  if (level !== undefined) return level;
  const first = rows.find(({ no, payment }) => no !== undefined && !(skip && payment === 0)) ?? rows[0]!;
  return first.balance === 0 ? first.payment : addExactly(first.payment, -extra);
}

export function schedule(loan: Loan, options: ScheduleOptions): Schedule {
  const repayment = new Repayment(loan, options).run();
  return { rows: repayment.rows, payment: paymentOf(repayment, options) };
}

export function levelPayment(loan: Loan, options: ScheduleOptions): number {
  return paymentOf(new Repayment(loan, options, true).run(), options);
}
