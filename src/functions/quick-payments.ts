import { FIRST_DAY, LAST_DAY } from "../core/dates/civil";
import { LIMITS } from "../core/limits";
import { checkOptions } from "../core/loans/schedule/clashes";
import { closedFormPayment } from "../core/loans/schedule/closed-form";
import type { Loan, ScheduleOptions } from "../core/loans/schedule/terms";
import type { Matrix, ReadContext } from "../input/reader";
import type { QuickRows, Spill } from "./spill";

/** PAYMENT on columns of plain numbers, where it has a closed form. Any other row is left to the readers and the engine. */
export function quickPaymentsFor(
  spill: Spill<Loan>,
  options: ScheduleOptions,
  context: ReadContext,
): QuickRows | undefined {
  const convention = spill.sharedValue("convention");
  const paymentFor = convention && closedFormPayment(convention.value, options);
  if (!paymentFor || spill.rows === 1 || spill.columns > 1 || options.businessDay !== "none") return undefined;
  checkOptions(options);
  const [principals, rates, starts, counts] = spill.plainColumns(["principal", "rate", "start", "payments"]) as [
    Matrix,
    Matrix,
    Matrix,
    Matrix,
  ];
  const at = (column: Matrix, row: number): unknown => column[column.length > 1 ? row : 0]![0];
  const longestPeriod = 366 / options.frequency + 3;

  return (result, from, stop) => {
    for (let row = from; row < stop; row++) {
      const [principal, rate, start, count] = [at(principals, row), at(rates, row), at(starts, row), at(counts, row)];
      if (typeof principal !== "number" || typeof rate !== "number" || typeof start !== "number") return row;
      if (typeof count !== "number" || !Number.isInteger(count) || count < 1 || count > LIMITS.payments) return row;
      if (!(principal > 0 && principal <= LIMITS.amount && Math.abs(rate) < 1)) return row;
      if (!(start >= FIRST_DAY && start + context.epoch + count * longestPeriod < LAST_DAY)) return row;
      const payment = paymentFor(principal, rate, count);
      if (!Number.isFinite(payment)) return row;
      result[row] = [payment];
    }
    return stop;
  };
}
