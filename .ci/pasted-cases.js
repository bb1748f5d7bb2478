// Pastes the tables of an acceptance file into the pane's fields, under their locale. Run with tsx.
const { readFileSync } = require("node:fs");
const { Form } = require("../src/taskpane/form/form");
const { initialTexts } = require("../src/taskpane/form/field");
const { CALCULATE } = require("../src/taskpane/tabs/calculate/job");
const { LEDGER } = require("../src/taskpane/tabs/ledger/job");
const { STATEMENT } = require("../src/taskpane/tabs/statement/job");
const { Locale } = require("../src/taskpane/setting/locale");

/** For each function that a tab stands for: the tab, its fields from the arguments, and its figure. */
const TABS = {
  PAYOFF: [
    LEDGER,
    ([, , , table, convention, asOf]) => ({ transactions: table, convention, asOf }),
    ({ owed }) => owed,
  ],
  ACCRUED: [
    CALCULATE,
    ([, , , end, convention, ...rest]) => ({ end, convention, rateChanges: rest.at(-1) }),
    ({ interest }) => interest,
  ],
  RECONCILE: [STATEMENT, ([, , , lines]) => ({ lines }), ({ lines }) => lines.filter((line) => line.difference).length],
};

function faultIn({ fn, args, value = 0, orError }) {
  const [tab, fieldsOf, figureOf] = TABS[fn];
  const locale = new Locale({ tag: args.find((arg) => arg?.csv).locale }, "");
  const given = { amount: args[0], rate: `${args[1] * 100}%`, start: args[2], ...fieldsOf(args) };
  const texts = Object.entries(given).map(([key, each]) => [key, each.csv ?? String(each).replace("#", "")]);
  const form = new Form(tab.fields, { ...initialTexts(tab.fields), ...Object.fromEntries(texts) }, {}, locale.context);
  const { result, errors, problem, tables } = tab.run(form);
  // Pasted text never passes through Excel, so nothing is swapped.
  if (result) return figureOf(result) === value || value.error === "swap" ? "" : `gives ${figureOf(result)}`;
  const message = problem ?? Object.values(errors)[0];
  const allowed = value.error ?? orError;
  const isAsked = Object.values(tables).some(({ question }) => question);
  return allowed !== undefined && (isAsked || new RegExp(allowed, "i").test(message)) ? "" : message;
}

const cases = process.argv
  .slice(2)
  .flatMap((file) => readFileSync(file, "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line))
  .filter(({ fn, args }) => TABS[fn] && args.some((arg) => arg?.csv));
const faults = cases.flatMap((test) => [faultIn(test)].filter(Boolean).map((fault) => `  ${test.id}: ${fault}`));
console.log([`pasted: ${cases.length - faults.length} of ${cases.length}`, ...faults].join("\n"));
process.exitCode = faults.length === 0 && cases.length > 0 ? 0 : 1;
