// The worksheet functions of numbers that stand in and around interest formulas.
import { type ConventionName, conventionNamed, YEARFRAC_BASES } from "../../core/conventions/table";
import { dayOf, FIRST_DAY, LAST_DAY, monthOf, toCivil, toDay, yearOf } from "../../core/dates/civil";
import { addMonths, MONTH_END } from "../../core/dates/months";
import { dayCount, yearFraction } from "../../core/interest/accrue";

export const isDay = (day: number): boolean => day >= FIRST_DAY && day <= LAST_DAY;

/** On two serials of the 1900 system, in either order. */
export function between(count: typeof dayCount, name: ConventionName | undefined, a: number, b: number): number {
  const [start, end] = [Math.floor(Math.min(a, b)), Math.floor(Math.max(a, b))];
  return name && isDay(start) && isDay(end) ? count({ start, end, convention: conventionNamed(name) }, {}) : NaN;
}

/** Excel rounds the 15 digits that it shows. */
const rounding =
  (whole: (size: number) => number) =>
  (value: number, digits = 0): number =>
    (Math.sign(value) * whole(Number((Math.abs(value) * 10 ** digits).toPrecision(15)))) / 10 ** digits;

/** NaN stands for an error. */
export function excelFunctions(epoch: number): ReadonlyMap<string, (...args: number[]) => number> {
  const onDay =
    (work: (day: number, more: number) => number) =>
    (serial: number, more = 0) =>
      isDay(serial + epoch) && Math.abs(more) < 1e5 ? work(Math.floor(serial) + epoch, Math.trunc(more)) : NaN;
  return new Map(
    Object.entries<(...args: number[]) => number>({
      ABS: Math.abs,
      INT: Math.floor,
      N: Number,
      MOD: (value, divisor) => value - divisor * Math.floor(value / divisor),
      ROUND: rounding(Math.round),
      ROUNDUP: rounding(Math.ceil),
      ROUNDDOWN: rounding(Math.floor),
      TRUNC: rounding(Math.floor),
      MIN: Math.min,
      MAX: Math.max,
      SUM: (...values) => values.reduce((sum, value) => sum + value, 0),
      PRODUCT: (...values) => values.reduce((product, value) => product * value, 1),
      DATE: (year, month, day) =>
        year >= 1900 && year < 1e4 && Math.abs(month) < 1e4
          ? addMonths(toDay(year, 1, 1), month - 1) + day - 1 - epoch
          : NaN,
      YEAR: onDay((day) => yearOf(toCivil(day))),
      MONTH: onDay((day) => monthOf(toCivil(day))),
      DAY: onDay((day) => dayOf(toCivil(day))),
      EDATE: onDay((day, months) => addMonths(day, months) - epoch),
      EOMONTH: onDay((day, months) => addMonths(day, months, MONTH_END) - epoch),
      DAYS: (end, start) => Math.floor(end) - Math.floor(start),
      DAYS360: (start, end, isEuropean) =>
        Math.sign(end - start) * between(dayCount, isEuropean ? "30E/360" : "30/360 PSA", start + epoch, end + epoch),
      YEARFRAC: (start, end, basis = 0) =>
        between(yearFraction, YEARFRAC_BASES[Math.trunc(basis)], start + epoch, end + epoch),
    }),
  );
}
