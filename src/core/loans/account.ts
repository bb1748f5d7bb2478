import type { Units } from "../numbers/units";

export type Debt = "fees" | "interest" | "principal";

/** In the order that a payment usually settles them. */
export const DEBTS: readonly Debt[] = ["fees", "interest", "principal"];

export type Paid = Record<Debt, bigint>;

/** What is owed on a loan, in whole units. Schedules and ledgers both post to it. */
export class Account {
  /** Charged, and neither paid nor joined to the principal. */
  interest = 0n;
  fees = 0n;
  /** The balance of an offset account. */
  offset = 0n;

  constructor(
    readonly units: Units,
    public principal: bigint,
  ) {}

  get owed(): bigint {
    return this.principal + this.interest + this.fees;
  }

  /** What earns interest. An overpayment earns none. */
  get earning(): bigint {
    return this.principal > this.offset ? this.principal - this.offset : 0n;
  }

  copy(): Account {
    return Object.assign(new Account(this.units, 0n), this);
  }

  /** Joins the unpaid interest to the principal, and returns it. */
  capitalise(): bigint {
    const { interest } = this;
    this.principal += interest;
    this.interest = 0n;
    return interest;
  }

  /** Pays the debts in `order`. Whatever is left goes to the principal, even below zero. */
  pay(amount: bigint, order: readonly Debt[]): Paid {
    const paid = { fees: 0n, interest: 0n, principal: 0n };
    let left = amount;
    for (const debt of order) {
      const owed = this[debt];
      // Negative interest is settled like any other, which leaves more for the principal.
      if (owed === 0n || (debt === "principal" && owed < 0n)) continue;
      const share = owed < left ? owed : left;
      paid[debt] = share;
      this[debt] = owed - share;
      left -= share;
    }
    paid.principal += left;
    this.principal -= left;
    return paid;
  }
}
