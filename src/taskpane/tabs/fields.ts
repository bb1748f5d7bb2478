import { CALCULATE } from "./calculate/job";
import { LEDGER } from "./ledger/job";
import { SCHEDULE } from "./schedule/job";
import { STATEMENT } from "./statement/job";

/** What each tab saves. */
export const TAB_FIELDS = {
  calculate: CALCULATE.fields,
  schedule: SCHEDULE.fields,
  statement: STATEMENT.fields,
  ledger: LEDGER.fields,
  audit: {},
};

export type TabName = keyof typeof TAB_FIELDS;

export function forEachTab<T>(make: (name: TabName) => T): Record<TabName, T> {
  const names = Object.keys(TAB_FIELDS) as TabName[];
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<TabName, T>;
}
