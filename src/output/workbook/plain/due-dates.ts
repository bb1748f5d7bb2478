// A schedule's dates, and the share of a year in each period, in plain formulas.
import type { Frame } from "../frame";

const DAYS_IN_PERIOD: Readonly<Record<number, number>> = { 13: 28, 26: 14, 52: 7 };

export interface DueDates {
  /** The date of the payment whose number is in the cell `no`. */
  dueOn(no: string): string;
  /** PERIODIC's share of a year up to a first payment date: whole periods counted back, and the days left over. */
  readonly oddFirst: string | undefined;
}

export function dueDates(frame: Frame, frequency: number): DueDates {
  const [start, first] = [frame.input("start")!, frame.input("firstPayment")];
  const anchor = first ?? start;
  const days = DAYS_IN_PERIOD[frequency];
  const months = 12 / frequency;
  const isMonthEnd = `${anchor}=EOMONTH(${anchor},0)`;
  const keepsToMonthEnd = first ? `AND(${isMonthEnd},DAY(${first})<>DAY(${start}))` : isMonthEnd;
  function after(periods: string): string {
    if (days) return `${anchor}+${days}*${periods}`;
    const step = months === 1 ? periods : `${months}*${periods}`;
    return `IF(${keepsToMonthEnd},EOMONTH(${anchor},${step}),EDATE(${anchor},${step}))`;
  }

  const most = days
    ? `INT((${first}-${start})/${days})`
    : `INT((12*(YEAR(${first})-YEAR(${start}))+MONTH(${first})-MONTH(${start}))/${months})`;
  const whole = days ? most : `(${most}-(${after(`-${most}`)}<${start}))`;
  return {
    dueOn: (no) => after(first ? `(${no}-1)` : no),
    oddFirst: first && `${whole}/${frequency}+(${after(`-${whole}`)}-${start})/365`,
  };
}
