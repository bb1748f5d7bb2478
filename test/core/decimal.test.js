import Decimal from "decimal.js";
import fc from "fast-check";
import { Exact } from "../../src/core/numbers/decimal";

const Reference = Decimal.clone({ precision: 120, minE: -9e15 });
const MODES = {
  "half-up": Decimal.ROUND_HALF_UP,
  "half-even": Decimal.ROUND_HALF_EVEN,
  up: Decimal.ROUND_UP,
  down: Decimal.ROUND_DOWN,
};

const decimal = fc
  .tuple(fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 63n), 10n ** 63n)), fc.integer({ min: -150, max: 150 }))
  .map(([whole, exponent]) => `${whole}e${exponent}`);

function expectNear(ours, reference, digits) {
  const error = new Reference(`${ours.whole}e${ours.exponent}`).minus(reference).abs();
  expect(error.lte(reference.abs().times(`1e-${digits}`))).toBe(true);
}

test.each(["plus", "minus", "times", "div"])("%s agrees with decimal.js to 63 digits", (operation) => {
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      fc.pre(operation !== "div" || !b.startsWith("0"));
      expectNear(Exact.parse(a)[operation](Exact.parse(b)), new Reference(a)[operation](b), 63);
    }),
    { numRuns: 500 },
  );
});

test("powers agree to 58 digits", () => {
  fc.assert(
    fc.property(fc.double({ min: -50, max: 50, noNaN: true }), fc.nat(10_000), (value, power) => {
      const base = (1 + value / 60).toString();
      expectNear(Exact.parse(base).pow(power), new Reference(base).pow(power), 58);
      expectNear(Exact.parse(String(value)).exp(), new Reference(value).exp(), 58);
    }),
  );
});

test.each(Object.keys(MODES))("rounding %s is decimal.js's, at ties too", (mode) => {
  const nearTie = fc.integer({ min: -3000, max: 3000 }).map((whole) => `${whole * 5}e-3`);
  fc.assert(
    fc.property(fc.oneof(decimal, nearTie), fc.constantFrom(0, 2, 15), (text, places) => {
      expect(Exact.parse(text).rounded(places, mode).toNumber()).toBe(
        new Reference(text).toDecimalPlaces(places, MODES[mode]).toNumber() + 0,
      );
    }),
    { numRuns: 500 },
  );
});
