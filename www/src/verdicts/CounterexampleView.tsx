import type { JSX } from "preact";
import type { Blame, Counterexample, Slot } from "../generated/types";
import { sentence } from "../state/notices";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { ObjectDiagram } from "./ObjectDiagram";
import { ProblemText } from "./Problem";

const SHOWN_STEPS = 40;

const BLAME: Record<Blame, string> = {
  code: "The code is wrong on this input",
  "weak-contract": "A contract is too weak",
  "weak-invariant": "A loop invariant is too weak",
};

function ValueRow({ name, slot }: { name: string; slot: Slot }): JSX.Element {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{slot.before}</td>
      <td class={slot.after === slot.before ? "muted" : "changed-value"}>{slot.after}</td>
    </tr>
  );
}

export function CounterexampleView({
  counterexample,
  since,
}: {
  counterexample: Counterexample;
  since: number;
}): JSX.Element {
  const { kind, summary, problem, variables, objects, path } = counterexample;
  const notable = path.filter(({ note }) => note);
  return (
    <section class="counterexample" aria-label="Counterexample">
      <div class="callout refuted">
        <h3>{BLAME[kind]}</h3>
        <p>
          <ProblemText problem={problem} since={since} />
        </p>
        <p>
          <Prose text={sentence(summary)} />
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
            {variables.map((slot) => (
              <ValueRow key={slot.name} name={slot.name} slot={slot} />
            ))}
            {objects.flatMap((object) =>
              object.slots.map((slot) => {
                const name = `${object.name}${slot.name.startsWith("[") ? "" : "."}${slot.name}`;
                return <ValueRow key={name} name={name} slot={slot} />;
              }),
            )}
          </tbody>
        </table>
      )}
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
