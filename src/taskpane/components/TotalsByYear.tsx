import type { ReactElement } from "react";
import type { Table } from "../../output/table";
import { DataTable } from "./DataTable";
import { Fold } from "./layout";

export function TotalsByYear({ table }: { table: Table }): ReactElement {
  return (
    <Fold title="Totals by year" prints>
      <DataTable label="Totals by year" table={table} file="totals.csv" first={["To", "Paid", "Interest", "Balance"]} />
    </Fold>
  );
}
