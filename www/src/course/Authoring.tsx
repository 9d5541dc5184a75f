import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Fault, Grade } from "../generated/types";
import { prover } from "../prover/client";
import { attempt } from "../state/notices";
import { accepted, readWith } from "../state/verification";
import { files, proverSettings, workspace, workspaceId } from "../state/workspace";
import { type DraftSaving, forgetDraft, storeDraft, storedDraft, unreadableDraft } from "../storage/drafts";
import { FaultChoice } from "../strength/FaultChoice";
import { showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import { DraftNotSaved } from "./DraftNotSaved";
import { chosenParts, type Draft, exerciseOf, isCovered, type Part, withKeys } from "./draft";
import { handOut, useGrade } from "./grading";
import { HandOutButtons } from "./HandOutButtons";
import { isSolution, neutralStart } from "./starts";
import { TaskText } from "./TaskText";

/** A workspace that is an exercise already starts from that. */
async function firstDraft(obligations: string[]): Promise<Draft> {
  const { name, exercise } = workspace.peek();
  if (!exercise) return { title: name, text: "", hints: "", starts: {}, optional: [], plain: false };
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
    plain: !exercise.options?.markdown,
    spared: Object.fromEntries(exercise.options?.faults?.map(({ method }) => [method, []]) ?? []),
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
  /** The methods that have a body and a contract. */
  methods: string[];
  close(): void;
}

function Form({ owner, initial, parts, obligations, methods, close }: FormProps): JSX.Element {
  const [draft, setDraft] = useState(initial);
  const [saving, setSaving] = useState<DraftSaving>(unreadableDraft(owner) === undefined ? "saved" : "unreadable");
  function change(next: Partial<Draft>): void {
    setSaving(storeDraft(owner, { ...draft, ...next }));
    setDraft({ ...draft, ...next });
  }
  const [caught, setCaught] = useState<Record<string, Fault[] | undefined>>({});
  const judged = methods.filter((method) => draft.spared?.[method]);
  const faults = judged.flatMap((method) => caught[method] ?? []);
  const isTrying = judged.some((method) => !caught[method]);
  const exercise = exerciseOf(draft, parts, files.peek(), proverSettings.peek(), obligations, faults);
  const graded = [draft.starts, draft.optional, draft.lenient, JSON.stringify(faults)];
  const [solution, solutionCurrent] = useGrade(useMemo(() => ({ ...workspace.peek(), format: 2, exercise }), graded));
  const [start, startCurrent] = useGrade(useMemo(() => handOut(exercise), graded));
  const incomplete = !exercise.title || exercise.goals.length === 0;
  const placeholders = accepted.peek()?.outline.placeholders ?? [];
  const givenAway = chosenParts(parts, draft).filter((part) => isSolution(draft.starts[part.key], part));

  const ready = incomplete || isTrying ? undefined : handOut(exercise);

  async function addToSheet(): Promise<void> {
    await (await import("../sheets/SheetDialog")).showSheet(exercise);
    close();
  }

  function MethodRow(method: string): JSX.Element {
    const { [method]: spared, ...others } = draft.spared ?? {};
    const short = (key: string): string => key.replace(/^[^(]*\.|\(.*/g, "");
    const isAlone = methods.every((other) => other === method || short(other) !== short(method));
    return (
      <div key={method}>
        <label class="choice">
          <input
            type="checkbox"
            checked={spared !== undefined}
            onChange={() => change({ spared: spared ? others : { ...others, [method]: [] } })}
          />
          <span>
            faults in <code>{isAlone ? short(method) : method}</code>
          </span>
        </label>
        {spared && (
          <FaultChoice
            method={method}
            spared={spared}
            bodies={chosenParts(parts, draft).filter(({ kind }) => kind === "body")}
            spare={(keys) => change({ spared: { ...others, [method]: keys } })}
            report={(own) => setCaught((known) => ({ ...known, [method]: own }))}
          />
        )}
      </div>
    );
  }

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
            Task, {draft.plain ? "with code between backticks" : "in Markdown"}
            <textarea rows={4} value={draft.text} onInput={(event) => change({ text: event.currentTarget.value })} />
          </label>
          {draft.plain ? (
            <span>
              <button type="button" class="link" onClick={() => change({ plain: false })}>
                Read it as Markdown
              </button>
            </span>
          ) : (
            <details>
              <summary>Preview</summary>
              <TaskText text={draft.text} isMarkdown />
            </details>
          )}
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
        <div class="form">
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
          {methods.length > 0 && (
            <fieldset>
              <legend>
                <Prose text="Students write the contract: to rule out `ensures true`, it must catch" />
              </legend>
              {methods.map(MethodRow)}
            </fieldset>
          )}
        </div>
      </div>
      <ul class="checks" aria-live="polite">
        {incomplete ? (
          <Check good={false} text="It needs a title, and something to prove." />
        ) : (
          <Checks
            solution={solutionCurrent && !isTrying ? solution : undefined}
            start={startCurrent ? start : undefined}
          />
        )}
        {givenAway.map(({ key, label }) => (
          <Check key={key} good={false} text={`Students will see your solution for ${label}: it is their start.`} />
        ))}
      </ul>
      <DraftNotSaved
        name={owner}
        saving={saving}
        entry={() => unreadableDraft(owner)}
        replace={() => {
          forgetDraft(owner);
          change({});
        }}
      />
      <HandOutButtons what="exercise" start={ready} close={close}>
        <button type="button" disabled={!ready} onClick={() => attempt(addToSheet)}>
          Add to the sheet…
        </button>
      </HandOutButtons>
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
  const methods = (await prover.call("contracts")).map(([method]) => method);
  const owner = workspaceId.peek() ?? "";
  const initial = storedDraft(owner) ?? (await firstDraft(obligations));
  showDialog(
    "Make an exercise",
    (close) => (
      <Form owner={owner} initial={initial} parts={parts} obligations={obligations} methods={methods} close={close} />
    ),
    { wide: true },
  );
}
