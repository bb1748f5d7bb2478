import { InterestError } from "../../../core/errors";
import { type Loan, PERIODIC } from "../../../core/loans/loan";
import { schedule, type ScheduleRow } from "../../../core/loans/schedule";
import { addExactly } from "../../../core/numbers/exact";
import { apr, type AprMethod } from "../../../core/rates/apr";
import { oneWordOf } from "../../../input/kinds";
import { readAprMethod } from "../../../input/methods";
import { SCHEDULE_OPTIONS } from "../../../input/options/loan-options";
import { attempt } from "../../../input/reader";
import { SCHEDULE_COLUMNS } from "../../../output/loan-tables";
import { type Table, tableOf } from "../../../output/table";
import { field } from "../../form/field";
import {
  AMOUNT,
  dateKind,
  LOAN_AMOUNT,
  LOAN_CONVENTION,
  optionKind,
  PAYMENT_COUNT,
  RATE,
} from "../../form/field-kinds";
import type { Form, Outcome } from "../../form/form";
import { EXTRA_PAYMENTS } from "../../form/table-kinds";
import { type Argument, type Call, call } from "../../../output/formula";
import { ACCRUAL_FIELDS, figureOutput, type Job, keysAskedBy, type Output, tableOutput } from "../../form/job";

const { declared } = SCHEDULE_OPTIONS;

const FIELDS = {
  amount: field(LOAN_AMOUNT, "200000"),
  rate: field(RATE, "6"),
  start: field(dateKind("start date"), "2025-01-01"),
  payments: field(PAYMENT_COUNT, "360"),
  convention: field(LOAN_CONVENTION, PERIODIC),
  ...ACCRUAL_FIELDS,
  frequency: field(optionKind(declared.frequency), "monthly"),
  firstPayment: field(dateKind("first payment date")),
  sizing: field<"solved" | "annuity" | "fixed">(
    { read: oneWordOf(["solved", "annuity", "fixed"]), argument: (word) => word },
    "solved",
  ),
  fixedPayment: field(AMOUNT),
  amortization: field(PAYMENT_COUNT),
  interestOnly: field(optionKind(declared.interestOnly)),
  compounding: field(optionKind(declared.compounding), "none"),
  paymentRounding: field(optionKind(declared.paymentRounding), "half-up"),
  businessDay: field(optionKind(declared.businessDay), "none"),
  extraPayments: field(EXTRA_PAYMENTS),
  fees: field(AMOUNT),
  aprMethod: field<AprMethod>({ read: readAprMethod, argument: (method) => method }, "US"),
};

export interface Repayments {
  readonly loan: Loan;
  readonly rows: readonly ScheduleRow[];
  readonly table: Table;
  readonly payment: number;
  readonly totalInterest: number;
  readonly totalPaid: number;
  readonly aprMethod: AprMethod;
  /** Undefined where no rate of 0% or more fits. */
  readonly apr: number | undefined;
  readonly outputs: readonly Output[];
}

const NEEDS_VSTACK = "This formula uses VSTACK, which Office 2021 lacks. There, insert the value.";

const columnOf = (table: Argument, title: string): Call =>
  call("INDEX", table, 0, SCHEDULE_COLUMNS.findIndex(([each]) => each === title) + 1);

function run(form: Form<typeof FIELDS>): Outcome<Repayments> {
  const loan: Loan = {
    principal: form.read("amount"),
    rate: form.read("rate"),
    start: form.read("start"),
    payments: form.read("payments"),
    convention: form.read("convention"),
  };
  const movesDates = form.read("businessDay") !== "none";
  const keys = new Set([
    ...(["frequency", "firstPayment", "amortization", "interestOnly", "paymentRounding", "businessDay"] as const),
    ...(loan.convention === PERIODIC
      ? (["compounding"] as const)
      : keysAskedBy(loan.convention).filter((key) => key !== "couponDate")),
    ...(movesDates ? (["holidays"] as const) : []),
    ...(["rateChanges", "extraPayments"] as const),
  ]);
  const chosen = form.options(SCHEDULE_OPTIONS, [...keys]);
  const sizing = form.read("sizing");
  const payment = sizing === "fixed" ? form.read("fixedPayment") : sizing;
  const fees = form.has("fees") ? form.read("fees") : 0;
  const aprMethod = form.read("aprMethod");

  return form.outcome(() => {
    const { rows, payment: level } = schedule(loan, { ...chosen.values, payment });
    const table = tableOf(SCHEDULE_COLUMNS, rows);
    const totalInterest = rows.reduce((total, row) => addExactly(total, row.interest), 0);
    const atStart = [-loan.principal, fees].map((amount) => ({ date: loan.start, amount }));
    const found = attempt(() =>
      apr([...atStart, ...rows.map(({ date, payment: amount }) => ({ date, amount }))], aprMethod),
    );
    const rate = found instanceof InterestError ? undefined : found;

    const terms = (["amount", "rate", "start", "payments", "convention"] as const).map((key) => form.argument(key));
    const args = [...terms, ...chosen.args(), ...(payment === "solved" ? [] : ["payment", payment])];
    const body = call("INTEREST.SCHEDULE", ...args, "headers", false);
    const named = { variable: "loan" };
    const [amounts, dates] = [
      call("VSTACK", { negative: form.argument("amount") }, fees, columnOf(named, "Payment")),
      call("VSTACK", form.argument("start"), form.argument("start"), columnOf(named, "Date")),
    ];
    const aprCall = call("LET", named, body, call("INTEREST.APR", amounts, dates, aprMethod));
    return {
      loan,
      rows,
      table,
      payment: level,
      totalInterest,
      totalPaid: addExactly(loan.principal, totalInterest),
      aprMethod,
      apr: rate,
      outputs: [
        tableOutput("The schedule", table, call("INTEREST.SCHEDULE", ...args)),
        figureOutput("Payment", "money", level, call("INTEREST.PAYMENT", ...args)),
        figureOutput("Total interest", "money", totalInterest, call("SUM", columnOf(body, "Interest"))),
        ...(rate === undefined ? [] : [{ ...figureOutput("APR", "rate", rate, aprCall), caution: NEEDS_VSTACK }]),
      ],
    };
  });
}

export const SCHEDULE: Job<typeof FIELDS, Repayments> = { fields: FIELDS, run };
