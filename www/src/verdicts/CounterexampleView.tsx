import type { ComponentChildren, JSX } from "preact";
import type { Counterexample, Slot } from "../generated/types";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { blameOf } from "./blame";
import { ObjectDiagram } from "./ObjectDiagram";
import { ProblemText } from "./Problem";
import { rowsOf } from "./rows";

const SHOWN_STEPS = 40;

function ValueRow({ slot }: { slot: Slot }): JSX.Element {
  return (
    <tr>
      <th scope="row">{slot.name}</th>
      <td>{slot.before}</td>
      <td class={slot.after === slot.before ? "muted" : "changed-value"}>{slot.after}</td>
    </tr>
  );
}

export function CounterexampleView({
  counterexample,
  method,
  since,
  children,
}: {
  counterexample: Counterexample;
  method: string;
  since: number;
  /** Under the values. */
  children?: ComponentChildren;
}): JSX.Element {
  const { problem, variables, objects, path } = counterexample;
  const { heading, explanation } = blameOf(counterexample, method);
  const notable = path.filter(({ note }) => note);
  return (
    <section class="counterexample" aria-label="Counterexample">
      <div class="callout refuted">
        <h3>
          <Prose text={heading} />
        </h3>
        <p>
          <ProblemText problem={problem} since={since} />
        </p>
      </div>
      {variables.length + objects.length > 0 && (
        <table class="values">
          <thead>
            <tr>
              <th scope="col">Value of</th>
              <th scope="col">Before</th>
              <th scope="col">After</th>
            </tr>
          </thead>
          <tbody>
            {rowsOf(counterexample).map((slot) => (
              <ValueRow key={slot.name} slot={slot} />
            ))}
          </tbody>
        </table>
      )}
      {children}
      <p>
        <Prose text={explanation} />
      </p>
      <ObjectDiagram counterexample={counterexample} />
      {notable.length > 0 && (
        <ol class="path" aria-label="Path taken">
          {notable.slice(0, SHOWN_STEPS).map(({ place, note }, at) => (
            <li key={at}>
              <PlaceLink place={place} since={since} /> <Prose text={note ?? ""} />
            </li>
          ))}
          {notable.length > SHOWN_STEPS && <li class="muted">and {notable.length - SHOWN_STEPS} more steps</li>}
        </ol>
      )}
    </section>
  );
}
