import type { Day } from "../../dates/civil";
import type { Exact } from "../../numbers/exact";
import type { Account } from "../account";
import type { LoanPeriod } from "./periods";

/** The interest on 1 in each whole period, at one annual rate. */
export interface PeriodRates {
  estimate(no: number): number;
  exact(no: number): Exact;
  /** Whether all the periods after the first are alike. */
  readonly areEqual: boolean;
}

/** How a schedule charges interest: on a day-count convention, or by the period. */
export interface Charging {
  /** The day whose rate a period starts with. */
  rateDay(period: LoanPeriod): Day;
  /** The last day on which a change of rate still touches a period. */
  lastRateDay(period: LoanPeriod): Day;
  days(period: LoanPeriod, from: Day, to: Day): number;
  /** For all or part of a period. Rounded, unless `roundRows` is off. */
  interest(account: Account, period: LoanPeriod, from: Day, to: Day): bigint;
  ratesAt(rate: number): PeriodRates;
}

/** A rate lasts for many periods, and its exact powers are slow to make. */
export function keepingLatest(makeRates: (rate: number) => PeriodRates): (rate: number) => PeriodRates {
  let latest: { readonly rate: number; readonly rates: PeriodRates } | undefined;
  return (rate) => (latest?.rate === rate ? latest : (latest = { rate, rates: makeRates(rate) })).rates;
}
