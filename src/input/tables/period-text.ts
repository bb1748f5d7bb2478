import { looksLikeDate } from "../date";
import { monthNamed } from "./words";

const DASH = / ?[–—] ?| (?:-|to|through|thru|bis|au|al?|tot|t\/m) |(?<=\d{4})-(?=\p{L}{3}|\d\d?[./])/iu;
const FROM = /^(?:from|since|effective|vom|ab|seit|(?:à (?:compter|partir) )?du|del|desde(?: el)?|van(?:af)?) /iu;
const OPEN_END = /^(present|now|current|today|)$/i;
const DAY_AND_MONTH = /^(\d\d?\.? )?(\p{L}+)\.?( \d\d?)?$/u;

/** "1 January" or "January" with the year of the period's end, unless the period must cross a year end. */
function withYearOf(to: string, from: string): string {
  const [, day, name = "", dayAfter] = DAY_AND_MONTH.exec(from) ?? [];
  const [, lastName = "", year] = /(\p{L}+)\.?(?: \d\d?)?,? (\d{4})$/u.exec(to) ?? [];
  const month = monthNamed(name);
  return month > 0 && month <= monthNamed(lastName)
    ? `${day ?? dayAfter ?? 1} ${name} ${year}`.trim().replace(/ +/g, " ")
    : from;
}

/** The two dates of "Jan. 1, 2025–Mar. 31, 2025". The second may be open, or a month, and so no date. */
export function splitPeriod(text: string): [from: string, to: string] | undefined {
  const [first = "", to = "", ...more] = text
    .replace(FROM, "")
    .replace(/ onwards?$/i, "")
    .split(DASH);
  const from = withYearOf(to, first);
  const hasEnd = OPEN_END.test(to) ? first !== text : from !== first || looksLikeDate(to);
  return more.length === 0 && hasEnd && looksLikeDate(from) ? [from, to] : undefined;
}
