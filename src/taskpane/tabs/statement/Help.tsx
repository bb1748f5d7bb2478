import type { ReactElement } from "react";
import { Fold } from "../../components/layout";

export function StatementHelp(): ReactElement {
  return (
    <>
      <Fold title="What you can paste">
        <p>
          A bill with From, To and Interest; a schedule or payment history with a date, Interest, and Payment, Principal
          or Balance; or an account’s transactions with the interest among them. Keep the header.
        </p>
        <p>
          The amount and the start date are those that the lines begin from. For one year of a loan, give that year’s
          opening balance and its date.
        </p>
      </Fold>
      <Fold title="Why a statement may differ">
        <p>
          Most mortgages charge one twelfth of the annual rate each month, however long the month is, on a balance that
          falls with each payment. Savings accounts usually compound, and advertise the yield and not the rate.
        </p>
        <p>A lender may also round each day’s interest to the cent, change the rate, or post a payment a day later.</p>
      </Fold>
    </>
  );
}
