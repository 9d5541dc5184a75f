import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DraftNotSaved } from "../course/DraftNotSaved";
import { HandOutButtons } from "../course/HandOutButtons";
import type { Exercise, Sheet, Task } from "../generated/types";
import { attempt } from "../state/notices";
import { readWith } from "../state/verification";
import type { DraftSaving } from "../storage/drafts";
import { EMPTY_SHEET, forgetSheet, storedSheet, storeSheet, unreadableSheet } from "../storage/sheetDraft";
import { freshId } from "../storage/workspaces";
import { askForText, askToConfirm, showDialog } from "../widgets/dialog";
import { IconButton } from "../widgets/Icon";
import { counted } from "../widgets/Prose";
import { pickFiles } from "../widgets/transfer";
import { textOf } from "../workspaces/files";
import { handOutSheet, totalPoints } from "./sheet";
import "./sheets.css";

/** As in the prover. */
const [MOST_TASKS, MOST_POINTS] = [50, 1000];

/** An exercise of a title that the sheet has is a correction, and keeps its place and its points. */
function withExercise(sheet: Sheet, exercise: Exercise): Sheet {
  const old = sheet.tasks.find(({ title }) => title === exercise.title);
  const options = exercise.options ?? { strict: false };
  const task = { ...exercise, options, id: old?.id ?? freshId(), points: old?.points ?? 1 };
  if (!old && sheet.tasks.length >= MOST_TASKS) throw new Error(`a sheet has at most ${MOST_TASKS} exercises`);
  return { ...sheet, tasks: old ? sheet.tasks.with(sheet.tasks.indexOf(old), task) : [...sheet.tasks, task] };
}

async function mayDiscard({ tasks }: Sheet): Promise<boolean> {
  const text = `The sheet that is here, with its ${counted(tasks.length, "exercise")}, will be gone unless you have its file.`;
  return tasks.length === 0 || askToConfirm("Replace the sheet", text, "Replace");
}

/** A sheet's file takes the draft's place. */
async function withFiles(draft: Sheet, files: File[]): Promise<Sheet> {
  let sheet = draft;
  for (const file of files) {
    const read = await readWith("readDocument", await textOf(file));
    if (read.sheet) sheet = (await mayDiscard(sheet)) ? read.sheet : sheet;
    else if (read.exercise) sheet = withExercise(sheet, read.exercise);
    else throw new Error(`\`${file.name}\` is a plain workspace, and not an exercise`);
  }
  return sheet;
}

function TaskList({ tasks, change }: { tasks: Task[]; change(tasks: Task[]): void }): JSX.Element {
  async function rename(task: Task): Promise<void> {
    const isTaken = (title: string): boolean => tasks.some((other) => other !== task && other.title === title);
    const title = await askForText("Rename exercise", "Title", task.title, (typed) =>
      isTaken(typed) ? "An exercise has this title." : undefined,
    );
    if (title) change(tasks.with(tasks.indexOf(task), { ...task, title }));
  }
  function setPoints(task: Task, input: HTMLInputElement): void {
    const points = Math.min(MOST_POINTS, Math.max(0, Math.round(input.valueAsNumber || 0)));
    if (input.value !== "") change(tasks.with(tasks.indexOf(task), { ...task, points }));
  }
  return (
    <ol class="entries sheet-tasks">
      {tasks.map((task, at) => (
        <li key={task.id}>
          <div>
            {at + 1}.{" "}
            <button type="button" class="link" title="Rename" onClick={() => attempt(() => rename(task))}>
              {task.title}
            </button>
          </div>
          <input
            type="number"
            min={0}
            max={MOST_POINTS}
            aria-label={`Points for ${task.title}`}
            value={task.points}
            onInput={(event) => setPoints(task, event.currentTarget)}
          />
          <span class="muted">points</span>
          <IconButton
            icon="swap"
            label={`Move ${task.title} up`}
            disabled={at === 0}
            onClick={() => change(tasks.toSpliced(at, 1).toSpliced(at - 1, 0, task))}
          />
          <IconButton icon="close" label={`Remove ${task.title}`} onClick={() => change(tasks.toSpliced(at, 1))} />
        </li>
      ))}
    </ol>
  );
}

function SheetForm({ initial, saved, close }: { initial: Sheet; saved: DraftSaving; close(): void }): JSX.Element {
  const [sheet, setSheet] = useState(initial);
  const [saving, setSaving] = useState(saved);
  function change(next: Partial<Sheet>): void {
    setSaving(storeSheet({ ...sheet, ...next }));
    setSheet({ ...sheet, ...next });
  }
  const isComplete = sheet.title.trim() !== "" && sheet.tasks.length > 0;
  return (
    <div class="form">
      <label class="field">
        Title of the sheet
        <input autofocus value={sheet.title} onInput={(event) => change({ title: event.currentTarget.value })} />
      </label>
      <label class="field">
        Introduction, in Markdown
        <textarea rows={2} value={sheet.text} onInput={(event) => change({ text: event.currentTarget.value })} />
      </label>
      <div>
        <h3>
          {counted(sheet.tasks.length, "exercise")}, {counted(totalPoints(sheet.tasks), "point")}
        </h3>
        <TaskList tasks={sheet.tasks} change={(tasks) => change({ tasks })} />
      </div>
      <p class="muted">
        To add one, open its workspace and choose <em>Make an exercise</em>, then <em>Add to the sheet</em>. To correct
        one, add it again under the same title: students keep their answers.
      </p>
      <span class="links">
        <button
          type="button"
          class="link"
          onClick={() => attempt(async () => change(await withFiles(sheet, await pickFiles(".json"))))}
        >
          Add files of exercises, or open a sheet…
        </button>
        <button
          type="button"
          class="link"
          onClick={() => attempt(async () => (await mayDiscard(sheet)) && change(EMPTY_SHEET))}
        >
          Start a new sheet
        </button>
      </span>
      <DraftNotSaved
        name="sheet"
        saving={saving}
        entry={unreadableSheet}
        replace={() => {
          forgetSheet();
          change({});
        }}
      />
      <HandOutButtons
        what="sheet"
        start={isComplete ? handOutSheet({ ...sheet, title: sheet.title.trim() }) : undefined}
        close={close}
      />
    </div>
  );
}

export async function showSheet(added?: Exercise): Promise<void> {
  const stored = await storedSheet();
  const initial = added ? withExercise(stored, added) : stored;
  const saved = added || unreadableSheet() !== undefined ? storeSheet(initial) : "saved";
  showDialog("Make a sheet", (close) => <SheetForm initial={initial} saved={saved} close={close} />);
}
