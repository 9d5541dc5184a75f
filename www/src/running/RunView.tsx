import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Binding, Ending, Execution } from "../generated/types";
import { prover } from "../prover/client";
import { columns } from "../shell/panes";
import { attempt, sentence } from "../state/notices";
import { reveal, selectedOutcome } from "../state/proof";
import { isCurrent } from "../state/verification";
import { fileNamed, follow } from "../state/workspace";
import { SUPPOSITION } from "../verdicts/advice";
import { Form } from "../widgets/Form";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { download } from "../widgets/transfer";
import { changesAt } from "./changes";
import { junitTest } from "./junit";
import { isRunning, shownRun } from "./state";

const ENDINGS: Record<Ending, [look: string, heading: string]> = {
  kept: ["plain", "No clause breaks on this input"],
  broken: ["refuted", "A clause breaks on this input"],
  excluded: ["open", "This input is not allowed"],
  stopped: ["open", "The run does not finish"],
};

function goTo(step: number): void {
  const run = shownRun.peek();
  const place = run?.execution.steps[step]?.place;
  if (!run || !place) return;
  shownRun.value = { ...run, at: step };
  reveal(place, run.inputs.revision, false);
}

function InputForm({ input, run }: { input: Binding[]; run(input: Binding[]): void }): JSX.Element | null {
  const [draft, setDraft] = useState({ input, rows: input });
  const rows = draft.input === input ? draft.rows : input;
  if (rows.length === 0) return null;
  return (
    <Form submit={() => run(rows)}>
      <fieldset class="run-input" aria-label="Input">
        {rows.map(({ name, value }, at) => (
          <label key={name}>
            {name} =
            <input
              aria-label={`Value of ${name}`}
              value={value}
              style={{ width: `${Math.max(3, value.length) + 3}ch` }}
              spellcheck={false}
              autocapitalize="off"
              onInput={(event) => setDraft({ input, rows: rows.with(at, { name, value: event.currentTarget.value }) })}
            />
          </label>
        ))}
        <button type="submit" class="small">
          Run on this input
        </button>
      </fieldset>
    </Form>
  );
}

function Stepper({
  execution: { steps },
  at,
  since,
}: {
  execution: Execution;
  at: number;
  since: number;
}): JSX.Element {
  const step = steps[at];
  const changed = at > 0 ? changesAt(steps, at) : [];
  const range = follow(step?.place, since);
  const line = range && fileNamed(range.file)?.text.slice(range.from).split("\n", 1)[0];
  return (
    <>
      <div class="stepper">
        <button type="button" aria-disabled={at === 0} onClick={() => goTo(at - 1)}>
          Back
        </button>
        <button type="button" class="primary" aria-disabled={at === steps.length - 1} onClick={() => goTo(at + 1)}>
          Forward
        </button>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={steps.length}
          value={at + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="muted">
          {at + 1} of {steps.length}
        </span>
      </div>
      <p class="step-note" aria-live="polite">
        {step && <PlaceLink place={step.place} since={since} />}{" "}
        {step?.note ? <Prose text={step.note} /> : <>is next{columns.value === 1 && <code> {line}</code>}</>}
      </p>
      <table class="values" aria-label="Values at this step">
        <tbody>
          {step?.values.map((binding) => (
            <tr key={binding.name}>
              <th scope="row">{binding.name}</th>
              <td class={changed.includes(binding) ? "changed-value" : undefined}>{binding.value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** Starts from the counterexample, if there is one. After an edit of the code, the same input is run again. */
export function RunView({ id }: { id: string }): JSX.Element {
  const [typed, setTyped] = useState<Binding[]>();
  const [refusal, setRefusal] = useState<string>();
  const outcome = selectedOutcome.value;
  const inputs = isCurrent(outcome) ? outcome?.inputs : undefined;
  useEffect(() => {
    if (!inputs) return;
    let wanted = true;
    const earlier = shownRun.peek();
    const isSameProgram = earlier?.inputs === inputs;
    if (isSameProgram && !typed) return;
    const input = (isSameProgram ? typed : earlier?.execution.input) ?? null;
    // An edit may have changed the parameters.
    const call = prover.call("run", id, input);
    (isSameProgram || !input ? call : call.catch(() => prover.call("run", id, null))).then(
      (execution) => {
        if (!wanted || !isRunning.peek()) return;
        setRefusal(undefined);
        shownRun.value = { execution, inputs, at: 0 };
        if (isSameProgram || !earlier) goTo(earlier ? execution.steps.length - 1 : 0);
      },
      (error: Error) => wanted && setRefusal(error.message),
    );
    return () => {
      wanted = false;
    };
  }, [inputs, typed]);

  const run = shownRun.value;
  const fault = refusal && (
    <p class="callout open" role="alert">
      <Prose text={sentence(refusal)} />
    </p>
  );
  if (!run) return fault || <p class="muted">Running…</p>;
  const { execution } = run;
  const [look, heading] = ENDINGS[execution.ending];
  const isSupposed = execution.ending === "broken" && execution.steps.some(({ note }) => SUPPOSITION.test(note ?? ""));
  function exportTest(): void {
    const { name, text } = junitTest(execution);
    download(name, text);
  }
  return (
    <section class="run-view" aria-label="Run" data-ending={execution.ending}>
      <InputForm input={execution.input} run={(rows) => setTyped([...rows])} />
      {fault}
      {execution.ending !== "excluded" && <Stepper execution={execution} at={run.at} since={run.inputs.revision} />}
      <div class={`callout ${look}`} role="status">
        <h3>{isSupposed ? "A clause breaks in a state that the specification allows" : heading}</h3>
        <p>
          <Prose text={sentence(execution.message)} />{" "}
          {execution.ending !== "excluded" && (
            <button type="button" class="small" onClick={() => attempt(exportTest)}>
              Export as a JUnit test
            </button>
          )}
        </p>
      </div>
    </section>
  );
}
