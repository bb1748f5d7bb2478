import { axeViolations, useBrowser } from "../support/browser";
import { fill, headline, insertEverything, openTab, press, textOf } from "../support/pane";

const open = useBrowser();
const verdict = (page) => textOf(page.locator(".verdict"));

// 360,000 at 10% on ACT/360 is 100 a day.
async function check(lines) {
  const page = await open({ excel: {} });
  await openTab(page, "Statement");
  await fill(page, { "Statement lines": lines.join("\n") });
  await fill(page, { "Loan amount": "360000", "Annual interest rate": "10", "Start date": "2025-01-01" });
  return page;
}

const interestOnly = (...charges) => [
  "Date,Payment,Interest",
  ...charges.map((each, index) => `2025-0${index + 2}-01,${each},${each}`),
];

test("a line that differs is marked, with its cause and its working", async () => {
  const page = await check(interestOnly(3100, 2900, 3100, 3000));
  expect(await verdict(page)).toBe(
    "ACT/360 matches 3 of the 4 lines. The line to Mar 1, 2025 differs: $100.00 more was charged than it gives.",
  );
  expect(await textOf(page.locator(".differs"))).toContain("+100.00 It fits one day more.");
  await page.getByRole("button", { name: "Mar 1, 2025" }).press("Enter");
  expect(await textOf(page.locator(".working dd"))).toBe("$360,000.00 × 10% × 28 / 360 = 2,800");
  expect(await axeViolations(page)).toEqual([]);
  expect((await insertEverything(page)).only.map((row) => row[6])).toEqual(["Difference", 0, 100, 0, 0]);
});

test("a run of lines at another rate is offered as a change, which makes them agree", async () => {
  const page = await check(interestOnly(3100, 2800, 31 * 105, 30 * 105));
  await page.getByText("The rate seems to have been 10.5% from Mar 1, 2025.").waitFor();
  await press(page, "Add this rate change");
  expect(await verdict(page)).toBe("ACT/360 matches all 4 lines to the cent.");
  await insertEverything(page);
});

test("a balance that does not fall by the principal is pointed out, though its interest agrees", async () => {
  // Each 36,000 less takes 10 off a day's interest. March's balance should be 288,000.
  const page = await check([
    "Date,Principal,Interest,Balance",
    "2025-02-01,36000,3100,324000",
    "2025-03-01,36000,2520,291600",
    "2025-04-01,36000,2511,255600",
    "2025-05-01,36000,2130,219600",
  ]);
  expect(await verdict(page)).toBe("ACT/360 matches all 4 lines to the cent.");
  expect(await textOf(page.getByRole("alert"))).toContain("principal repaid: +$3,600.00 on Mar 1, 2025.");
});

test("an account history, and the line that would tell its method from others", async () => {
  const page = await check([
    "Date;Description;Amount",
    "2025-01-11;Repayment;180000",
    "2025-01-31;Interest charged;-2000",
  ]);
  expect(await verdict(page)).toBe("ACT/360 matches the line to the cent.");
  expect(await textOf(page.getByRole("listitem").filter({ hasText: "A month of 31 days" }))).toContain("30/360 US");
  await insertEverything(page);
});

test.each([
  ["Start; End; Interest\n2025-01-01; 2025-02-01; 3200", "360000", "10"],
  ["2025-01-01\t2025-02-01\t-3200", "360000", "10"],
  ["360000; 10; 2025-01-01; 2025-02-01; 3200", "none", ""],
  ["From;To;Principal;Interest\n2025-01-01;2025-02-01;360000;3200", "250000", "10"],
])("what version 1 saved as %j opens to the same finding", async (lines, amount, rate) => {
  const page = await open();
  const saved = { version: 1, locale: "en-US", job: "check", texts: { check: { amount, rate, lines } } };
  await page.evaluate((text) => localStorage.setItem("excel-interest", text), JSON.stringify(saved));
  await page.reload();
  expect(await verdict(page)).toBe("ACT/360, counting the end date too, matches the line to the cent.");
});

test("on Schedule, the settings that give the lender's payment are applied with one click", async () => {
  const page = await open();
  await openTab(page, "Schedule");
  // PMT gives 1,199.101 for the loan that the tab starts with.
  await fill(page, { Payment: "1200" });
  await press(page, "Apply Equal periods, as PMT, rounded up to a whole unit");
  expect([await page.getByLabel("Payment", { exact: true }).inputValue(), await headline(page)]).toEqual([
    "",
    "$1,200.00",
  ]);
});
