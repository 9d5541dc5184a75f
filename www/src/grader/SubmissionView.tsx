import type { JSX } from "preact";
import type { Document, File, Grade, Task } from "../generated/types";
import { sharedOptions } from "../sheets/sheet";
import { attempt } from "../state/notices";
import { withLineFeeds } from "../state/workspace";
import { FileChanges } from "../variants/Differences";
import { showDialog } from "../widgets/dialog";
import { Prose } from "../widgets/Prose";
import { linkTo } from "../workspaces/share";
import type { Row } from "./batch";
import { OutcomeBadge } from "./OutcomeBadge";

/** As a plain program with the teacher's settings, in the embedded page, which makes no workspace. */
async function openProofs(student: string, task: Task, answer: Document): Promise<void> {
  const variants = answer.variants.slice(answer.current, answer.current + 1);
  const [name, options] = [`${task.title} - ${student}`, sharedOptions(task)];
  const link = await linkTo({ format: 2, name, variants, current: 0, settings: task.settings, options });
  open(link.replace("#", "?embed#"), "_blank", "noopener");
}

/** Against the teacher's own text, so that a change to a locked part shows too. */
function Changes({ given, written }: { given: File[]; written: File[] }): JSX.Element {
  // A lone file may have been renamed on its way.
  const isLone = given.length === 1 && written.length === 1;
  const textIn = (files: File[], name: string): string | undefined =>
    files.map(withLineFeeds).find((file) => isLone || file.name === name)?.text;
  const names = [...new Set([...given, ...(isLone ? [] : written)].map(({ name }) => name))];
  const changed = names.filter((name) => textIn(given, name) !== textIn(written, name));
  if (changed.length === 0) return <p class="muted">The program is as it was handed out.</p>;
  return (
    <>
      {changed.map((name) => (
        <FileChanges key={name} name={name} before={textIn(given, name)} after={textIn(written, name)} context={12} />
      ))}
    </>
  );
}

interface AnswerProps {
  student: string;
  task: Task;
  answer: Document | undefined;
  grade: Grade | undefined;
}

function Answer({ student, task, answer, grade }: AnswerProps): JSX.Element {
  return (
    <section class="form">
      <div class="controls">
        <h3>{task.title}</h3>
        <OutcomeBadge outcome={grade?.outcome} />
        <span class="spacer" />
        {answer && (
          <button type="button" class="small" onClick={() => attempt(() => openProofs(student, task, answer))}>
            Show its proofs in a tab
          </button>
        )}
      </div>
      {grade && grade.notes.length > 0 && (
        <div class={`callout ${grade.outcome === "rejected" ? "refuted" : ""}`}>
          {grade.notes.map((note, at) => (
            <p key={at}>
              <Prose text={note} />
            </p>
          ))}
        </div>
      )}
      {answer && <Changes given={task.files} written={answer.variants[answer.current]?.files ?? []} />}
    </section>
  );
}

export function showSubmission({ student, source, answers, mark }: Row, tasks: Task[]): void {
  const body = (): JSX.Element => (
    <div class="submission">
      <p class="muted">{source}</p>
      {tasks.map((task, at) => {
        const answer = answers[at] && "Ok" in answers[at] ? answers[at].Ok : undefined;
        return <Answer key={task.id} student={student} task={task} answer={answer} grade={mark?.grades[at]} />;
      })}
    </div>
  );
  showDialog(student || source, body, { wide: true });
}
