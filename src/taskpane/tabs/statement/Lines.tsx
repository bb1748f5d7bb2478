import { Fragment, type ReactElement, useState } from "react";
import { PrintButton, usePrinting } from "../../components/printing";
import { moveBetweenRows } from "../../components/row-keys";
import { TakeRows } from "../../components/TakeRows";
import { useEnvironment } from "../../setting/environment";
import type { Finding } from "./job";
import { causeText } from "./text";
import { workingOf } from "./working";

const MOST_SHOWN = 500;

/** Each line against the method. One that differs is marked and has its likeliest cause, and any opens to its working. */
export function Lines({ finding }: { finding: Finding }): ReactElement {
  const { locale } = useEnvironment();
  const [chosen, setChosen] = useState<number>();
  const { lines, causes, methods, outputs } = finding;
  const most = usePrinting() ? Infinity : MOST_SHOWN;
  const isLong = lines.length > most;
  const differing = [...lines.keys()].filter((index) => lines[index]!.difference !== 0);
  const shown = (isLong && differing.length > 0 ? differing : [...lines.keys()]).slice(0, most);
  const money = (amount: number): string => locale.cell(amount, "money");

  const rowsFor = (index: number): ReactElement => {
    const checked = lines[index]!;
    const { line, expected, difference } = checked;
    const isOpen = chosen === index;
    const hasCause = difference !== 0 && (methods[0]!.rowsMatched > 0 || causes.has(index));
    return (
      <tbody key={index} className={difference === 0 ? undefined : "differs"}>
        <tr onClick={() => setChosen(isOpen ? undefined : index)}>
          <td className="left roomy">{locale.date(line.from)}</td>
          <th scope="row" className="left">
            <button
              type="button"
              className="disclose"
              aria-expanded={isOpen}
              tabIndex={index === (chosen ?? shown[0]) ? 0 : -1}
            >
              {locale.cell(line.to, "date")}
            </button>
          </th>
          <td className="roomy">{money(line.balance)}</td>
          <td className="roomy">{locale.percent(checked.rate)}</td>
          <td>{money(line.charged)}</td>
          <td>{money(expected)}</td>
          <td>
            {difference === 0 ? (
              <span role="img" aria-label="None">
                ✓
              </span>
            ) : (
              <b>{`${difference > 0 ? "+" : ""}${money(difference)}`}</b>
            )}
          </td>
        </tr>
        {(isOpen || hasCause) && (
          <tr>
            <td colSpan={7} className="note">
              {hasCause && <p>{causeText(causes.get(index), locale)}</p>}
              {isOpen && (
                <dl className="working">
                  {workingOf(checked, finding, locale).map(([days, sum], place) => (
                    <Fragment key={place}>
                      <dt>{days}</dt>
                      <dd>{sum}</dd>
                    </Fragment>
                  ))}
                </dl>
              )}
            </td>
          </tr>
        )}
      </tbody>
    );
  };

  return (
    <div className="stack tight">
      <div
        className="scrolls rows checked"
        role="group"
        aria-label="Lines of the statement"
        tabIndex={0}
        onKeyDown={moveBetweenRows}
      >
        <table>
          <thead>
            <tr>
              <th scope="col" className="left roomy">
                From
              </th>
              <th scope="col" className="left">
                To
              </th>
              <th scope="col" className="roomy">
                Balance
              </th>
              <th scope="col" className="roomy">
                Rate
              </th>
              <th scope="col">Charged</th>
              <th scope="col">Expected</th>
              <th scope="col">Difference</th>
            </tr>
          </thead>
          {shown.map(rowsFor)}
        </table>
      </div>
      <p className="quiet controls">
        {isLong &&
          `This is ${locale.number(shown.length)} of the ${locale.number(lines.length)} lines, and the button below gives them all. `}
        Choose a line to see its working.
      </p>
      <TakeRows table={outputs[0]!.table} file="statement.csv">
        <PrintButton />
      </TakeRows>
    </div>
  );
}
