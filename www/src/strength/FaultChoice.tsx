import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Fault, Region } from "../generated/types";
import { inputs } from "../state/verification";
import { counted, Prose } from "../widgets/Prose";
import { FaultyLine } from "./TrialList";
import { faultsOfProved, keyOf, useTrials } from "./trials";

interface FaultChoiceProps {
  method: string;
  /** The keys of the faults that the teacher has unticked. */
  spared: string[];
  /** The bodies that students may edit. A fault has no fixed place in these. */
  bodies: Region[];
  spare(keys: string[]): void;
  /** Is told the faults to require, once all have been tried. */
  report(faults: Fault[]): void;
}

/** The faults that the teacher's own contract catches, each to be required or not. */
export function FaultChoice({ method, spared, bodies, spare, report }: FaultChoiceProps): JSX.Element {
  const program = useMemo(() => inputs.peek(), []);
  const { trials, total, failure, done } = useTrials(program, (client) => faultsOfProved(client, method));
  const isEditable = trials.some(({ place }) =>
    bodies.some(({ file, from, to }) => file === place.file && from <= place.from && place.to <= to),
  );
  const caught = isEditable ? [] : trials.filter(({ finding }) => finding === "caught");
  const chosen = caught.map(({ fault }) => fault).filter((fault) => !spared.includes(keyOf(fault)));
  useEffect(() => {
    if (done) report(chosen);
  }, [done, chosen.map(keyOf).join()]);

  let status = `Your contract catches ${caught.length} of ${counted(trials.length, "faulty version")}.`;
  if (caught.length > 0) status += " Students' contracts must catch those that are ticked.";
  if (!done) status = `Trying faulty versions${total === undefined ? "" : `: ${trials.length} of ${total}`}…`;
  if (isEditable) status = "Students may edit this body, so no fault can be put into it.";
  return (
    <div class="fault-choice">
      <p class="muted">
        <Prose text={failure ?? status} />
      </p>
      {caught.map((trial) => {
        const key = keyOf(trial.fault);
        const isSpared = spared.includes(key);
        return (
          <label key={key} class="choice">
            <input
              type="checkbox"
              checked={!isSpared}
              onChange={() => spare(isSpared ? spared.filter((other) => other !== key) : [...spared, key])}
            />
            <span class="muted">line {trial.place.line}</span>
            <FaultyLine trial={trial} files={program.files} />
          </label>
        );
      })}
    </div>
  );
}
