import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { RateChange } from "../../../core/checks/causes";
import { PLAIN_CONVENTIONS } from "../../../core/checks/methods";
import { PERIODIC } from "../../../core/loans/loan";
import { RATE_COLUMNS } from "../../../output/read-tables";
import { tableOf } from "../../../output/table";
import { RateChangesField } from "../../components/accrual-fields";
import { conventionLabel } from "../../components/convention-label";
import { ChoiceField, DateField, MoneyField, RateField } from "../../components/fields";
import { Columns, Facts, Headline, Notice } from "../../components/layout";
import { MoreOptions } from "../../components/MoreOptions";
import { TableField } from "../../components/TableField";
import { Insert } from "../../excel/Insert";
import { choicesKey } from "../../form/table-kind";
import { cleanText } from "../../form/table-text";
import { type JobProps, useForm } from "../../form/use-form";
import { useEnvironment } from "../../setting/environment";
import type { Report } from "../../sheet/handout";
import { LOAN_LABELS } from "../../sheet/labels";
import { Printed } from "../../sheet/Printed";
import { type Finding, STATEMENT } from "./job";
import { Lines } from "./Lines";
import { briefOf, jumpsText, labelOf, rateChangeText, rivalsOf, verdictOf } from "./text";

const CONVENTIONS = {
  "": "Find it",
  ...Object.fromEntries(
    [...PLAIN_CONVENTIONS.map(({ name }) => name), PERIODIC].map((name) => [name, conventionLabel(name)]),
  ),
};

const REPORT: Report<Finding> = {
  title: "Statement check",
  labels: { ...LOAN_LABELS, convention: ["Convention"], rateChanges: ["Rate changes"] },
  always: ["amount", "rate", "start"],
  method: () =>
    "Each charge of interest is set against what one method gives on the lender's own balance for that line.",
};

const BALANCES = {
  opening: "Each balance is read as the one before its line.",
  closing: "Each balance is read as the one after its line.",
  repayments: "Principal is read as what each line repaid.",
};

export function Statement(props: JobProps): ReactElement {
  const { locale } = useEnvironment();
  const form = useForm(STATEMENT, props);
  const { bind, problem, result } = form;
  const hint = (key: keyof Finding["hasOwn"], otherwise?: string): string | undefined =>
    result?.hasOwn[key] ? "The lines have their own" : otherwise;

  function addRate({ until, ...change }: RateChange): void {
    const added = until ? [change, until] : [change];
    const kept = (result!.terms.rateChanges ?? []).filter(({ date }) => added.every((each) => each.date !== date));
    const rows = [...kept, ...added].sort((a, b) => a.date - b.date).map((each) => ({ ...each, row: 0 }));
    form.change({
      rateChanges: cleanText(tableOf(RATE_COLUMNS.slice(0, -1), rows), locale),
      [choicesKey("rateChanges")]: "",
    });
  }

  const inputs = (
    <>
      <TableField
        label="Statement lines"
        rows={5}
        hint="Paste a statement, a schedule or an account's history, with its header."
        {...form.bindTable("lines")}
      />
      <div className="pair">
        <MoneyField label="Loan amount" hint={hint("amount", "Owed before the first line")} {...bind("amount")} />
        <RateField label="Annual interest rate" hint={hint("rate")} {...bind("rate")} />
        {!result?.hasOwn.start && !form.errors.lines && (
          <DateField label="Start date" hint="When that amount was owed" {...bind("start")} />
        )}
      </div>
      <MoreOptions form={form} keys={["convention", "rateChanges"]}>
        <ChoiceField label="The lender's convention" choices={CONVENTIONS} {...bind("convention")} />
        <RateChangesField {...form.bindTable("rateChanges")} />
      </MoreOptions>
    </>
  );
  return (
    <Columns inputs={inputs} problem={problem}>
      {result && (
        <>
          <Printed report={REPORT} form={form} texts={props.inputs.texts} />
          <Verdict finding={result} onAddRate={addRate} />
          <Lines finding={result} />
          <Rivals finding={result} />
          <Insert outputs={result.outputs} links={props.inputs.links} />
        </>
      )}
    </Columns>
  );
}

function Verdict({ finding, onAddRate }: { finding: Finding; onAddRate: (change: RateChange) => void }): ReactElement {
  const { locale } = useEnvironment();
  const { methods, lines, impliedRates, rateChanges, balancesAre, hasOwn, wasChosen } = finding;
  const best = methods[0]!;
  const isFound = 2 * best.rowsMatched > lines.length || (best.rowsMatched > 1 && rateChanges.length > 0);
  const label = wasChosen ? "Checked against" : isFound ? "The lender's method" : "No exact match. The nearest";
  return (
    <div className={`card stack ${isFound ? "" : "unmatched"}`}>
      <Headline label={label} figure={labelOf(best)} brief={briefOf(finding, locale)} />
      <p className="verdict">{verdictOf(finding, locale)}</p>
      {finding.jumps.length > 0 && <Notice intent="warning">{jumpsText(finding, locale)}</Notice>}
      {rateChanges.map((change) => (
        <div key={change.date} className="buttons">
          <p>{rateChangeText(change, locale)}</p>
          {!hasOwn.rate && <Button onClick={() => onAddRate(change)}>Add this rate change</Button>}
        </div>
      ))}
      {impliedRates.length > 0 && (
        <div>
          <h2>The rate that the charge implies</h2>
          <Facts
            facts={impliedRates.map(({ method, rate }) => [
              `On ${labelOf(method)}${method.countEnd ? ", end counted" : ""}`,
              locale.percent(rate, 4),
            ])}
          />
        </div>
      )}
      <p className="quiet">
        {best.rowsMatched < lines.length && "A difference need not be an error: the contract may provide for it. "}
        {best.convention === PERIODIC ? "Every period is charged alike, whatever its days." : best.convention.rule}{" "}
        {balancesAre && BALANCES[balancesAre]}
      </p>
    </div>
  );
}

function Rivals({ finding }: { finding: Finding }): ReactElement | null {
  const rivals = rivalsOf(finding);
  if (rivals.length === 0) return null;
  return (
    <div className="stack tight">
      <h2>Other methods fit these lines as well</h2>
      <ul className="quiet plain-list">
        {rivals.map(([line, methods]) => (
          <li key={line}>
            <b>{line}</b> would tell it from {methods}.
          </li>
        ))}
      </ul>
    </div>
  );
}
