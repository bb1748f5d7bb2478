import { DATE_TAGS, FIGURE_TAGS, Title } from "../title";
import type { TitleTag } from "../words/language";

/** What a column of the lines under a header holds. */
export type Slot = "number" | "date" | "words" | "figure";

const SLOT_TAGS: Readonly<Record<Slot, readonly TitleTag[]>> = {
  number: ["number", "payment", "period"],
  date: [...DATE_TAGS, "booking", "due", "paid"],
  words: ["description", "type", "note", "status", "method"],
  figure: [...FIGURE_TAGS, "escrow", "number"],
};

const NOUNS = "balance rate interest principal escrow fee advance debit credit payment amount total date number".split(
  " ",
) as TitleTag[];

/** The nouns that make one title when they stand together, as "Payment Amount" does and "Payment Advance" does not. */
const PAIRS =
  /^(\w+ amount|total \w+|(principal|interest|escrow) (balance|payment)|interest rate|(payment|interest) (date|number)|debit credit)$/;

const MOST_WORDS = 24;

function fits(words: readonly string[], slot: Slot, hasBalance: boolean): boolean {
  const title = new Title(words.join(" "));
  const nouns = [...new Set(words.flatMap((word) => NOUNS.find((noun) => new Title(word).has(noun)) ?? []))];
  if (!title.has(...SLOT_TAGS[slot]) || (nouns.length > 1 && !PAIRS.test(nouns.join(" ")))) return false;
  if (slot === "words" && nouns.length > 0 && !new Title(words.at(-1)!).has(...SLOT_TAGS.words)) return false;
  // Without a balance, nothing would show which of the two a figure stood under.
  if (title.has("debit") && title.has("credit") && !hasBalance) return false;
  const [first, last] = [words[0]!, words.at(-1)!].map((word) => new Title(word)) as [Title, Title];
  const dangles =
    words.length > 1 &&
    (first.hasOnly("percent") || last.hasOnly("opening", "closing", "extra", "other", "from", "to"));
  return (
    !dangles &&
    (slot === "date" || !title.has("date")) &&
    (slot === "words" || !title.has("description", "type") || title.has("booking"))
  );
}

/** Divides a header into a title for each slot. A line that names no columns gives undefined. */
export function splitTitles(line: string, slots: readonly Slot[]): string[] | "unclear" | undefined {
  const whole = new Title(line);
  if (!whole.has(...DATE_TAGS) || !whole.has(...FIGURE_TAGS)) return undefined;
  const wide = line.trim().split(/ {2,}/);
  if (wide.length === slots.length) return wide;

  const words = line.trim().split(/ +/);
  const ways = (from: number, slot: number): string[][] => {
    if (slot === slots.length) return from === words.length ? [[]] : [];
    return [1, 2, 3, 4]
      .map((length) => words.slice(from, from + length))
      .filter((piece, index) => piece.length === index + 1 && fits(piece, slots[slot]!, whole.has("balance")))
      .flatMap((piece) => ways(from + piece.length, slot + 1).map((rest) => [piece.join(" "), ...rest]));
  };
  const found = words.length <= MOST_WORDS ? ways(0, 0) : [];
  return found.length === 1 ? found[0] : "unclear";
}
