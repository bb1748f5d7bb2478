import { AMBIGUOUS_NAMES, CONVENTIONS, USED_BY } from "../../src/core/conventions/table";
import { listOf } from "../../src/input/kinds";
import { CONVENTIONS_COLUMNS } from "../../src/output/interest-tables";
import { tableOf } from "../../src/output/table";
import { markdownTable } from "./markdown";

export function conventionsPage(): string {
  const { titles, rows } = tableOf(CONVENTIONS_COLUMNS, CONVENTIONS);
  const usedBy = CONVENTIONS.flatMap(({ name }) => (USED_BY[name] ? [[name, USED_BY[name]]] : []));
  const ambiguous = Object.entries(AMBIGUOUS_NAMES).map(
    ([name, meanings]) => `- "${name}" may mean ${listOf(meanings)}.`,
  );
  return `# Day-count conventions

Interest is principal × annual rate × a fraction of a year, and a convention says how to find the fraction. A period
counts its first day and not its last. The \`count_end\` option counts the last too, by moving the end one day later.

"30-day months" count 360 × years + 30 × months + the difference of the two days of the month, after the changes given.

${markdownTable(titles, rows)}

## Who uses which

Your contract decides. These are only habits.

${markdownTable(["Convention", "Often used by"], usedBy)}

## Names

Names ignore case, spaces and punctuation, and take Actual, ACT and A alike, so FpML's \`ACT/365.FIXED\` works. Plain
\`30/360\` is 30/360 US here, as American lenders mean it; in an ISDA or FpML document it means 30/360 BOND. Two names
differ so much between systems that they are refused:

${ambiguous.join("\n")}

## Disputed readings

- **30/360 US** always applies its February rules. Some systems apply them only to loans that pay at months' ends; for
  the others, use 30/360 BOND.
- **ACT/ACT AFB** counts years back by plain subtraction, so 2004-02-28 to 2008-02-28 is 4. QuantLib counts back to a
  29 February where there is one.
- **1/1** counts any period as one day of a one-day year. All of it falls at the start, so a later rate change or
  compounding step has no effect.
- **BUS/252** has no calendar built in. Give the \`holidays\` option.
`;
}
