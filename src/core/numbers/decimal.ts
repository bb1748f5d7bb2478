// The little decimal arithmetic that ties need. A general library would take a twelfth of the functions' size limit.

/** `up` is away from zero and `down` is towards it, as in ROUNDUP and ROUNDDOWN. */
export type RoundingMode = "half-up" | "half-even" | "up" | "down";

/** Enough that an amount times a rate times a day count is never rounded. */
const DIGITS = 64;

const powersOfTen: bigint[] = [];
const tenTo = (power: number): bigint => (powersOfTen[power] ??= 10n ** BigInt(power));
const sizeOf = (whole: bigint): bigint => (whole < 0n ? -whole : whole);
const lengthOf = (whole: bigint): number => String(sizeOf(whole)).length;

/** Drops the last `count` digits. */
function shortened(whole: bigint, count: number, mode: RoundingMode): bigint {
  const [size, unit] = [sizeOf(whole), tenTo(count)];
  const kept = size / unit;
  const twiceRest = 2n * (size - kept * unit);
  const isPastHalf = twiceRest > unit || (twiceRest === unit && (mode === "half-up" || kept % 2n === 1n));
  const rounded = kept + BigInt(mode === "up" ? twiceRest > 0n : mode !== "down" && isPastHalf);
  return whole < 0n ? -rounded : rounded;
}

type Operand = Exact | number;

const exactOf = (value: Operand): Exact => (typeof value === "number" ? Exact.parse(String(value)) : value);

/** `whole` × 10^`exponent`, to 64 significant digits. */
export class Exact {
  constructor(
    private readonly whole: bigint,
    private readonly exponent = 0,
  ) {
    const excess = sizeOf(whole) < tenTo(DIGITS) ? 0 : lengthOf(whole) - DIGITS;
    if (excess > 0) [this.whole, this.exponent] = [shortened(whole, excess, "half-up"), exponent + excess];
  }

  /** Text as JavaScript prints a number. */
  static parse(text: string): Exact {
    const [digits = "", exponent = 0] = text.split("e");
    const [whole = "", places = ""] = digits.split(".");
    return new Exact(BigInt(whole + places), Number(exponent) - places.length);
  }

  get sign(): number {
    return Math.sign(Number(this.whole));
  }

  plus(operand: Operand): Exact {
    const other = exactOf(operand);
    if (this.whole === 0n || other.whole === 0n) return this.whole === 0n ? other : this;
    const [high, low] = this.exponent > other.exponent ? [this, other] : [other, this];
    const gap = high.exponent - low.exponent;
    return gap > 3 * DIGITS ? high : new Exact(high.whole * tenTo(gap) + low.whole, low.exponent);
  }

  minus(operand: Operand): Exact {
    const { whole, exponent } = exactOf(operand);
    return this.plus(new Exact(-whole, exponent));
  }

  times(operand: Operand): Exact {
    const { whole, exponent } = exactOf(operand);
    return new Exact(this.whole * whole, this.exponent + exponent);
  }

  div(operand: Operand): Exact {
    const { whole, exponent } = exactOf(operand);
    const shift = DIGITS + 1 + lengthOf(whole) - lengthOf(this.whole);
    return new Exact((this.whole * tenTo(shift)) / whole, this.exponent - exponent - shift);
  }

  /** To a whole power, from 0 up. */
  pow(power: number): Exact {
    if (power < 2) return power === 1 ? this : ONE;
    const half = this.times(this).pow(Math.floor(power / 2));
    return power % 2 === 1 ? half.times(this) : half;
  }

  exp(): Exact {
    // The series is short for a small exponent.
    const parts = Math.ceil(Math.abs(this.toNumber())) + 1;
    const small = this.div(parts);
    let sum = ONE;
    for (let term = 52; term > 0; term--) sum = sum.times(small).div(term).plus(ONE);
    return sum.pow(parts);
  }

  /** As a whole number of units of `places` decimals. */
  inUnits(places: number, mode: RoundingMode = "half-up"): bigint {
    const shift = this.exponent + places;
    return shift >= 0 ? this.whole * tenTo(shift) : shortened(this.whole, Math.min(-shift, DIGITS + 2), mode);
  }

  rounded(places: number, mode?: RoundingMode): Exact {
    return this.exponent + places >= 0 ? this : new Exact(this.inUnits(places, mode), -places);
  }

  /** Never -0, which a caller could print as "-0.00". */
  toNumber(): number {
    return Number(`${this.whole}e${this.exponent}`) + 0;
  }
}

export const ZERO = new Exact(0n);
export const ONE = new Exact(1n);
