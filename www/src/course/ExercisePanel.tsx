import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Exercise, Grade } from "../generated/types";
import { noteGrade } from "../sheets/grades";
import { SheetBar } from "../sheets/SheetBar";
import { isUntouched } from "../sheets/sheet";
import { columns, frontPane } from "../shell/panes";
import { attempt } from "../state/notices";
import { CHECK_SUFFIX } from "../state/verification";
import {
  files,
  scripts,
  settings,
  updateVariant,
  updateWorkspace,
  variant,
  withLineFeeds,
  workspace,
  workspaceId,
} from "../state/workspace";
import { wasReceived } from "../storage/received";
import { Uncaught } from "../strength/Uncaught";
import { unprovedChecks } from "../verdicts/standing";
import type { Status } from "../verdicts/status";
import { askToConfirm, showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { Menu } from "../widgets/Menu";
import { counted, Prose } from "../widgets/Prose";
import { beforeNextKey } from "../widgets/timing";
import { openAsNew } from "../workspaces/open";
import { embedded } from "./embed";
import { objections, useGrade } from "./grading";
import { HandIn } from "./HandIn";
import { LESSONS } from "./lessons";
import { markDone, openLesson } from "./progress";
import { Received } from "./Received";
import { TaskText } from "./TaskText";

/** By `taskKey`. It outlives the panel, which moves when the layout changes. */
const hintsShown = signal<ReadonlyMap<string, number>>(new Map());

/** Names the open workspace and, in a sheet, its exercise. */
function taskKey(): string {
  return `${workspaceId.value} ${workspace.value.sheet && workspace.value.current}`;
}

async function startOver(exercise: Exercise): Promise<void> {
  if (!(await askToConfirm("Start over", "Your edits and the steps that you made by hand will be gone.", "Start over")))
    return;
  updateVariant({ files: exercise.files.map(withLineFeeds), scripts: {} });
  updateWorkspace({ settings: exercise.settings });
}

/** An exercise that is not strict is passed without its checks, but that must not look like a right program. */
function passedLook(): readonly [Status, string] {
  const unproved = unprovedChecks.value;
  if (unproved.length === 0 && isUntouched(workspace.value)) return ["open", "Passes as it was handed out"];
  if (unproved.length === 0) return ["proved", "Solved"];
  if (unproved.some(({ status }) => status === "pending")) return ["pending", "Checking"];
  return ["open", `Accepted, with ${counted(unproved.length, "check")} not proved`];
}

function GoalRow({ id, state }: { id: string; state: string }): JSX.Element {
  return (
    <li>
      <span class={state === "proved" ? "proved" : "muted"}>
        <Icon name={state === "proved" ? "proved" : "open"} />
      </span>{" "}
      <code>{id.replace(/#(0|check\d*)$/, "")}</code> {CHECK_SUFFIX.test(id) && <span class="tag">check</span>}{" "}
      <span class="muted">{state === "conditional" ? "leans on an unproved contract" : state}</span>
    </li>
  );
}

function Standing({ grade, current }: { grade: Grade | undefined; current: boolean }): JSX.Element {
  const isDoubted = wasReceived(workspaceId.value) && grade?.outcome === "passed";
  const looks = {
    passed: isDoubted ? (["open", "Not confirmed"] as const) : passedLook(),
    failed: ["open", "Unsolved"],
    rejected: ["refuted", "Not accepted"],
    unreadable: ["open", "Not checked"],
  } as const;
  const [icon, text] = grade ? looks[grade.outcome] : (["pending", "Checking"] as const);
  return (
    <span
      class={`badge ${icon} ${current ? "" : "outdated"}`}
      role="status"
      data-outcome={current ? (isDoubted ? "unconfirmed" : grade?.outcome) : "pending"}
    >
      <Icon name={icon} />
      {text}
    </span>
  );
}

function Panel({ exercise }: { exercise: Exercise }): JSX.Element {
  const answer = useMemo(() => workspace.peek(), [exercise, files.value, scripts.value, settings.value]);
  const [grade, current] = useGrade(answer);
  const [expanded, setExpanded] = useState(true);
  const hints = hintsShown.value.get(taskKey()) ?? 0;
  // In one column, the task and the proof do not both fit.
  const crowded = columns.value === 1 && frontPane.value === "proof";
  useLayoutEffect(() => setExpanded(!crowded), [crowded]);
  const position = LESSONS.findIndex(({ title, text }) => title === exercise.title && text === exercise.text);
  const [lesson, next] = position < 0 ? [] : LESSONS.slice(position);
  const received = wasReceived(workspaceId.value);
  const { sheet, current: place } = workspace.value;
  const faults = exercise.options?.faults;
  const solved = !received && current && grade?.outcome === "passed" && unprovedChecks.value.length === 0;
  const goals = grade?.goals ?? [];
  const failedChecks = unprovedChecks.value.filter(
    ({ header, status }) => status !== "pending" && !goals.some(({ id }) => id === header.id),
  );
  useEffect(() => {
    if (lesson && solved) markDone(lesson);
  }, [solved]);
  useEffect(() => {
    if (current && grade) noteGrade(variant.peek(), grade);
  }, [current, grade]);

  // Where the panel is narrow, a new hint or objection stands below the task's text.
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const note = body.current?.querySelector<HTMLElement>(".callout:last-child");
    if (note) body.current?.scrollTo({ top: note.offsetTop + note.offsetHeight - body.current.clientHeight + 8 });
  }, [hints, grade?.outcome]);

  function unlocked(): void {
    const alone = sheet && {
      format: 2,
      name: exercise.title,
      variants: [variant.peek()],
      current: 0,
      sheet: undefined,
    };
    openAsNew({ ...workspace.peek(), ...alone, exercise: undefined, student: undefined }, "always");
  }
  const more = [
    { label: "Start over…", run: () => startOver(exercise) },
    ...(embedded ? [] : [{ label: "Open an unlocked copy", run: unlocked }]),
  ];
  const editable = [...new Set(exercise.editable.map((part) => part.label))];
  return (
    <section class="exercise" aria-label={lesson ? "Lesson" : "Exercise"}>
      <div class="exercise-head">
        <h2>
          <button type="button" class="quiet" aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
            <Icon name={expanded ? "down" : "right"} />
            {lesson && `Lesson ${position + 1}: `}
            {exercise.title}
          </button>
        </h2>
        <Standing grade={grade} current={current} />
        <span class="spacer" />
        {hints < exercise.hints.length && (
          <button
            type="button"
            onClick={() => {
              hintsShown.value = new Map(hintsShown.peek()).set(taskKey(), hints + 1);
              setExpanded(true);
              // The last hint takes this button away, and the focus must go somewhere.
              if (hints + 1 === exercise.hints.length)
                beforeNextKey(() => body.current?.focus({ preventScroll: true }));
            }}
          >
            Hint {hints + 1} of {exercise.hints.length}
          </button>
        )}
        {next && !embedded && (
          <button type="button" class={solved ? "primary" : undefined} onClick={() => attempt(() => openLesson(next))}>
            Next lesson
          </button>
        )}
        {!lesson && (
          <button type="button" onClick={() => showDialog("Hand in", () => <HandIn />)}>
            Hand in…
          </button>
        )}
        <Menu label="More about this task" items={() => more}>
          More
        </Menu>
      </div>
      {expanded && (
        <div ref={body} class="exercise-body" tabIndex={0}>
          <div class="exercise-text">
            {sheet?.text && place === 0 && <TaskText text={sheet.text} isMarkdown />}
            <TaskText text={exercise.text} isMarkdown={exercise.options?.markdown} />
          </div>
          <div class="exercise-aside">
            <div aria-live="polite" class="exercise-notes">
              {received && <Received />}
              {exercise.hints.slice(0, hints).map((hint) => (
                <p key={hint} class="callout">
                  <Prose text={hint} />
                </p>
              ))}
              {objections(grade).map((note) => (
                <p key={note} class="callout refuted">
                  <Prose text={note} />
                </p>
              ))}
            </div>
            <p class="muted">
              <Prose
                text={
                  editable.length > 0
                    ? `You may edit ${editable.join(", ")}.`
                    : "The program is locked: prove it by hand."
                }
              />
            </p>
            <ul class="exercise-goals" aria-label="To be proved">
              {goals.map(({ id, state }) => (
                <GoalRow key={id} id={id} state={state} />
              ))}
              {failedChecks.map(({ header: { id }, status }) => (
                <GoalRow key={id} id={id} state={status} />
              ))}
            </ul>
            {faults && <Uncaught faults={faults} grade={current ? grade : undefined} />}
          </div>
        </div>
      )}
    </section>
  );
}

export function ExercisePanel(): JSX.Element | null {
  const { exercise, sheet } = workspace.value;
  if (!exercise) return null;
  return (
    <>
      {sheet && <SheetBar sheet={sheet} vouches={!wasReceived(workspaceId.value)} />}
      <Panel key={taskKey()} exercise={exercise} />
    </>
  );
}
