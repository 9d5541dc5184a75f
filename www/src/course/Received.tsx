import type { JSX } from "preact";
import { showGrader } from "../grader/join";
import { attempt } from "../state/notices";
import { workspace } from "../state/workspace";

async function grade(): Promise<void> {
  const path = `${workspace.peek().name.replaceAll("/", " ").replace(/^\.+/, "")}.json`;
  (await import("../grader/batch")).handedIn.value = [
    { path, file: new File([JSON.stringify(workspace.peek())], path) },
  ];
  showGrader();
}

/** Stands with an answer that came in a link or a file. */
export function Received(): JSX.Element {
  const { student } = workspace.value;
  return (
    <p class="callout">
      This answer{student && ` by ${student}`} came with its own copy of the exercise, which could have been changed.{" "}
      <button type="button" class="link" onClick={() => attempt(grade)}>
        Grade it by the teacher's copy
      </button>
    </p>
  );
}
