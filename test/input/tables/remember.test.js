import { InterestError } from "../../../src/core/errors";
import { remembered } from "../../../src/input/tables/remember";
import { call } from "../../support/functions";

function readings(...calls) {
  const read = jest.fn(() => "read");
  for (const [about, table] of calls) remembered([expect.getState().currentTestName, about], [table], read);
  return read.mock.calls.length;
}

test("the same cells are read once, data types too", () => {
  const table = () => [[1, "a", { type: "FormattedNumber", basicValue: 2 }]];
  expect(readings([0, table()], [0, table()])).toBe(1);
});

test("another cell, shape or setting is read afresh", () => {
  expect(readings([0, [[1, 2]]], [0, [[1, "2"]]], [0, [[1], [2]]], [1, [[1, 2]]])).toBe(4);
});

test("only the latest few tables are kept", () => {
  const many = Array.from({ length: 40 }, (_, index) => [0, [[index]]]);
  expect(readings(...many, many.at(-1), many[0])).toBe(41);
});

test("a refusal is remembered as a refusal", () => {
  const read = jest.fn(() => {
    throw new InterestError("unreadable");
  });
  for (let time = 0; time < 2; time++) expect(() => remembered(["refused"], [[[1]]], read)).toThrow("unreadable");
  expect(read).toHaveBeenCalledTimes(1);
});

test("a table that is edited in place gives the new figure", () => {
  const payments = [["2025-01-11", 100]];
  const owed = () => call.PAYOFF(36_500, 0.1, "2025-01-01", payments, "ACT/365", "2025-01-11");
  expect(owed()).toBe(36_500);
  payments[0][1] = 600;
  expect(owed()).toBe(36_000);
});
