import { InterestError } from "../core/errors";
import { attempt, type ReadContext } from "../input/reader";
import type { Choices } from "../input/tables/reading";
import type { Field, Texts } from "./form/field";
import { choicesKey, isSameTable, parseChoices, sourceOf } from "./form/table-kind";
import { cleanText } from "./form/table-text";
import { CALCULATE } from "./jobs/calculate";
import { CHECK } from "./jobs/check";
import { LEDGER } from "./jobs/ledger";
import { SCHEDULE } from "./jobs/schedule";
import { Locale, usableTag } from "./locale";

const KEY = "excel-interest";

/** Raise it, and add a migration and a fixture, whenever a field is renamed or changes its meaning. */
const VERSION = 1;

export const LONGEST_SYMBOL = 5;

const FIELDS = { calculate: CALCULATE.fields, schedule: SCHEDULE.fields, check: CHECK.fields, ledger: LEDGER.fields };

export type JobName = keyof typeof FIELDS;

/** What survives closing the pane. Links to cells do not: they belong to one workbook. */
export interface Saved {
  readonly job: JobName;
  /** Undefined until the user chooses one. */
  readonly currency: string | undefined;
  readonly texts: Readonly<Record<JobName, Texts>>;
}

type Stored = Readonly<Record<string, unknown>>;

type Store = Pick<Storage, "getItem" | "setItem">;

function asRecord(value: unknown): Stored {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function readStored(store: () => Store): Stored {
  try {
    return asRecord(JSON.parse(store().getItem(KEY) ?? ""));
  } catch {
    return {};
  }
}

/** Text as `locale` would type it, if it was typed in `typedIn` and would now mean something else. */
function rewritten(
  { read, write, table }: Field<unknown>,
  text: string,
  choices: Choices,
  typedIn: ReadContext,
  locale: Locale,
): string | undefined {
  const contexts = [typedIn, locale.context];
  if (table) {
    const [then, now] = contexts.map((context) =>
      attempt(() => table.read(...sourceOf(text, undefined, context), choices)),
    );
    return then instanceof InterestError || isSameTable(table, then!, now!)
      ? undefined
      : cleanText(table.toTable(then!), locale);
  }
  const [then, now] = contexts.map((context) => attempt(() => read(text, context)));
  return then instanceof InterestError || JSON.stringify(then) === JSON.stringify(now)
    ? undefined
    : write?.(then, locale);
}

/** A field's text and, for a table, its choices. 50.000 and 03/04/2025 mean other things in another locale. */
function restore(key: string, field: Field<unknown>, stored: Stored, typedIn: Locale, locale: Locale): Texts {
  const [text, choices] = [stored[key], stored[choicesKey(key)]];
  if (typeof text !== "string") {
    const { initial, write, read } = field;
    return { [key]: initial && write ? write(read(initial, { epoch: 0 }), locale) : initial };
  }
  const kept = field.table && typeof choices === "string" && choices !== "" ? { [choicesKey(key)]: choices } : {};
  const changed =
    typedIn.tag !== locale.tag && rewritten(field, text, parseChoices(kept[choicesKey(key)]), typedIn.context, locale);
  return changed ? { [key]: changed } : { [key]: text, ...kept };
}

/** Whatever is missing or damaged falls back to its default, field by field. */
function savedIn(found: Stored, tag: string): Saved {
  const { job, currency, locale: storedTag, texts } = found.version === VERSION ? found : asRecord(undefined);
  const typedIn = new Locale((typeof storedTag === "string" && usableTag(storedTag)) || tag, "");
  const locale = new Locale(tag, "");
  const names = Object.keys(FIELDS) as JobName[];
  const textsOf = (name: JobName): Texts => {
    const stored = asRecord(asRecord(texts)[name]);
    const fields = Object.entries<Field<unknown>>(FIELDS[name]);
    return Object.fromEntries(
      fields.flatMap(([key, field]) => Object.entries(restore(key, field, stored, typedIn, locale))),
    );
  };
  return {
    job: names.find((name) => name === job) ?? "calculate",
    currency: typeof currency === "string" ? currency.slice(0, LONGEST_SYMBOL) : undefined,
    texts: Object.fromEntries(names.map((name) => [name, textsOf(name)])) as Saved["texts"],
  };
}

export function load(tag: string, store: () => Store = () => localStorage): Saved {
  return savedIn(readStored(store), tag);
}

export type Change = Partial<Omit<Saved, "texts">> & { readonly texts?: Partial<Saved["texts"]> };

/**
 * Saves one change over what is stored now, since a pane in another workbook shares the storage. False if storage is
 * off or full, or holds a later release's data, which is left as it is.
 */
export function save(change: Change, tag: string, store: () => Store = () => localStorage): boolean {
  const found = readStored(store);
  if (typeof found.version === "number" && found.version > VERSION) return false;
  const current = savedIn(found, tag);
  const saved = { version: VERSION, locale: tag, ...current, ...change, texts: { ...current.texts, ...change.texts } };
  try {
    store().setItem(KEY, JSON.stringify(saved));
    return true;
  } catch {
    return false;
  }
}
