import { type Cause, findCauses, type RateChange } from "../../../core/checks/causes";
import { expectationOf, VARIANTS } from "../../../core/checks/expected";
import { type Jump, jumpsIn } from "../../../core/checks/footing";
import type { Method } from "../../../core/checks/methods";
import { reconcile, type Reconciliation } from "../../../core/checks/reconcile";
import { conventionNamed } from "../../../core/conventions/table";
import { RECONCILE_OPTIONS } from "../../../input/options/check-options";
import { reconciliationTable } from "../../../output/check-tables";
import { call } from "../../../output/formula";
import { field } from "../../form/field";
import { dateKind, LOAN_AMOUNT, LOAN_CONVENTION, RATE } from "../../form/field-kinds";
import type { Form, Outcome } from "../../form/form";
import { type Job, type Output, tableOutput } from "../../form/job";
import { RATE_CHANGES } from "../../form/table-kinds";
import { HISTORY } from "./history";

const FIELDS = {
  amount: field({ ...LOAN_AMOUNT, knownAs: "principal" }, "250000"),
  rate: field(RATE, "7.25"),
  start: field(dateKind("start date")),
  lines: field(
    { ...HISTORY, knownAs: "history" },
    "Start; End; Interest\n2025-01-01; 2025-02-01; 1560.76\n2025-02-01; 2025-03-01; 1409.72",
  ),
  convention: field(LOAN_CONVENTION),
  rateChanges: field(RATE_CHANGES),
};

const USUAL = (["ACT/360", "ACT/365F", "30/360 US"] as const).map(conventionNamed);

export interface Finding extends Reconciliation {
  /** The fields that the history leaves unused, since it has its own. */
  readonly hasOwn: Readonly<Record<"amount" | "rate" | "start", boolean>>;
  readonly wasChosen: boolean;
  readonly causes: ReadonlyMap<number, Cause>;
  readonly rateChanges: readonly RateChange[];
  readonly jumps: readonly Jump[];
  /** Where no line matches: on the nearest method, and then the usual ones. */
  readonly impliedRates: readonly { readonly method: Method; readonly rate: number }[];
  readonly outputs: readonly Output[];
}

/** The one rate at which a method would give the total that was charged. */
function impliedRate(method: Method, { lines, terms }: Reconciliation): number {
  const unrounded = { ...terms, decimals: 8, spread: 0, rateChanges: undefined };
  const expectation = expectationOf({ ...method, roundPerDiem: false }, unrounded, lines[0]!.line.from);
  const charged = lines.reduce((sum, { line }) => sum + line.charged, 0);
  return charged / lines.reduce((sum, { line }) => sum + expectation({ ...line, rate: 1 }, VARIANTS.usual)!, 0);
}

function impliedRatesOf(found: Reconciliation): Finding["impliedRates"] {
  const best = found.methods[0]!;
  if (best.rowsMatched > 0) return [];
  const usual = USUAL.filter((convention) => convention !== best.convention || best.countEnd);
  return [best, ...usual.map((convention) => ({ convention, countEnd: false, roundPerDiem: false }))]
    .map((method) => ({ method, rate: impliedRate(method, found) }))
    .filter(({ rate }) => Number.isFinite(rate));
}

function run(form: Form<typeof FIELDS>): Outcome<Finding> {
  const statement = form.read("lines", { principal: form.peek("amount"), start: form.peek("start") }) as
    ReturnType<typeof HISTORY.read> | undefined;
  const [first] = statement?.rows ?? [];
  const isPeriods = statement?.shape === "periods";
  const hasOwn = {
    amount: first?.balance !== undefined && (isPeriods || statement!.balanceTitle === "opening"),
    rate: statement?.rows.every(({ rate, interest }) => rate !== undefined || interest === undefined) ?? false,
    start: isPeriods,
  };
  const opensItself = statement?.shape === "schedule" && first?.interest === undefined && first?.balance !== undefined;
  const isUsed = {
    // Even beside the history's own, the amount helps to tell opening balances from closing ones.
    amount: !(hasOwn.amount || opensItself) || form.peek("amount") !== undefined,
    rate: !hasOwn.rate,
    start: statement !== undefined && !isPeriods && (!opensItself || form.has("start")),
    convention: form.has("convention"),
  };
  const given = <Key extends keyof typeof isUsed>(key: Key): ReturnType<typeof form.read<Key>> | undefined =>
    isUsed[key] ? form.read(key) : undefined;
  const claim = {
    principal: given("amount"),
    rate: given("rate"),
    start: given("start"),
    convention: given("convention"),
  };
  const options = form.options(RECONCILE_OPTIONS, ["rateChanges"]);

  return form.outcome(() => {
    const found = reconcile(statement!, claim, options.values);
    const causes = findCauses(found);
    const changes = [...new Set(causes.values())].flatMap((cause) =>
      cause.kind === "rate change" ? cause.change : [],
    );
    const [amount, rate, start, convention] = (["amount", "rate", "start", "convention"] as const).map((key) =>
      isUsed[key] ? form.argument(key) : "",
    );
    const pairs = options.args();
    const formula = call(
      "INTEREST.RECONCILE",
      amount,
      rate,
      start,
      form.argument("lines"),
      convention || undefined,
      ...pairs,
    );
    return {
      ...found,
      hasOwn,
      wasChosen: isUsed.convention,
      causes,
      rateChanges: changes,
      jumps: jumpsIn(statement!, found.balancesAre),
      impliedRates: impliedRatesOf(found),
      outputs: [tableOutput("The lines", reconciliationTable(found), formula)],
    };
  });
}

export const STATEMENT: Job<typeof FIELDS, Finding> = { fields: FIELDS, run };
