import { TITLE_WORDS } from "./words";
import type { TitleTag } from "./words/language";

/** A column's title, and what its words say. */
export class Title {
  /** Whether every word is known, so that no other can change its meaning. */
  readonly known: boolean;
  private readonly tags: ReadonlySet<TitleTag>;

  constructor(readonly text: string) {
    const terms = TITLE_WORDS.parse(text);
    this.tags = new Set(terms.flatMap((term) => [...term]));
    this.known = terms.length > 0 && terms.every((term) => term.size > 0);
  }

  /** Whether it has any of these. */
  has(...tags: readonly TitleTag[]): boolean {
    return tags.some((tag) => this.tags.has(tag));
  }

  /** Whether it is made of these alone. */
  hasOnly(...tags: readonly TitleTag[]): boolean {
    return this.known && [...this.tags].every((tag) => tag === "filler" || tags.includes(tag));
  }
}

export const DATE_TAGS: readonly TitleTag[] = ["date", "effective", "from", "to", "period"];

export const FIGURE_TAGS: readonly TitleTag[] = [
  "amount",
  "value",
  "total",
  "payment",
  "paid",
  "debit",
  "credit",
  "advance",
  "fee",
  "extra",
  "principal",
  "interest",
  "balance",
  "rate",
  "benchmark",
  "fixing",
];
