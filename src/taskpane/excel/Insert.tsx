import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { listOf } from "../../input/kinds";
import { useEnvironment } from "../setting/environment";
import type { Links } from "../form/field";
import { addressOf, type Area } from "../../output/address";
import { LONGEST_FORMULA, toFormula, typedSyntax } from "../../output/formula";
import type { Output } from "../form/job";
import { asFormula, asValues } from "./placement";
import { activeCell, changedSince, occupied } from "./read";
import { keepsUndo } from "./run";
import { type Block, write } from "./write";
import { ChoiceField } from "../components/fields";
import { copy, type Status as Done } from "../components/hand-over";
import { Notice } from "../components/layout";

interface Status extends Done {
  /** Waiting for the user's word. */
  readonly blocks?: readonly Block[];
}

const addresses = (areas: readonly Area[]): string =>
  listOf(
    areas.map((area) => addressOf(area, area.sheet)),
    "and",
  );

async function commit(blocks: readonly Block[]): Promise<Status> {
  await write(blocks);
  return { intent: "success", text: `Inserted in ${addresses(blocks.map(({ area }) => area))}.` };
}

/** Sends any of a job's results to the sheet or, outside Excel, its formula to the clipboard. */
export function Insert({ outputs, links }: { outputs: readonly Output[]; links: Links }): ReactElement {
  const { inExcel, locale } = useEnvironment();
  const [label, setLabel] = useState<string>();
  const [latest, setLatest] = useState<{ output: Output; status: Status }>();
  const output = outputs.find((each) => each.label === label) ?? outputs[0]!;
  // A question about figures that have since changed must not be answered.
  const status = latest?.output === output ? latest.status : undefined;
  const formula = toFormula(output.call, typedSyntax(locale.tag, locale.context.decimalMark));
  const fits = formula.length <= LONGEST_FORMULA;

  const report = (work: Promise<Status>): void =>
    void work
      .catch((error: Error): Status => ({ intent: "error", text: error.message }))
      .then((result) => setLatest({ output, status: result }));
  const insert = async (place: typeof asFormula): Promise<Status> => {
    const changed =
      place === asFormula ? await changedSince(Object.values(links).filter((link) => link !== undefined)) : [];
    if (changed.length > 0) {
      return {
        intent: "error",
        text: `${addresses(changed)} changed after the pane read it. Choose Use selection again.`,
      };
    }
    const blocks = place(output, { ...(await activeCell()), locale });
    const taken = await occupied(blocks.map(({ area }) => area));
    if (taken.length === 0) return commit(blocks);
    return {
      intent: "warning",
      text: `There is something in ${addresses(taken)}. Overwrite it?${keepsUndo() ? "" : " This version of Excel cannot undo it."}`,
      blocks,
    };
  };
  const waiting = status?.blocks;
  const insertButton = useRef<HTMLButtonElement>(null);
  const answer = (overwrite: boolean): void => {
    if (overwrite) report(commit(waiting!));
    else setLatest(undefined);
    insertButton.current?.focus();
  };
  const mixesLanguages = !locale.tag.startsWith("en") && !output.call.name.startsWith("INTEREST.");

  return (
    <div className="stack tight controls">
      <h2>{inExcel ? "At the active cell" : "As a formula"}</h2>
      {outputs.length > 1 && (
        <ChoiceField
          label={inExcel ? "Put in the sheet" : "Formula for"}
          choices={Object.fromEntries(outputs.map((each) => [each.label, each.label]))}
          value={output.label}
          onChange={setLabel}
        />
      )}
      {fits ? (
        <code className="formula" tabIndex={0}>
          {formula}
        </code>
      ) : (
        <p className="quiet">
          These lines are too many for one formula.{" "}
          {inExcel ? "They will go in cells to the right of it." : "In Excel, the pane puts them in cells beside it."}
        </p>
      )}
      {output.caution && <p className="quiet">{output.caution}</p>}
      {mixesLanguages && !inExcel && (
        <p className="quiet">Excel in another language needs its own names for SUM, INDEX and the like.</p>
      )}
      <div className="buttons">
        {inExcel ? (
          <>
            <Button ref={insertButton} onClick={() => report(insert(asFormula))}>
              Insert formula
            </Button>
            <Button onClick={() => report(insert(asValues))}>Insert values</Button>
          </>
        ) : (
          <Button disabled={!fits} onClick={() => report(copy(formula, "Click the formula and copy it by hand."))}>
            Copy formula
          </Button>
        )}
      </div>
      {status && <Notice intent={status.intent}>{status.text}</Notice>}
      {waiting && (
        <div className="buttons" onKeyDown={(event) => event.key === "Escape" && answer(false)}>
          <Button onClick={() => answer(true)}>Overwrite</Button>
          <Button autoFocus onClick={() => answer(false)}>
            Cancel
          </Button>
        </div>
      )}
    </div>
  );
}
