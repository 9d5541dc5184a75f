import type { JSX } from "preact";
import type { File, Trial } from "../generated/types";
import type { Inputs } from "../state/verification";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { keyOf } from "./trials";
import "./strength.css";

/** The line of code, with the fault put in. */
export function FaultyLine({ trial: { fault, place }, files }: { trial: Trial; files: File[] }): JSX.Element {
  const text = files.find(({ name }) => name === place.file)?.text ?? "";
  const before = text.slice(text.lastIndexOf("\n", place.from) + 1, place.from).trimStart();
  const [after = ""] = text.slice(place.to).split("\n", 1);
  return (
    <code class="faulty-line">
      {before.length > 60 ? `…${before.slice(-50)}` : before}
      <del>{fault.old}</del>
      <span class="unseen">{fault.new === ";" ? " left out " : " made "}</span>
      {fault.new !== ";" && <ins>{fault.new}</ins>}
      {after.length > 60 ? `${after.slice(0, 50)}…` : after}
    </code>
  );
}

interface TrialListProps {
  trials: Trial[];
  program: Inputs;
  onFollow?(): void;
}

export function TrialList({ trials, program, onFollow }: TrialListProps): JSX.Element {
  return (
    <ul class="trials">
      {trials.map((trial) => (
        <li key={`${trial.fault.method} ${keyOf(trial.fault)}`} data-finding={trial.finding}>
          <PlaceLink place={trial.place} since={program.revision} onFollow={onFollow} />
          <div>
            <FaultyLine trial={trial} files={program.files} />
            {trial.reason && (
              <p class="muted">
                <Prose text={trial.reason} />
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
