import fc from "fast-check";
import { serial } from "../support/dates";
import { call, column, refusal } from "../support/functions";

// Made-up fixings in percent, each equal to its day of the month. 20 January 2025, a Monday, is a holiday.
const DAYS = [13, 14, 15, 16, 17, 21, 22, 23, 24];
const jan = (day) => serial("2025-01-01") + day - 1;
const FIXINGS = DAYS.map((day) => [jan(day), day]);

const overnight = (from, to, ...options) => call.OVERNIGHT(FIXINGS, jan(from), jan(to), "ACT/360", ...options);

/** From [percent, days] pairs. */
function compounded(parts, year = 360) {
  const growth = parts.reduce((product, [percent, days]) => product * (1 + (percent * days) / 100 / year), 1);
  return ((growth - 1) * year) / parts.reduce((total, [, days]) => total + days, 0);
}

test.each([
  [
    "plain",
    [16, 23],
    [
      [16, 1],
      [17, 4],
      [21, 1],
      [22, 1],
    ],
  ],
  [
    "from a Saturday",
    [18, 22],
    [
      [17, 3],
      [21, 1],
    ],
  ],
  [
    "to a Sunday",
    [16, 19],
    [
      [16, 1],
      [17, 2],
    ],
  ],
  [
    "lookback",
    [16, 23, "lookback", 2],
    [
      [14, 1],
      [15, 4],
      [16, 1],
      [17, 1],
    ],
  ],
  [
    "observation shift",
    [16, 22, "lookback", 2, "observation_shift", true],
    [
      [14, 1],
      [15, 1],
      [16, 1],
    ],
  ],
  [
    "shift over the holiday",
    [22, 24, "lookback", 2, "observation_shift", true],
    [
      [17, 4],
      [21, 1],
    ],
  ],
  [
    "lockout",
    [16, 23, "lockout", 2],
    [
      [16, 1],
      [17, 4],
      [17, 1],
      [17, 1],
    ],
  ],
  [
    "lookback and lockout",
    [16, 23, "lookback", 1, "lockout", 1],
    [
      [15, 1],
      [16, 4],
      [17, 1],
      [17, 1],
    ],
  ],
  [
    "floor",
    [15, 18, "floor", "16.5%"],
    [
      [16.5, 1],
      [16.5, 1],
      [17, 1],
    ],
  ],
  [
    "over the weekend after the last fixing",
    [23, 27],
    [
      [23, 1],
      [24, 3],
    ],
  ],
  [
    "a lookback past the table's end",
    [24, 29, "lookback", 2],
    [
      [22, 3],
      [23, 1],
      [24, 1],
    ],
  ],
  [
    "the same with a holiday there",
    [24, 29, "lookback", 2, "holidays", jan(27)],
    [
      [22, 4],
      [23, 1],
    ],
  ],
])("%s", (_, args, parts) => expect(overnight(...args)).toBeCloseTo(compounded(parts), 12));

test("simple averaging, a 365-day year, and equal dates", () => {
  expect(overnight(16, 22, "method", "simple")).toBeCloseTo((0.16 + 4 * 0.17 + 0.21) / 6, 14);
  expect(call.OVERNIGHT(FIXINGS, jan(16), jan(21), "ACT/365")).toBeCloseTo(
    compounded(
      [
        [16, 1],
        [17, 4],
      ],
      365,
    ),
    12,
  );
  expect(overnight(16, 16)).toBe(0);
});

test.each([
  [[23, 28], "none for 2025-01-27. The table ends on 2025-01-24"],
  [[10, 15], "none for 2025-01-10. The table starts on 2025-01-13"],
  [[14, 16, "lookback", 3], "none for 2025-01-09"],
  [[18, 20, "lookback", 1, "observation_shift", true], "no business day"],
  [[16, 15], "before start"],
  [[14, 16, "unit", "decimal"], 'row 1: 13 is too large for the unit "decimal"'],
  [[14, 16, "lookback", -1], "lookback"],
])("%j is refused", (args, message) => expect(overnight(...args)).toEqual(refusal(message)));

test("a gap of over five days is an error only for the periods that touch it, unless holidays explain it", () => {
  const gapped = FIXINGS.filter(([, day]) => day !== 16 && day !== 17);
  const rate = (from, to, ...options) => call.OVERNIGHT(gapped, jan(from), jan(to), "ACT/360", ...options);
  expect(rate(15, 17)).toEqual(refusal("none for 2025-01-16. The table jumps from 2025-01-15 to 2025-01-21"));
  expect(rate(22, 23, "lookback", 3)).toEqual(refusal("2025-01-16"));
  expect(rate(15, 16)).toBeCloseTo(0.15, 14);
  expect(rate(21, 22)).toBeCloseTo(0.21, 14);
  expect(rate(15, 21, "holidays", column(jan(16), jan(17), jan(20)))).toBeCloseTo(0.15, 14);
});

describe("tables", () => {
  const rate = (table, ...options) => call.OVERNIGHT(table, "2025-02-12", "2025-02-14", "ACT/360", ...options);
  const expected = compounded([
    [4.1, 1],
    [4.2, 1],
  ]);

  test.each([
    [
      "the New York Fed's columns",
      [
        [
          "Effective Date",
          "Rate Type",
          "Rate (%)",
          "1st Percentile (%)",
          "Volume ($Billions)",
          "Target Rate From (%)",
          "SOFR Index",
        ],
        ["02/13/2025", "SOFR", 4.2, 4, 2300, "", ""],
        ["02/12/2025", "SOFR", 4.1, 4, 2300, "", ""],
      ],
    ],
    [
      "the Bank of England's",
      [
        ["Date", "Daily Sterling overnight index average (SONIA) rate [a] [b] IUDSOIA"],
        ["13/02/2025", "4.2000"],
        ["12/02/2025", "4.1000"],
      ],
    ],
    [
      "the ECB's",
      [
        ["DATE", "TIME PERIOD", "Euro short-term rate - Volume-weighted trimmed mean rate (EST.B.WT)"],
        ["2025-02-12", "12 Feb 2025", 4.1],
        ["2025-02-13", "13 Feb 2025", 4.2],
      ],
    ],
    [
      "FRED's",
      [
        ["observation_date", "SOFR"],
        ["2025-02-12", 4.1],
        ["2025-02-13", 4.2],
      ],
    ],
    [
      "percent signs, and a repeated row",
      [
        ["2025-02-12", "4,1 %"],
        ["2025-02-13", "4.2%"],
        ["2025-02-13", "420 bp"],
      ],
    ],
  ])("%s", (_, table) => expect(rate(table)).toBeCloseTo(expected, 12));

  test("small figures need their unit", () => {
    const table = [
      ["Date", "Rate (%)"],
      ["2025-02-12", 0.041],
      ["2025-02-13", 0.042],
    ];
    expect(rate(table)).toEqual(refusal("unit"));
    expect(rate(table, "unit", "decimal")).toBeCloseTo(expected, 12);
    expect(rate(table, "unit", "percent")).toBeCloseTo(
      compounded([
        [0.041, 1],
        [0.042, 1],
      ]),
      12,
    );
  });

  test.each([
    [
      [
        ["2025-02-12", 4.1],
        ["2025-02-13", 4.2],
        ["2025-02-12", 4.3],
      ],
      "two different rates for 2025-02-12",
    ],
    [
      [
        ["2025-02-12", 4.1],
        ["2025-02-13", "."],
      ],
      "there is none for 2025-02-13",
    ],
    [
      [
        ["Date", "SOFR Index"],
        ["2025-02-12", 1.18],
        ["2025-02-13", 1.18],
      ],
      "is an index, not the daily fixing",
    ],
    [
      [
        ["Date", "30-Day Average SOFR"],
        ["2025-02-12", 4.1],
        ["2025-02-13", 4.1],
      ],
      "is an average, not the daily fixing",
    ],
    [[["Date", "SOFR"]], "no rows"],
  ])("%j is refused", (table, message) => expect(rate(table)).toEqual(refusal(message)));

  test("a 30-day convention is refused", () => {
    expect(call.OVERNIGHT(FIXINGS, jan(14), jan(16), "30/360")).toEqual(refusal("ACT/360 for SOFR"));
  });

  test("a column of periods reads the table no more than one period does", () => {
    const readsFor = (periods) => {
      let reads = 0;
      const counted = new Proxy(FIXINGS, { get: (rows, key) => (reads++, rows[key]) });
      call.OVERNIGHT(counted, Array(periods).fill([jan(14)]), jan(22), "ACT/360");
      return reads;
    };
    expect(readsFor(50)).toBe(readsFor(1));
  });
});

test("growth over two adjoining periods multiplies to that of the whole", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(1, 1, 1, 3, 4), fc.integer({ min: -100, max: 900 })), {
    minLength: 12,
    maxLength: 90,
    size: "max",
  });
  fc.assert(
    fc.property(
      steps,
      fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
      fc.nat(5),
      fc.boolean(),
      (rows, picks, lookback, shift) => {
        let day = jan(1);
        const table = rows.map(([gap, basisPoints]) => [(day += gap), `${basisPoints} bp`]);
        const [a, b, c] = picks.map((pick) => 5 + (pick % (table.length - 5))).sort((x, y) => x - y);
        const growth = (from, to) => {
          const rate = call.OVERNIGHT(
            table,
            table[from][0],
            table[to][0],
            "ACT/360",
            "lookback",
            lookback,
            "observation_shift",
            shift,
          );
          const back = shift ? lookback : 0;
          return 1 + (rate * (table[to - back][0] - table[from - back][0])) / 360;
        };
        expect(growth(a, b) * growth(b, c)).toBeCloseTo(growth(a, c), 13);
      },
    ),
  );
});

test("a blank that arrives as 0 is not taken for a fixing, though the text 0% is", () => {
  const rate = (figures) =>
    call.OVERNIGHT(
      figures.map((figure, index) => [jan(13 + index), figure]),
      jan(13),
      jan(16),
      "ACT/360",
      "unit",
      "percent",
      "method",
      "simple",
    );
  expect(rate([4.3, 0, 4.31])).toEqual(refusal("row 2: the rate for 2025-01-14 is blank or 0"));
  expect(rate([4.3, 4.31, 0])).toEqual(refusal("row 3"));
  expect(rate([0.01, 0, 0.02])).toEqual(refusal("blank or 0"));
  expect(rate([0.01, "0%", 0.02])).toBeCloseTo(0.0001, 15);
});

test.each(["SOFR Index value", "SOFR Averages", "SOFR Volume", "1M Term SOFR", "IUDZOS2"])(
  "%s is not a fixing",
  (title) => {
    expect(
      call.OVERNIGHT(
        [
          ["Date", title],
          [jan(13), 1.18],
        ],
        jan(13),
        jan(14),
        "ACT/360",
      ),
    ).toEqual(refusal("the daily fixing"));
  },
);
