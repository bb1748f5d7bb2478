import type { ReactElement } from "react";
import { ConventionNeeds, RateChangesField } from "../../components/accrual-fields";
import { COMPOUNDINGS } from "../../components/choices";
import { ConventionField } from "../../components/ConventionField";
import { DataTable } from "../../components/DataTable";
import { CheckField, ChoiceField, DateField, MoneyField, RateField } from "../../components/fields";
import { Insert } from "../../excel/Insert";
import { Columns, Facts, Headline } from "../../components/layout";
import { MoreOptions } from "../../components/MoreOptions";
import { TableField } from "../../components/TableField";
import { UseSelection } from "../../excel/UseSelection";
import { useEnvironment } from "../../setting/environment";
import type { Links } from "../../form/field";
import { type JobProps, useForm } from "../../form/use-form";
import { type Balance, LEDGER, unusedBy } from "./job";

const ALLOCATIONS = {
  "": "Fees, interest, principal",
  "interest, fees, principal": "Interest, fees, principal",
  "interest, principal, fees": "Interest, principal, fees",
  "fees, principal, interest": "Fees, principal, interest",
  "principal, interest, fees": "Principal, interest, fees",
  "principal, fees, interest": "Principal, fees, interest",
};

export function Ledger(props: JobProps): ReactElement {
  const form = useForm(LEDGER, props);
  const { bind, problem, result } = form;
  const inputs = (
    <>
      <UseSelection
        form={form}
        into={["amount", "rate", "start", "convention", "asOf"]}
        label="Use selection for the loan"
      />
      <div className="pair">
        <MoneyField label="Loan amount" {...bind("amount")} />
        <RateField label="Annual interest rate" {...bind("rate")} />
        <DateField label="Start date" {...bind("start")} />
        <DateField label="Owed on" {...bind("asOf")} />
      </div>
      <ConventionField {...bind("convention")} />
      <ConventionNeeds form={form} except={unusedBy(bind("convention").value)} />
      <TableField
        label="Transactions"
        rows={5}
        hint="Paste the lender's history, or type a date and an amount on each line."
        {...form.bindTable("transactions")}
      />
      <MoreOptions form={form} keys={["allocation", "compounding", "roundPerDiem", "rateChanges"]}>
        <ChoiceField label="A payment goes to" choices={ALLOCATIONS} {...bind("allocation")} />
        <ChoiceField
          label="Compounding"
          hint="With none, unpaid interest earns no interest"
          choices={COMPOUNDINGS}
          {...bind("compounding")}
        />
        <CheckField label="Round each day's interest to the cent" {...bind("roundPerDiem")} />
        <RateChangesField {...form.bindTable("rateChanges")} />
      </MoreOptions>
    </>
  );
  return (
    <Columns inputs={inputs} problem={problem}>
      {result && <Results balance={result} links={props.inputs.links} />}
    </Columns>
  );
}

function Results({ balance, links }: { balance: Balance; links: Links }): ReactElement {
  const { locale } = useEnvironment();
  const { asOf, owed, closing, leftOut } = balance;
  return (
    <>
      <div className="card stack">
        <Headline
          label={`${owed < 0 ? "Overpaid, as of" : "Owed on"} ${locale.date(asOf)}`}
          figure={locale.money(owed)}
        />
        <Facts
          facts={[
            ["Principal", locale.money(closing.principal)],
            ["Unpaid interest", locale.money(closing.unpaidInterest)],
            ["Unpaid fees", locale.money(closing.unpaidFees)],
          ]}
        />
        {leftOut > 0 && (
          <p className="quiet">Transactions after that date, and so left out: {locale.number(leftOut)}.</p>
        )}
      </div>
      <Insert outputs={balance.outputs} links={links} />
      <h2>The ledger</h2>
      <DataTable
        label="Rows of the ledger"
        table={balance.table}
        file="ledger.csv"
        first={["Date", "Type", "Amount", "To interest", "To principal"]}
      />
    </>
  );
}
