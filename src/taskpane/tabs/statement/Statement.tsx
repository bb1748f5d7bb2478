import type { ReactElement } from "react";
import { DataTable } from "../../components/DataTable";
import { MoneyField, RateField } from "../../components/fields";
import { Insert } from "../../excel/Insert";
import { Columns, Facts, Fold, Headline } from "../../components/layout";
import { TableField } from "../../components/TableField";
import { conventionLabel } from "../../components/convention-label";
import { useEnvironment } from "../../setting/environment";
import type { Links } from "../../form/field";
import { type JobProps, useForm } from "../../form/use-form";
import { STATEMENT, type Finding } from "./job";
import { verdictOf } from "./text";

export function Statement(props: JobProps): ReactElement {
  const form = useForm(STATEMENT, props);
  const { bind, problem, result } = form;
  const inputs = (
    <>
      <p>Check a statement: find how the lender worked out the interest that it charged.</p>
      <div className="pair">
        <MoneyField
          label="Loan amount"
          hint={result?.ownBalances ? "The lines have their own" : undefined}
          {...bind("amount")}
        />
        <RateField
          label="Annual interest rate"
          hint={result?.ownRates ? "The lines have their own" : undefined}
          {...bind("rate")}
        />
      </div>
      <TableField
        label="Statement lines"
        rows={5}
        hint="Start, end and interest charged, with tabs, commas or semicolons between. Under a header, add Balance and Rate if they vary."
        {...form.bindTable("lines")}
      />
    </>
  );
  return (
    <Columns inputs={inputs} problem={problem}>
      {result && <Results finding={result} links={props.inputs.links} />}
    </Columns>
  );
}

function Results({ finding, links }: { finding: Finding; links: Links }): ReactElement {
  const { locale } = useEnvironment();
  const { matched, best, impliedRates, outputs } = finding;
  const name = conventionLabel(best.convention.name);
  return (
    <>
      <div className={`card stack ${matched ? "" : "unmatched"}`}>
        <Headline label={matched ? "The lender's method" : "No exact match. The nearest"} figure={name} />
        <div className="stack tight verdict">
          {verdictOf(finding, locale).map((text) => (
            <p key={text}>{text}</p>
          ))}
        </div>
        {impliedRates.length > 0 && (
          <div>
            <h2>The rate that the charge implies</h2>
            <Facts
              facts={impliedRates.map((implied) => [
                `On ${conventionLabel(implied.method.convention.name)}${implied.method.countEnd ? ", end counted" : ""}`,
                locale.percent(implied.rate, 4),
              ])}
            />
          </div>
        )}
      </div>
      <h2>Each line against {name}</h2>
      <DataTable label="Lines of the statement" table={finding.lines} />
      <Insert outputs={outputs} links={links} />
      <Fold title={matched ? "Every method that matches" : "The five nearest methods"}>
        <DataTable label="Methods" table={outputs[0]!.table} />
      </Fold>
    </>
  );
}
