import type { ReactElement } from "react";
import { DayPicker as Calendar } from "react-day-picker";
import { type Day, dayOf, monthOf, toCivil, toDay, yearOf } from "../../core/dates/civil";

/** The years on offer, either side of the chosen day. */
const YEARS = 50;
const FIRST_YEAR = 1901;
const LAST_YEAR = 9999;

interface Props {
  readonly day: Day | undefined;
  readonly startsOnMonday: boolean;
  readonly onPick: (day: Day) => void;
}

/** The calendar works in local time, so a day goes in and out by its year, month and date. */
export default function DayPicker({ day, startsOnMonday, onPick }: Props): ReactElement {
  const civil = day === undefined ? undefined : toCivil(day);
  const chosen = civil === undefined ? undefined : new Date(yearOf(civil), monthOf(civil) - 1, dayOf(civil), 12);
  const year = (chosen ?? new Date()).getFullYear();
  return (
    <Calendar
      mode="single"
      required
      autoFocus
      captionLayout="dropdown"
      navLayout="after"
      selected={chosen}
      defaultMonth={chosen}
      startMonth={new Date(Math.max(FIRST_YEAR, year - YEARS), 0)}
      endMonth={new Date(Math.min(LAST_YEAR, year + YEARS), 11)}
      labels={{ labelDayButton: (date) => date.toLocaleDateString("en", { dateStyle: "full" }) }}
      weekStartsOn={startsOnMonday ? 1 : 0}
      onSelect={(date) => onPick(toDay(date.getFullYear(), date.getMonth() + 1, date.getDate()))}
    />
  );
}
