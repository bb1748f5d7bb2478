import type { ReactElement } from "react";
import type { Table } from "../../output/table";
import { useEnvironment } from "../setting/environment";
import { TakeRows } from "./TakeRows";

const MOST_ROWS_SHOWN = 500;

interface Props {
  readonly label: string;
  readonly table: Table;
  /** Offers the table as a download of this name. */
  readonly file?: string;
  /** The columns that matter most, to be seen first in a narrow pane. */
  readonly first?: readonly string[];
}

export function DataTable({ label, table, file, first = [] }: Props): ReactElement {
  const { locale } = useEnvironment();
  const { titles, kinds, rows } = table;
  const order = [...new Set([...first, ...titles])].map((title) => titles.indexOf(title));
  const align = (column: number): string | undefined =>
    ["text", "date"].includes(kinds[column]!) ? "left" : undefined;
  return (
    <div className="stack tight">
      <div className="scrolls rows" role="group" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {order.map((column) => (
                <th key={column} scope="col" className={align(column)}>
                  {titles[column]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS_SHOWN).map((row, index) => (
              <tr key={index}>
                {order.map((column) => (
                  <td key={column} className={align(column)}>
                    {locale.cell(row[column]!, kinds[column]!)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > MOST_ROWS_SHOWN && (
        <p className="quiet">
          The first {MOST_ROWS_SHOWN} of {locale.number(rows.length)} rows. The button below gives them all.
        </p>
      )}
      {(file || rows.length > MOST_ROWS_SHOWN) && <TakeRows table={table} file={file ?? "rows.csv"} />}
    </div>
  );
}
