import fc from "fast-check";
import { audit } from "../../src/audit";
import * as any from "../support/arbitraries";
import { bookOf, cellIn, valueIn } from "../support/books";
import { iso } from "../support/dates";

/** The time as factors, the convention, and whether the end counts. */
const TIMES = [
  [["*(D2-C2)", "/360"], "ACT/360", false],
  [["*(D2-C2+1)", "/365"], "ACT/365F", true],
  [["*(+D2+1-C2)", "*(1/365.25)"], "ACT/365.25", true],
  [["*DAYS(D2,C2)", "/365"], "ACT/365F", false],
  [["*SUM(D2-C2)", "/Terms!$B$1"], "ACT/360", false],
  [["*YEARFRAC(C2,D2,2)"], "ACT/360", false],
  [["*YEARFRAC(C2,D2,3)"], "ACT/365F", false],
  [["*YEARFRAC(C2,D2,4)"], "30E/360", false],
  [["*DAYS360(C2,D2,TRUE)", "/360"], "30E/360", false],
];
const RATES = [["*B2"], ["*+B2"], ["*(B2+0.5%)"], ["*0.07"], ["*G2%"], ["*G2", "/100"]];
const WRAPPERS = [
  "x",
  "-(x)",
  "ROUND(x,2)",
  "ROUNDDOWN(x,0)",
  'IF(D2="","",x)',
  "IFERROR(ROUND(x,2),0)",
  "A2+x",
  "SUM(x)",
];

/** Starts with a factor that multiplies, where there is one. */
const joined = (factors) => (factors[0][0] === "*" ? factors.join("").slice(1) : `1${factors.join("")}`);

const shape = fc
  .tuple(fc.constantFrom(...TIMES), fc.constantFrom(...RATES))
  .chain(([[time, convention, countEnd], rate]) => {
    const factors = ["*A2", ...rate, ...time];
    return fc.record({
      expected: fc.constant({ convention, countEnd }),
      order: fc.shuffledSubarray(factors, { minLength: factors.length }),
      inHelper: fc.nat(2),
      inBrackets: fc.nat(2),
      wrapper: fc.constantFrom(...WRAPPERS),
    });
  });

const line = fc
  .tuple(
    fc.integer({ min: 1000, max: 2e6 }),
    fc.integer({ min: 50, max: 1900 }),
    any.day,
    fc.integer({ min: 2, max: 800 }),
  )
  .map(([principal, points, start, days]) => [
    principal,
    `${points / 100}%`,
    iso(start),
    iso(start + days),
    "^",
    "^",
    points / 100,
  ]);

test("any interest formula is found with its convention, and its rewrite gives the same figures", () => {
  fc.assert(
    fc.property(
      shape,
      fc.array(line, { minLength: 1, maxLength: 3 }),
      ({ expected, order, inHelper, inBrackets, wrapper }, lines) => {
        // A helper of the amount in hundreds is read as an amount.
        fc.pre(!order.slice(0, inHelper).includes("/100") || order.slice(0, inHelper).includes("*G2"));
        const helper = inHelper > 0 ? `=${joined(order.slice(0, inHelper))}` : "=0";
        const rest = order.slice(inHelper);
        const grouped = inBrackets > 0 ? [`*(${joined(rest.slice(0, inBrackets))})`, ...rest.slice(inBrackets)] : rest;
        const formula = `=${wrapper.replace("x", joined([...grouped, ...(inHelper > 0 ? ["*E2"] : [])]))}`;
        const header = ["Principal", "Rate", "From", "To", "Working", "Interest", "Rate in percent"];
        const book = bookOf({
          Loans: [header, lines[0].with(4, helper).with(5, formula), ...lines.slice(1)],
          Terms: [["Year", 360]],
        });

        const findings = audit(book).findings.filter(({ kind }) => kind === "interest");
        expect([formula, helper, findings]).toMatchObject([
          formula,
          helper,
          [{ ...expected, area: { column: 5, rows: lines.length }, rewrite: expect.anything() }],
        ]);
        lines.forEach((_, index) => {
          const rewritten = valueIn(book, book.sheets[0], index + 1, 5, findings[0].rewrite.r1c1);
          expect(rewritten).toBeCloseTo(cellIn(book.sheets[0], `F${index + 2}`).value, 6);
        });
      },
    ),
    { numRuns: 600 },
  );
});
