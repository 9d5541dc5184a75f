import type { JSX } from "preact";
import type { Finding } from "../generated/types";
import { type Inputs, inputs } from "../state/verification";
import { showDialog } from "../widgets/dialog";
import { Icon, type IconName } from "../widgets/Icon";
import { counted, Prose } from "../widgets/Prose";
import { TrialList } from "./TrialList";
import { faultsOfProved, useTrials } from "./trials";

const GROUPS: [Finding, IconName, string, string][] = [
  ["missed", "warning", "Missed", "These still satisfy the contract. It is too weak, or the change does no harm."],
  ["undecided", "open", "Undecided", "These are not proved, but no run was found that breaks the contract."],
  ["caught", "proved", "Caught", "A run of each breaks the contract."],
];

function Strength({ id, program, close }: { id: string; program: Inputs; close(): void }): JSX.Element {
  const { trials, total, failure, done } = useTrials(program, async (client) => {
    const [method] = (await client.call("contracts")).find(([, ids]) => ids.includes(id)) ?? [id];
    return faultsOfProved(client, method);
  });
  const found = (wanted: Finding) => trials.filter(({ finding }) => finding === wanted);
  const summary = done
    ? total === 0
      ? "No fault can be put into this body."
      : `The contract catches ${found("caught").length} of ${counted(trials.length, "faulty version")}.`
    : `Trying faulty versions${total === undefined ? "" : `: ${trials.length} of ${total}`}…`;
  return (
    <div class="form strength" aria-busy={!done}>
      <p class="muted">
        <Prose text="`ensures true` is always proved. So one small fault at a time is put into the body, to see whether the contract notices." />
      </p>
      <p role="status">
        <strong>{failure ? <Prose text={failure} /> : summary}</strong>
      </p>
      {GROUPS.filter(([finding]) => found(finding).length > 0).map(([finding, icon, title, meaning]) => (
        <section key={finding}>
          <h3>
            <span class={icon}>
              <Icon name={icon} />
            </span>{" "}
            {title}: {found(finding).length}
          </h3>
          <p class="muted">{meaning}</p>
          <TrialList trials={found(finding)} program={program} onFollow={close} />
        </section>
      ))}
    </div>
  );
}

export function showStrength(id: string): void {
  const program = inputs.peek();
  showDialog("How strong is this contract?", (close) => <Strength id={id} program={program} close={close} />);
}
