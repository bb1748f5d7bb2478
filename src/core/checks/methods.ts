// The ways in which a lender may work out a line's interest, likeliest first.
import type { Convention } from "../conventions/convention";
import { conventionNamed, CONVENTIONS } from "../conventions/table";
import { type LoanConvention, nameOfConvention, PERIODIC } from "../loans/loan";
import type { RoundingMode } from "../numbers/rounding";

export interface Method {
  readonly convention: LoanConvention;
  readonly countEnd: boolean;
  readonly roundPerDiem: boolean;
  readonly rounding?: RoundingMode;
  /** Times a year that PERIODIC's rate compounds. */
  readonly compounding?: 2;
}

const COMMONEST = (["ACT/360", "ACT/365F", "30/360 US", "ACT/ACT ISDA"] as const).map(conventionNamed);

/** Those that need no options. */
export const PLAIN_CONVENTIONS: readonly Convention[] = [...new Set([...COMMONEST, ...CONVENTIONS])].filter(
  (convention) => !convention.needs,
);

function adjustments({ countEnd, roundPerDiem }: Method): number {
  return Number(countEnd) + Number(roundPerDiem);
}

export const DAY_COUNT_METHODS = PLAIN_CONVENTIONS.flatMap((convention) =>
  [false, true].flatMap((roundPerDiem) => [false, true].map((countEnd) => ({ convention, countEnd, roundPerDiem }))),
).sort((a, b) => adjustments(a) - adjustments(b));

const BY_THE_PERIOD: Method = { convention: PERIODIC, countEnd: false, roundPerDiem: false };
const TO_THE_NEAREST = [...DAY_COUNT_METHODS, BY_THE_PERIOD];

export const METHODS: readonly Method[] = [
  ...TO_THE_NEAREST,
  ...TO_THE_NEAREST.map((method): Method => ({ ...method, rounding: "down" })),
  { ...BY_THE_PERIOD, compounding: 2 },
];

export function nameOfMethod({
  convention,
  countEnd,
  roundPerDiem,
  rounding = "half-up",
  compounding,
}: Method): string {
  return [
    nameOfConvention(convention),
    compounding && "compounded semiannually",
    countEnd && "end counted",
    roundPerDiem && "per diem rounded",
    rounding !== "half-up" && `rounded ${rounding}`,
  ]
    .filter(Boolean)
    .join(", ");
}
