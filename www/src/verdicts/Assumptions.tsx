// What is taken on trust: each `assume`, and each contract that no body is there to prove.

import type { JSX } from "preact";
import type { Assumption } from "../generated/types";
import { selectObligation } from "../state/proof";
import { accepted, obligations, outcomes } from "../state/verification";
import { PlaceLink } from "../widgets/PlaceLink";

export function AssumptionText({ assumption, since }: { assumption: Assumption; since: number }): JSX.Element {
  return (
    <>
      {assumption.kind === "contract" && "The contract of "}
      <code>{assumption.text}</code> {assumption.place && <PlaceLink place={assumption.place} since={since} />}
    </>
  );
}

function Dependants({ assumption }: { assumption: Assumption }): JSX.Element {
  const resting = obligations.value.filter(({ id }) =>
    outcomes.value.get(id)?.report?.trusts.some((trusted) => trusted.id === assumption.id),
  );
  if (resting.length === 0) return <span class="muted">no verdict rests on it</span>;
  return (
    <span class="links">
      <span class="muted">needed by</span>
      {resting.map((header) => (
        <button key={header.id} type="button" class="link" onClick={() => selectObligation(header.id)}>
          {header.class}.{header.method}
        </button>
      ))}
    </span>
  );
}

/** Those of the whole program, each with the verdicts that rest on it. */
export function Assumptions(): JSX.Element | null {
  const program = accepted.value;
  if (!program?.outline.assumptions.length) return null;
  return (
    <div class="assumptions">
      <h3 class="list-heading">Taken on trust</h3>
      <ul aria-label="Taken on trust">
        {program.outline.assumptions.map((assumption) => (
          <li key={assumption.id}>
            <AssumptionText assumption={assumption} since={program.inputs.revision} />
            <span class="muted"> · </span>
            <Dependants assumption={assumption} />
          </li>
        ))}
      </ul>
    </div>
  );
}
