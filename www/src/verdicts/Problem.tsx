import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Problem } from "../generated/types";
import { showPane } from "../shell/panes";
import { sentence } from "../state/notices";
import { selectNode } from "../state/proof";
import { Elsewhere, PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";

function showGoal(node: number): void {
  selectNode(node);
  showPane("proof");
}

/** A sentence, with links to its place, its clause and its goal. */
export function ProblemText({ problem, since }: { problem: Problem; since: number }): JSX.Element {
  const { message, place, clause, placeholder, node } = problem;
  const elsewhere = useContext(Elsewhere);
  return (
    <>
      <Prose text={sentence(message)} />{" "}
      <span class="links">
        {place && <PlaceLink place={place} since={since} />}
        {clause && <PlaceLink place={clause} since={since} label={placeholder ? `def of ${placeholder}` : "clause"} />}
        {node !== null && !elsewhere && (
          <button type="button" class="link" onClick={() => showGoal(node)}>
            goal
          </button>
        )}
      </span>
    </>
  );
}
