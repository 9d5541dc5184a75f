import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { gradeOf } from "../sheets/grades";
import { attempt } from "../state/notices";
import { settings, updateWorkspace, variant, workspace } from "../state/workspace";
import { Prose } from "../widgets/Prose";
import { exportWorkspace } from "../workspaces/open";
import { share } from "../workspaces/share";
import { objections, useGrade } from "./grading";

export function HandIn(): JSX.Element {
  const { student = "", exercise, sheet, variants, current } = workspace.value;
  // Of a lone exercise only the variant on screen is graded, so only it is handed in.
  const answer = sheet ? workspace.value : { ...workspace.value, variants: [variant.value], current: 0 };
  const [grade] = useGrade(useMemo(() => answer, [variant.value, settings.value]));
  const grades = sheet ? variants.map((each, at) => (at === current ? grade : gradeOf(each))) : [grade];
  const titleOf = (at: number): string => (sheet ? `"${sheet.tasks[at]?.title}"` : "");
  const unsolved = grades.flatMap((own, at) => (sheet && own?.outcome === "failed" ? [titleOf(at)] : []));
  return (
    <div class="form">
      <label class="field">
        Your name
        <input autofocus value={student} onInput={(event) => updateWorkspace({ student: event.currentTarget.value })} />
      </label>
      {grades.map(
        (own, at) =>
          own?.outcome === "rejected" && (
            <div key={at} class="callout refuted" role="alert">
              <h3>{sheet ? `The answer to ${titleOf(at)}` : "This answer"} would be rejected</h3>
              {objections(own).map((note) => (
                <p key={note}>
                  <Prose text={note} />
                </p>
              ))}
            </div>
          ),
      )}
      {sheet && (
        <p>This hands in the whole sheet. {unsolved.length > 0 && `Not solved yet: ${unsolved.join(", ")}.`}</p>
      )}
      <p class="muted">Nothing is sent from here. Give your teacher the link or the file.</p>
      <div class="dialog-buttons">
        <button
          type="button"
          disabled={!student.trim()}
          onClick={() => attempt(() => share(answer, "your answer and your name"))}
        >
          Copy link
        </button>
        <button
          type="button"
          class="primary"
          disabled={!student.trim()}
          onClick={() => exportWorkspace({ ...answer, name: `${(sheet ?? exercise)?.title} - ${student.trim()}` })}
        >
          Download file
        </button>
      </div>
    </div>
  );
}
