import type { ReactElement } from "react";
import { Fold } from "../../components/layout";

export function CalculateHelp(): ReactElement {
  return (
    <>
      <Fold title="What the conventions mean">
        <p>
          Interest is the amount, times the annual rate, times a fraction of a year. A convention says how to find that
          fraction: the part before the slash is how days are counted, and the part after it is the length of a year.
        </p>
        <p>
          ACT, or Actual, counts the days on the calendar; 30 treats every month as 30 days. Your note or contract names
          its convention, often as “actual days elapsed over a year of 360 days”.
        </p>
      </Fold>
      <Fold title="Leap years">
        <p>
          Actual/Actual divides by 366 in a leap year, so a day costs a little less. ACT/365F always divides by 365.
          100,000 at 8% from 1 February to 30 April 2024, with the end date counted, is 1,967.21 on the first and
          1,972.60 on the second.
        </p>
        <p>
          Across a year end, the ISDA rule splits the days by year, while the START rule divides them all by the length
          of the start year. Inside one calendar year they agree.
        </p>
      </Fold>
      <Fold title="Is the end date counted?">
        <p>
          Not unless you tick the box. Lenders charge for the day the money goes out and not for the day it comes back,
          so that no day is charged twice. Some calculators and courts count both.
        </p>
        <p>
          50,000 at 6% from 1 January to 31 March 2025 is 89 days and 731.51. With the end date counted it is 90 days
          and 739.73.
        </p>
      </Fold>
    </>
  );
}
