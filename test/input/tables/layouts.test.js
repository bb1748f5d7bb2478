import fc from "fast-check";
import { InterestError } from "../../../src/core/errors";
import { attempt } from "../../../src/input/reader";
import { splitLines } from "../../../src/input/tables/text/split";
import { readTransactionTable, settle } from "../../../src/input/tables/transactions";
import { replayed } from "../../../src/input/tables/transactions/history";
import { iso, parts, serial } from "../../support/dates";

const LOAN = { principal: 20_000, start: serial("2025-01-02") };
const one = (...values) => fc.constantFrom(...values);

const WORDS = {
  payment: ["Payment", "Repayment - thank you", "LOAN PMT", "Interest payment", "Darlehensrate", "Pago", "Versement"],
  advance: ["Advance to checking", "Drawdown", "Redraw", "Auszahlung", "Déblocage", "Disposición"],
  fee: ["Late fee", "Late payment charge", "NSF fee", "Mahngebühr", "Frais de dossier", "Comisión por demora"],
  "interest charged": ["Interest charged", "Finance charge", "Interest", "Sollzinsen", "Debetrente"],
};

const history = fc
  .array(
    fc.record({
      gap: fc.integer({ min: 1, max: 40 }),
      cents: fc.integer({ min: 100, max: 250_000 }),
      type: one("payment", "payment", "payment", "advance", "fee", "interest charged"),
      word: fc.nat(),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((steps) => {
    let date = LOAN.start;
    let owed = 100 * LOAN.principal;
    return steps.map(({ gap, cents, type, word }) => ({
      date: (date += gap),
      amount: cents / 100,
      type,
      text: WORDS[type][word % WORDS[type].length],
      balance: (owed += type === "payment" ? -cents : cents) / 100,
    }));
  });

const pays = (row) => row.type === "payment";
const only = (test) => (row) => (test(row) ? row.amount : undefined);

/** Each way to show the money, as titled columns. All but the last need the rows' words. */
const MONEY = [
  [[["Amount", "Betrag", "Montant", "TxnAmt"], (row) => row.amount]],
  [[["Amount", "Importe", "Bedrag"], (row) => (pays(row) ? -row.amount : row.amount)]],
  [[["Amount (USD)", "Umsatz"], (row) => (pays(row) ? row.amount : -row.amount)]],
  [
    [["Debit", "Soll", "Money out"], only((row) => !pays(row))],
    [["Credit", "Haben", "Money in"], only(pays)],
  ],
  [
    [["Amount", "Betrag", "Bedrag"], (row) => row.amount],
    [["Dr/Cr", "Soll/Haben", "Indicator"], (row) => (pays(row) ? "CR" : "DR")],
  ],
  [
    [["Payment received", "Repayments", "Zahlung"], only(pays)],
    [["Disbursement", "Amount borrowed", "Auszahlung"], only((row) => row.type === "advance")],
    [["Late fee amount", "Fees", "Gebühren"], only((row) => row.type === "fee")],
    [["Interest charged", "Interest", "Zinsen"], only((row) => row.type === "interest charged")],
  ],
];

const OTHERS = [
  [["Balance", "Saldo", "Running Bal."], (row) => row.balance],
  [["Due date", "Statement date", "Fällig am"], (row) => ({ date: row.date + 9 })],
  [["Ref no", "Check #", "Transaction ID"], (row) => String(row.date % 977)],
  [["Status", "Statut", "Estado"], () => "Posted"],
  [["Amount due", "Minimum payment"], () => 321],
];

const two = (number) => String(number).padStart(2, "0");
const DATES = [
  (day) => day,
  iso,
  (day) => parts(day).reverse().map(two).join("."),
  (day) => parts(day).reverse().map(two).join("/"),
  (day) => `${parts(day)[1]}/${parts(day)[2]}/${parts(day)[0] % 100}`,
];
const SUMS = [
  (sum) => sum,
  (sum) => sum.toLocaleString("en-US", { style: "currency", currency: "USD", currencySign: "accounting" }),
  (sum) => sum.toLocaleString("de-DE", { minimumFractionDigits: 2 }),
];

const layout = fc.record({
  money: one(...MONEY),
  others: fc.subarray(OTHERS),
  language: fc.nat(),
  order: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
  writeDate: one(...DATES),
  writeSum: one(...SUMS),
  blank: one("", 0, "--"),
  newestFirst: fc.boolean(),
  noise: fc.subarray(["title", "repeat", "total", "gap"]),
  pasted: fc.boolean(),
});

function dress(rows, { money, others, language, order, writeDate, writeSum, blank, newestFirst, noise, pasted }) {
  const columns = [
    [["Date", "Posting Date", "Buchungstag", "Fecha", "TransactionDate"], (row) => ({ date: row.date })],
    [["Description", "Details", "Libellé", "Transaction Type"], (row) => row.text],
    ...money,
    ...others,
  ]
    .map((column, index) => [order[index], column])
    .sort(([a], [b]) => a - b)
    .map(([, column]) => column);
  const write = (value) =>
    value === undefined
      ? blank
      : value.date
        ? writeDate(value.date)
        : typeof value === "number"
          ? writeSum(value)
          : value;
  const header = columns.map(([titles]) => titles[language % titles.length]);
  const lone = (text) => header.map((_, index) => (index === 0 ? text : ""));
  const body = (newestFirst ? [...rows].reverse() : rows).map((row) => columns.map(([, cell]) => write(cell(row))));
  const total = columns.map(([titles]) => (titles[0] === "Date" ? "Total" : titles === money[0][0] ? writeSum(7) : ""));
  const has = (what, ...lines) => (noise.includes(what) ? lines : []);
  const cells = [
    ...has("title", lone("Loan statement 2025"), lone("")),
    header,
    body[0],
    ...has("gap", lone("")),
    ...has("repeat", header),
    ...body.slice(1),
    ...has("total", total),
  ];
  return pasted ? splitLines(cells.map((row) => row.join("\t")).join("\n"), { epoch: 0 }) : cells;
}

test("a history in any layout reads as the clean table does, or is refused, and mostly reads", () => {
  let [tried, refused] = [0, 0];
  fc.assert(
    fc.property(history, layout, (rows, dressing) => {
      const result = attempt(() => replayed(settle(readTransactionTable(dress(rows, dressing), { epoch: 0 }), LOAN)));
      tried++;
      if (result instanceof InterestError) return void refused++;
      const essence = ({ date, amount, type }) => [date, amount, type];
      expect(result.map(essence)).toEqual(rows.filter(({ type }) => type !== "interest charged").map(essence));
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
  expect(refused / tried).toBeLessThan(0.15);
});
