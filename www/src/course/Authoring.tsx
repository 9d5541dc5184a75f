import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Grade } from "../generated/types";
import { attempt } from "../state/notices";
import { accepted, readWith } from "../state/verification";
import { files, settings, workspace, workspaceId } from "../state/workspace";
import { type DraftSaving, storeDraft, storedDraft, unreadableDraft } from "../storage/drafts";
import { showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import { exportWorkspace, openAsNew } from "../workspaces/open";
import { share } from "../workspaces/share";
import { DraftNotSaved } from "./DraftNotSaved";
import { chosenParts, type Draft, exerciseOf, isCovered, type Part, withKeys } from "./draft";
import { handOut, useGrade } from "./grading";
import { isSolution, neutralStart } from "./starts";

/** A workspace that is an exercise already starts from that. */
async function firstDraft(obligations: string[]): Promise<Draft> {
  const { name, exercise } = workspace.peek();
  if (!exercise) return { title: name, text: "", hints: "", starts: {}, optional: [] };
  const parts = withKeys(await readWith("editableParts", exercise.files), exercise.files);
  const starts = exercise.editable.flatMap(({ file, label, from, to }) => {
    const part = parts.find((part) => part.file === file && part.label === label && part.from <= to && from <= part.to);
    return part ? [[part.key, part.text]] : [];
  });
  const optional = obligations.filter((id) => !exercise.goals.includes(id));
  return {
    title: exercise.title,
    text: exercise.text,
    hints: exercise.hints.join("\n"),
    starts: Object.fromEntries(starts),
    optional,
    lenient: exercise.options?.strict === false,
    suggestions: exercise.options?.suggestions,
  };
}

function Check({ good, text }: { good: boolean | undefined; text: string }): JSX.Element {
  return (
    <li>
      <span class={good ? "proved" : "muted"}>
        <Icon name={good === undefined ? "pending" : good ? "proved" : "warning"} />
      </span>{" "}
      <Prose text={text} />
    </li>
  );
}

function Checks({ solution, start }: { solution: Grade | undefined; start: Grade | undefined }): JSX.Element {
  if (!solution || !start) return <Check good={undefined} text="Checking…" />;
  const solves = solution.outcome === "passed";
  const startText = {
    passed: "It is solved from the start. Change what students start with.",
    failed: "It is not solved at the start.",
    rejected: `Its start breaks the rules: ${start.notes[0]}`,
    unreadable: `Its start cannot be checked: ${start.notes[0]}`,
  };
  return (
    <>
      <Check
        good={solves}
        text={solves ? "Your workspace solves it." : `Your workspace does not solve it: ${solution.notes[0]}`}
      />
      <Check good={start.outcome === "failed"} text={startText[start.outcome]} />
    </>
  );
}

interface FormProps {
  /** The workspace that the draft belongs to. */
  owner: string;
  initial: Draft;
  parts: Part[];
  obligations: string[];
  close(): void;
}

function Form({ owner, initial, parts, obligations, close }: FormProps): JSX.Element {
  const [draft, setDraft] = useState(initial);
  const [saving, setSaving] = useState<DraftSaving>(unreadableDraft(owner) === undefined ? "saved" : "unreadable");
  function change(next: Partial<Draft>): void {
    setSaving(storeDraft(owner, { ...draft, ...next }));
    setDraft({ ...draft, ...next });
  }
  const exercise = exerciseOf(draft, parts, files.peek(), settings.peek(), obligations);
  const graded = [draft.starts, draft.optional, draft.lenient];
  const [solution, solutionCurrent] = useGrade(useMemo(() => ({ ...workspace.peek(), format: 2, exercise }), graded));
  const [start, startCurrent] = useGrade(useMemo(() => handOut(exercise), graded));
  const incomplete = !exercise.title || exercise.goals.length === 0;
  const placeholders = accepted.peek()?.outline.placeholders ?? [];
  const givenAway = chosenParts(parts, draft).filter((part) => isSolution(draft.starts[part.key], part));

  function PartRow(part: Part): JSX.Element {
    const { [part.key]: text, ...others } = draft.starts;
    const covered = isCovered(part, parts, draft);
    const chosen = text !== undefined;
    return (
      <li key={part.key}>
        <label class="choice">
          <input
            type="checkbox"
            checked={chosen || covered}
            disabled={covered}
            onChange={() =>
              change({ starts: chosen ? others : { ...others, [part.key]: neutralStart(part, placeholders) } })
            }
          />
          <span>
            <Prose text={part.label} />
          </span>
          <code class="muted excerpt" aria-hidden="true">
            {part.text}
          </code>
        </label>
        {chosen && !covered && (
          <label class="field start">
            <span class="muted">Students start with</span>
            <textarea
              rows={Math.min(8, text.split("\n").length)}
              spellcheck={false}
              value={text}
              onInput={(event) => change({ starts: { ...others, [part.key]: event.currentTarget.value } })}
            />
          </label>
        )}
      </li>
    );
  }

  return (
    <>
      <div class="authoring">
        <div class="form">
          <label class="field">
            Title
            <input autofocus value={draft.title} onInput={(event) => change({ title: event.currentTarget.value })} />
          </label>
          <label class="field">
            Task, with code between backticks
            <textarea rows={6} value={draft.text} onInput={(event) => change({ text: event.currentTarget.value })} />
          </label>
          <label class="field">
            Hints, one on each line
            <textarea rows={2} value={draft.hints} onInput={(event) => change({ hints: event.currentTarget.value })} />
          </label>
          <fieldset>
            <legend>Must be proved</legend>
            {obligations.map((id) => {
              const others = draft.optional.filter((other) => other !== id);
              const required = others.length === draft.optional.length;
              return (
                <label key={id} class="choice">
                  <input
                    type="checkbox"
                    checked={required}
                    onChange={() => change({ optional: required ? [...others, id] : others })}
                  />
                  <code>{id}</code>
                </label>
              );
            })}
            <label class="choice">
              <input type="checkbox" checked={!draft.lenient} onChange={() => change({ lenient: !draft.lenient })} />
              <span>
                <Prose text="Strict: all checks too, with no `assume`" />
              </span>
            </label>
          </fieldset>
          <label class="choice">
            <input
              type="checkbox"
              checked={draft.suggestions === true}
              onChange={() => change({ suggestions: !draft.suggestions })}
            />
            <span>Students may use Suggest, which can find the solution</span>
          </label>
        </div>
        <fieldset>
          <legend>Students may edit</legend>
          <div class="parts">
            {files.peek().map(({ name }) => (
              <div key={name}>
                <h3>{name}</h3>
                <ul>{parts.filter((part) => part.file === name).map(PartRow)}</ul>
              </div>
            ))}
          </div>
        </fieldset>
      </div>
      <ul class="checks" aria-live="polite">
        {incomplete ? (
          <Check good={false} text="It needs a title, and something to prove." />
        ) : (
          <Checks solution={solutionCurrent ? solution : undefined} start={startCurrent ? start : undefined} />
        )}
        {givenAway.map(({ key, label }) => (
          <Check key={key} good={false} text={`Students will see your solution for ${label}: it is their start.`} />
        ))}
      </ul>
      <DraftNotSaved workspace={owner} saving={saving} saveAgain={() => change({})} />
      <div class="dialog-buttons">
        <button
          type="button"
          disabled={incomplete}
          onClick={() => {
            close();
            openAsNew(handOut(exercise));
          }}
        >
          Try it
        </button>
        <button
          type="button"
          disabled={incomplete}
          onClick={() => attempt(() => share(handOut(exercise), "the exercise as students start it"))}
        >
          Copy link
        </button>
        <button type="button" class="primary" disabled={incomplete} onClick={() => exportWorkspace(handOut(exercise))}>
          Download file
        </button>
      </div>
    </>
  );
}

export async function showAuthoring(): Promise<void> {
  const program = accepted.peek();
  if (program?.inputs.files !== files.peek()) throw new Error("an exercise is made from a program without errors");
  const { obligations: specified, checks } = program.outline;
  const obligations = (specified.length > 0 ? specified : checks).map(({ id }) => id);
  if (obligations.length === 0) throw new Error("an exercise needs something to prove. Give a method a contract");
  const parts = withKeys(await readWith("editableParts", files.peek()), files.peek());
  const owner = workspaceId.peek() ?? "";
  const initial = storedDraft(owner) ?? (await firstDraft(obligations));
  showDialog(
    "Make an exercise",
    (close) => <Form owner={owner} initial={initial} parts={parts} obligations={obligations} close={close} />,
    { wide: true },
  );
}
