import { Calendar, DayOfWeek, defaultCalendarStrings } from "@fluentui/react-calendar-compat";
import type { ReactElement } from "react";
import { type Day, dayOf, monthOf, toCivil, toDay, yearOf } from "../../core/dates/civil";

interface Props {
  readonly day: Day | undefined;
  readonly startsOnMonday: boolean;
  readonly onPick: (day: Day) => void;
  readonly onDismiss: () => void;
}

/** The calendar works in local time, so a day goes in and out by its year, month and date. */
export default function DayPicker({ day, startsOnMonday, onPick, onDismiss }: Props): ReactElement {
  const civil = day === undefined ? undefined : toCivil(day);
  return (
    <Calendar
      value={civil === undefined ? undefined : new Date(yearOf(civil), monthOf(civil) - 1, dayOf(civil), 12)}
      onSelectDate={(date) => onPick(toDay(date.getFullYear(), date.getMonth() + 1, date.getDate()))}
      onDismiss={onDismiss}
      firstDayOfWeek={startsOnMonday ? DayOfWeek.Monday : DayOfWeek.Sunday}
      strings={defaultCalendarStrings}
      showMonthPickerAsOverlay
    />
  );
}
