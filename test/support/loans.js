import { call, records } from "./functions";

export const schedule = (...args) => records(call.SCHEDULE(...args));
export const ledger = (...args) => records(call.LEDGER(...args));
export const pick = (rows, ...titles) => rows.map((row) => titles.map((title) => row[title]));

export const inCents = (amount) => Math.round(amount * 100) + 0;
export const toCent = (amount) => inCents(amount) / 100;
export const pmt = (principal, periodRate, count) => (principal * periodRate) / (1 - (1 + periodRate) ** -count);
