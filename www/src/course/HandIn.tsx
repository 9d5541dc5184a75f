import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../state/notices";
import { settings, updateWorkspace, variant, workspace } from "../state/workspace";
import { Prose } from "../widgets/Prose";
import { exportWorkspace } from "../workspaces/open";
import { share } from "../workspaces/share";
import { objections, useGrade } from "./grading";

export function HandIn(): JSX.Element {
  const { student = "", exercise } = workspace.value;
  // Only the variant on screen is graded, so only it is handed in.
  const answer = {
    ...workspace.value,
    variants: workspace.value.variants.slice(workspace.value.current).slice(0, 1),
    current: 0,
  };
  const [grade] = useGrade(useMemo(() => answer, [variant.value, settings.value]));
  return (
    <div class="form">
      <label class="field">
        Your name
        <input autofocus value={student} onInput={(event) => updateWorkspace({ student: event.currentTarget.value })} />
      </label>
      {grade?.outcome === "rejected" && (
        <div class="callout refuted" role="alert">
          <h3>This answer would be rejected</h3>
          {objections(grade).map((note) => (
            <p key={note}>
              <Prose text={note} />
            </p>
          ))}
        </div>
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
          onClick={() => exportWorkspace({ ...answer, name: `${exercise?.title} - ${student.trim()}` })}
        >
          Download file
        </button>
      </div>
    </div>
  );
}
