import type { Day } from "../../dates/civil";
import { Cycle } from "../../dates/cycle";
import { exactPeriodRate, periodRate } from "../../interest/period-rate";
import { rateOn } from "../../interest/rate-changes";
import { type Exact, exact } from "../../numbers/exact";
import { ratio } from "../../numbers/ratio";
import { interestOn } from "../interest-on";
import { type Charging, keepingLatest, type PeriodRates } from "./charging";
import type { Periods } from "./periods";
import type { Loan, ScheduleOptions } from "./terms";

type OddPeriod = readonly [periods: number, days: number];

/** Every period alike, as PMT has them. */
export function equalRates(
  rate: number,
  { frequency, compounding }: Pick<ScheduleOptions, "frequency" | "compounding">,
): PeriodRates {
  const estimate = periodRate(rate, 1 / frequency, compounding);
  let known: Exact | undefined;
  return {
    areEqual: true,
    estimate: () => estimate,
    exact: () => (known ??= exactPeriodRate(rate, ratio(1, frequency), compounding)),
  };
}

/** The time from `start` to a cycle's anchor, as whole periods counted back and the days left over. */
function countBack(cycle: Cycle, start: Day): OddPeriod {
  const earliest = cycle.indexOf(start - 1) + 1;
  return [0 - earliest, cycle.at(earliest) - start];
}

export function periodicCharging(loan: Loan, periods: Periods, options: ScheduleOptions): Charging {
  const { interimUntil, firstPayment, frequency, endOfMonth, rounding, roundRows } = options;
  const rounded = { rounding, decimals: roundRows ? options.decimals : undefined };
  const odd: readonly (OddPeriod | undefined)[] = [
    interimUntil === undefined ? undefined : countBack(new Cycle(interimUntil, frequency, endOfMonth), loan.start),
    firstPayment === undefined ? undefined : countBack(periods.cycle, periods.start),
  ];

  const ratesAt = keepingLatest((rate) => {
    const regular = equalRates(rate, options);
    return {
      areEqual: true,
      estimate: (no) =>
        odd[no] ? regular.estimate(no) * odd[no][0] + (rate * odd[no][1]) / 365 : regular.estimate(no),
      exact: (no) =>
        odd[no] ? regular.exact(no).times(odd[no][0]).plus(exact(rate).times(odd[no][1]).div(365)) : regular.exact(no),
    };
  });

  return {
    rateDay: ({ dueBefore }) => dueBefore,
    lastRateDay: ({ dueBefore }) => dueBefore,
    days: (_period, from, to) => to - from,
    interest(account, { no, opens, closes, dueBefore }, from, to) {
      const rates = ratesAt(rateOn(dueBefore, loan.rate, options));
      // An extra payment divides the period's interest by days.
      const [part, whole] = to - from === closes - opens ? [1, 1] : [to - from, closes - opens];
      return interestOn(
        account,
        (rates.estimate(no) * part) / whole,
        () => rates.exact(no).times(part).div(whole),
        rounded,
      );
    },
    ratesAt,
  };
}
