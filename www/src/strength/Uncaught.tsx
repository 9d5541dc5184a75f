import type { JSX } from "preact";
import type { Fault, Grade } from "../generated/types";
import { inputs } from "../state/verification";
import { Icon } from "../widgets/Icon";
import { counted, Prose } from "../widgets/Prose";
import { TrialList } from "./TrialList";
import { useTrials } from "./trials";

function Survivors({ faults }: { faults: Fault[] }): JSX.Element | null {
  const program = inputs.value;
  const { trials, failure } = useTrials(program, () => faults);
  const groups = [
    ["missed", "Your contract is too weak. It still holds with each of these faults:"],
    ["undecided", "No run was found that breaks your contract with these faults:"],
  ].map(([wanted, text]) => ({ text, own: trials.filter(({ finding }) => finding === wanted) }));
  if (!failure && groups.every(({ own }) => own.length === 0)) return null;
  return (
    <div class="callout">
      {failure && <Prose text={failure} />}
      {groups
        .filter(({ own }) => own.length > 0)
        .map(({ text, own }) => (
          <div key={text}>
            <p>{text}</p>
            <TrialList trials={own} program={program} />
          </div>
        ))}
    </div>
  );
}

/** What an exercise asks of the student's contracts. `grade` is that of the text on screen, once it is known. */
export function Uncaught({ faults, grade }: { faults: Fault[]; grade: Grade | undefined }): JSX.Element {
  const isProved = grade?.outcome === "failed" && grade.proved === grade.goals.length;
  const icon = grade?.outcome === "passed" ? "proved" : "open";
  return (
    <>
      <p>
        <span class={icon === "proved" ? icon : "muted"}>
          <Icon name={icon} />
        </span>{" "}
        The contract {icon === "proved" ? "catches" : "must catch"} {counted(faults.length, "faulty version")} of the
        code.
      </p>
      {isProved && <Survivors faults={faults} />}
    </>
  );
}
