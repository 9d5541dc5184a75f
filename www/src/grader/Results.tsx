import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Document, Outcome, Task } from "../generated/types";
import { tasksOf, totalPoints } from "../sheets/sheet";
import { attempt } from "../state/notices";
import { readWith } from "../state/verification";
import { counted, Prose } from "../widgets/Prose";
import { download } from "../widgets/transfer";
import type { Row } from "./batch";
import { failuresAmong } from "./failures";
import { OutcomeBadge } from "./OutcomeBadge";
import { showSubmission } from "./SubmissionView";

const OUTCOMES: Outcome[] = ["passed", "failed", "rejected", "unreadable"];
const SHOWN_FAILURES = 6;
const ROWS_AT_A_TIME = 1000;

async function downloadCsv(own: Document, rows: Row[]): Promise<void> {
  const marks = rows.flatMap(({ mark }) => mark ?? []);
  download("grades.csv", await readWith("marksAsCsv", own, marks), "text/csv");
}

interface TableRowProps {
  row: Row;
  tasks: Task[];
  isSheet: boolean;
  hasNamesake: boolean;
}

function TableRow({ row, tasks, isSheet, hasNamesake }: TableRowProps): JSX.Element {
  const { student, source, mark } = row;
  const [first] = mark?.grades ?? [];
  const decisive = mark?.grades.filter(({ outcome }) => outcome === mark.outcome) ?? [];
  const [note = "", ...others] = new Set([...decisive, ...(mark?.grades ?? [])].flatMap(({ notes }) => notes));
  return (
    <tr data-student={student} data-outcome={mark?.outcome ?? "pending"}>
      <th scope="row">
        <button type="button" class="link" disabled={!mark} onClick={() => showSubmission(row, tasks)}>
          {student || "No name"}
        </button>{" "}
        {hasNamesake && <span class="tag stale">same name</span>}
      </th>
      <td>
        <OutcomeBadge outcome={mark?.outcome} />
      </td>
      <td>{isSheet ? mark?.points : first && `${first.proved} of ${first.goals.length}`}</td>
      {isSheet &&
        tasks.map(({ id, points }, at) => {
          const outcome = mark?.grades[at]?.outcome;
          return (
            <td key={id}>
              {outcome && <OutcomeBadge outcome={outcome} text={String(outcome === "passed" ? points : 0)} />}
            </td>
          );
        })}
      <td class="note">
        <Prose text={note} /> {others.length > 0 && <span class="muted">and {others.length} more</span>}
      </td>
      <td class="muted source">{source}</td>
    </tr>
  );
}

export function Results({ own, rows, done }: { own: Document; rows: Row[]; done: boolean }): JSX.Element {
  const [chosen, setChosen] = useState<string>();
  const [room, setRoom] = useState(ROWS_AT_A_TIME);
  const [tasks, isSheet] = [tasksOf(own), own.sheet !== undefined];
  const graded = rows.filter(({ mark }) => mark).length;
  const failures = failuresAmong(rows, tasks);
  const shown = failures.find(({ text }) => text === chosen)?.rows ?? rows;
  const names = new Map<string, number>();
  for (const { student } of rows) names.set(student, (names.get(student) ?? 0) + 1);
  return (
    <>
      <div class="controls">
        <strong role="status">
          {done ? counted(graded, "submission") : rows.length > 0 ? `Graded ${graded} of ${rows.length}` : "Reading…"}
        </strong>
        {!done && <progress aria-label="Progress" max={rows.length || 1} value={graded} />}
        {OUTCOMES.map((outcome) => {
          const count = rows.filter(({ mark }) => mark?.outcome === outcome).length;
          return count > 0 && <OutcomeBadge key={outcome} outcome={outcome} count={count} />;
        })}
        <span class="spacer" />
        <button type="button" class="primary" disabled={!done} onClick={() => attempt(() => downloadCsv(own, rows))}>
          Download CSV
        </button>
      </div>
      {failures.length > 0 && (
        <section aria-label="Commonest failures">
          <h3>Commonest failures</h3>
          <ul class="failures">
            {failures.slice(0, SHOWN_FAILURES).map(({ text, rows: { length } }) => (
              <li key={text}>
                <button
                  type="button"
                  class="quiet"
                  aria-pressed={text === chosen}
                  title="Show only these"
                  onClick={() => setChosen(text === chosen ? undefined : text)}
                >
                  <strong>{length}×</strong>
                  <span>
                    <Prose text={text} />
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
      <div class="scrolls" tabIndex={0}>
        <table class="grid gradebook" aria-busy={!done}>
          <thead>
            <tr>
              <th>Student</th>
              <th>Outcome</th>
              <th>{isSheet ? `Points of ${totalPoints(tasks)}` : "Proved"}</th>
              {isSheet && tasks.map(({ id, title }) => <th key={id}>{title}</th>)}
              <th>Notes</th>
              <th>File</th>
            </tr>
          </thead>
          <tbody>
            {shown.slice(0, room).map((row, at) => (
              <TableRow key={at} row={row} tasks={tasks} isSheet={isSheet} hasNamesake={names.get(row.student) !== 1} />
            ))}
          </tbody>
        </table>
      </div>
      {Math.min(room, shown.length) < rows.length && (
        <p class="muted">
          {Math.min(room, shown.length)} of {rows.length} are shown.{" "}
          <button
            type="button"
            class="link"
            onClick={() => (shown === rows ? setRoom(2 * room) : setChosen(undefined))}
          >
            {shown === rows ? "Show more" : "Show all"}
          </button>
        </p>
      )}
    </>
  );
}
