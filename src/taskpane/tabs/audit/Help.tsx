import type { ReactElement } from "react";
import { Fold } from "../../components/layout";

export function AuditHelp(): ReactElement {
  return (
    <>
      <Fold title="What the audit looks for">
        <p>
          A formula that multiplies an amount, a rate and the time between two dates, also through helper cells and
          names. It passes over rent, depreciation and the like, and interest whose days are typed in. Where it is
          unsure, it says nothing.
        </p>
      </Fold>
      <Fold title="Correct, or rewrite?">
        <p>
          <b>Correct</b> changes the figures, so check the contract first. <b>Rewrite</b> keeps every figure and uses
          the add-in’s functions, which anyone who opens the workbook then needs. A sound formula can stay as it is.
        </p>
      </Fold>
    </>
  );
}
