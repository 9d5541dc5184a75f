import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { totalPoints } from "../sheets/sheet";
import { sentence } from "../state/notices";
import { Icon } from "../widgets/Icon";
import { counted, Prose } from "../widgets/Prose";
import { droppedFiles, type FoundFile, pickFiles } from "../widgets/transfer";
import { batch, exercise, handedIn } from "./batch";
import { Results } from "./Results";
import { readExercise } from "./reading";
import "./grader.css";

function found(files: Iterable<File> | null): FoundFile[] {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Emptied, so that the same file can be chosen again once it has changed. */
function taken(input: HTMLInputElement): FoundFile[] {
  const files = found(input.files);
  input.value = "";
  return files;
}

function takeSubmissions(files: FoundFile[]): void {
  if (files.length > 0) handedIn.value = files;
}

function exerciseSummary(): string {
  const { sheet, exercise: lone } = exercise.value ?? {};
  if (!sheet) return lone ? `${lone.title}: ${counted(lone.goals.length, "goal")}` : "";
  return `${sheet.title}: ${counted(sheet.tasks.length, "exercise")}, ${counted(totalPoints(sheet.tasks), "point")}`;
}

function filesSummary(): string {
  const names = [...new Set(handedIn.value.map(({ path }) => path.replace(/\/.*/, "/")))];
  return names.length > 3 ? counted(handedIn.value.length, "file") : names.join(", ");
}

/** A file that is dropped beside the two boxes goes to the first that is empty. */
function useDrops(takeExercise: (files: FoundFile[]) => void): void {
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      const box = event.target instanceof Element ? event.target.closest<HTMLElement>("[data-takes]") : null;
      const isExercise = box ? box.dataset.takes === "exercise" : !exercise.peek();
      void droppedFiles(event.dataTransfer).then(isExercise ? takeExercise : takeSubmissions);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

function Chosen({ text }: { text: string }): JSX.Element {
  return (
    <p class="chosen" role="status">
      {text}
    </p>
  );
}

export function GraderPage(): JSX.Element {
  const [fault, setFault] = useState<string>();
  async function takeExercise([first, ...others]: FoundFile[]): Promise<void> {
    if (!first) return;
    try {
      if (others.length > 0) throw new Error("the exercise must be one file or one link");
      exercise.value = await readExercise(first.file);
      setFault(undefined);
    } catch (error) {
      exercise.value = undefined;
      setFault(sentence(error));
    }
  }
  useDrops(takeExercise);
  const [own, results] = [exercise.value, batch.value];
  const complaint = fault ?? results?.failure;
  const isAnswer = own?.student !== undefined;
  return (
    <>
      <header class="top-bar">
        <h1>
          <Icon name="gap" />
          <span>Lacuna</span>
        </h1>
        <h2>Grader</h2>
        <span class="spacer" />
        <button type="button" onClick={() => location.assign("#")}>
          To the playground
        </button>
      </header>
      <main class="pane-body">
        <div class="grader">
          <div class="grader-inputs">
            <div data-takes="exercise">
              <label for="grader-exercise">Exercise</label>
              <p class="muted">Drop your own copy of the exercise or sheet here. Only this copy decides.</p>
              <div class="controls">
                <input
                  id="grader-exercise"
                  type="file"
                  onChange={(event) => takeExercise(taken(event.currentTarget))}
                />
                <input
                  aria-label="Or its link"
                  placeholder="or paste its link"
                  onInput={({ currentTarget: { value } }) => value && takeExercise(found([new File([value], "link")]))}
                />
              </div>
              <Chosen text={exerciseSummary()} />
            </div>
            <div data-takes="submissions">
              <label for="grader-submissions">Submissions</label>
              <p class="muted">Drop a folder, a zip, handed-in files or a list of links. They stay on this computer.</p>
              <div class="controls">
                <input
                  id="grader-submissions"
                  type="file"
                  multiple
                  onChange={(event) => takeSubmissions(taken(event.currentTarget))}
                />
                <button type="button" onClick={async () => takeSubmissions(found(await pickFiles({ folder: true })))}>
                  Choose a folder
                </button>
              </div>
              <Chosen text={filesSummary()} />
            </div>
          </div>
          {complaint && (
            <p class="callout refuted" role="alert">
              <Prose text={complaint} />
            </p>
          )}
          {isAnswer && (
            <p class="callout" role="alert">
              This copy of the {own.sheet ? "sheet" : "exercise"} was handed in by "{own.student}", who could have
              changed it. Grade by your own.
            </p>
          )}
          {own && results && !results.failure && <Results own={own} rows={results.rows} done={results.done} />}
        </div>
      </main>
    </>
  );
}
