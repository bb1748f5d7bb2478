import { exact } from "../../../numbers/exact";
import { equalRates } from "../periodic-charging";
import type { ScheduleOptions, SizingName } from "../terms";
import { accelerated } from "./accelerated";
import { flat, ruleOf78 } from "./add-on";
import { equalPrincipal } from "./equal-principal";
import { levelPaymentOver } from "./level";
import { roundPayment, type Sizing } from "./sizing";

export const SIZINGS: Readonly<Record<SizingName, Sizing>> = {
  solved: {
    followsRate: true,
    refuses: [],
    size: (basis) => ({ amount: levelPaymentOver(basis.charging.ratesAt(basis.rate), basis) }),
  },
  annuity: {
    followsRate: true,
    refuses: [],
    size: (basis) => ({ amount: levelPaymentOver(equalRates(basis.rate, basis.options), basis) }),
  },
  "equal principal": equalPrincipal,
  flat,
  "rule of 78": ruleOf78,
  accelerated,
};

const GIVEN_AMOUNT: Sizing = {
  followsRate: false,
  refuses: ["paymentDecimals"],
  size: (basis) => ({ amount: roundPayment(exact(basis.options.payment as number), basis) }),
};

export function sizingOf({ payment }: ScheduleOptions): Sizing {
  return typeof payment === "number" ? GIVEN_AMOUNT : SIZINGS[payment];
}
