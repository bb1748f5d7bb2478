import type { ReactElement } from "react";
import { PERIODIC } from "../../../core/loans/loan";
import { ConventionNeeds, HolidaysField, RateChangesField } from "../../components/accrual-fields";
import { BalanceChart } from "./BalanceChart";
import { COMPOUNDINGS, FREQUENCIES } from "../../components/choices";
import { ConventionField } from "../../components/ConventionField";
import { DataTable } from "../../components/DataTable";
import { ChoiceField, DateField, MoneyField, RateField, TextField } from "../../components/fields";
import { Insert } from "../../excel/Insert";
import { Columns, Facts, Headline } from "../../components/layout";
import { MoreOptions } from "../../components/MoreOptions";
import { TableField } from "../../components/TableField";
import { UseSelection } from "../../excel/UseSelection";
import { useEnvironment } from "../../setting/environment";
import type { Links } from "../../form/field";
import { type JobProps, useForm } from "../../form/use-form";
import { type Repayments, SCHEDULE } from "./job";

const SIZINGS = {
  solved: "To clear the loan on its real dates",
  annuity: "By PMT, as US commercial lenders do",
  fixed: "A fixed amount",
};
const ROUNDINGS = { "half-up": "To the nearest cent", up: "Up", down: "Down" };
const BUSINESS_DAYS = {
  none: "Stays",
  following: "Moves to the next business day",
  "modified following": "Moves on, but not into the next month",
  preceding: "Moves to the business day before",
};
const APR_METHODS = { US: "US (Reg Z)", EU: "EU directives" };

const FOLDED = [
  "firstPayment",
  "sizing",
  "amortization",
  "interestOnly",
  "paymentRounding",
  "businessDay",
  "rateChanges",
  "extraPayments",
  "fees",
  "aprMethod",
] as const;

export function Schedule(props: JobProps): ReactElement {
  const form = useForm(SCHEDULE, props);
  const { bind, problem, result } = form;
  const convention = bind("convention").value;
  const shown = {
    compounding: convention === PERIODIC,
    fixedPayment: bind("sizing").value === "fixed",
    holidays: bind("businessDay").value !== "none" && convention !== "BUS/252",
  };
  const folded = [...FOLDED, ...(Object.keys(shown) as (keyof typeof shown)[]).filter((key) => shown[key])];
  const inputs = (
    <>
      <UseSelection form={form} into={["amount", "rate", "start", "payments", "convention"]} />
      <div className="pair">
        <MoneyField label="Loan amount" {...bind("amount")} />
        <RateField label="Annual interest rate" {...bind("rate")} />
        <TextField label="Number of payments" {...bind("payments")} />
        <ChoiceField label="Paid" choices={FREQUENCIES} {...bind("frequency")} />
      </div>
      <DateField label="Start date" {...bind("start")} />
      <ConventionField withPeriodic {...bind("convention")} />
      <ConventionNeeds form={form} except={["frequency", "couponDate"]} />
      <MoreOptions form={form} keys={folded}>
        <DateField label="First payment date" hint="One period after the start, if empty" {...bind("firstPayment")} />
        <ChoiceField label="The payment is set" choices={SIZINGS} {...bind("sizing")} />
        {shown.fixedPayment && <MoneyField label="Fixed payment" {...bind("fixedPayment")} />}
        <div className="pair">
          <TextField label="Amortized over" hint="Payments; more leaves a balloon" {...bind("amortization")} />
          <TextField label="Interest only for" hint="This many first payments" {...bind("interestOnly")} />
        </div>
        {shown.compounding && (
          <ChoiceField
            label="Compounding"
            hint="Twice a year for a Canadian mortgage"
            choices={COMPOUNDINGS}
            {...bind("compounding")}
          />
        )}
        <ChoiceField label="Round the payment" choices={ROUNDINGS} {...bind("paymentRounding")} />
        <ChoiceField label="A payment on a weekend or holiday" choices={BUSINESS_DAYS} {...bind("businessDay")} />
        {shown.holidays && <HolidaysField {...form.bindTable("holidays")} />}
        <RateChangesField {...form.bindTable("rateChanges")} />
        <TableField
          label="Extra payments"
          hint="A date and an amount on each line"
          placeholder="2026-01-01; 5000"
          {...form.bindTable("extraPayments")}
        />
        <div className="pair">
          <MoneyField label="Fees at the start" hint="Those that belong in the APR" {...bind("fees")} />
          <ChoiceField label="APR rules" choices={APR_METHODS} {...bind("aprMethod")} />
        </div>
      </MoreOptions>
    </>
  );
  return (
    <Columns inputs={inputs} problem={problem}>
      {result && <Results repayments={result} links={props.inputs.links} />}
    </Columns>
  );
}

function Results({ repayments, links }: { repayments: Repayments; links: Links }): ReactElement {
  const { locale } = useEnvironment();
  const { loan, rows, apr } = repayments;
  const last = rows.at(-1)!;
  const regular = rows.filter((row) => row.no !== undefined);
  const varies = regular.slice(0, -1).some((row) => row.payment !== repayments.payment);
  return (
    <>
      <div className="card stack">
        <Headline label={varies ? "First level payment" : "Payment"} figure={locale.money(repayments.payment)} />
        <Facts
          facts={[
            ["Total interest", locale.money(repayments.totalInterest)],
            ["Total of payments", locale.money(repayments.totalPaid)],
            [`APR (${repayments.aprMethod})`, apr === undefined ? "None of 0% or more" : locale.percent(apr, 3)],
            ["Payments made", locale.number(regular.length)],
            ["Last payment", [locale.money(last.payment), locale.date(last.date)]],
          ]}
        />
        <BalanceChart loan={loan} rows={rows} />
      </div>
      <Insert outputs={repayments.outputs} links={links} />
      <h2>The schedule</h2>
      <DataTable
        label="Rows of the schedule"
        table={repayments.table}
        file="schedule.csv"
        first={["Date", "Payment", "Interest", "Balance"]}
      />
    </>
  );
}
