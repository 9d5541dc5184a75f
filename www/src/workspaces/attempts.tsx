// Earlier attempts at an exercise that is opened again.

import type { Document } from "../generated/types";
import { readWith } from "../state/verification";
import { withLineFeeds } from "../state/workspace";
import { save, storedExercises, storedText } from "../storage/workspaces";
import { ask } from "../widgets/dialog";

interface Attempt {
  id: string;
  document: Document;
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Whether it is an exercise just as it was handed out. */
function isBlank({ exercise, variants, student }: Document): boolean {
  const start = exercise?.files.map(withLineFeeds);
  return !student && variants.every(({ files, scripts }) => same(files.map(withLineFeeds), start) && same(scripts, {}));
}

/** Newest first. */
async function attemptsAt({ exercise }: Document): Promise<Attempt[]> {
  save();
  const attempts: Attempt[] = [];
  for (const id of exercise ? storedExercises(exercise.title).reverse() : []) {
    // The prover has read both, so their fields stand in the same order.
    const document = await readWith("readDocument", storedText(id) ?? "").catch(() => undefined);
    if (document && same(document.exercise, exercise) && !isBlank(document)) attempts.push({ id, document });
  }
  return attempts;
}

/** If this is a blank exercise that was worked on before, asks which attempt to go on with, and gives its ID. */
export async function chooseAttempt(opened: Document): Promise<string | undefined> {
  const attempts = isBlank(opened) ? await attemptsAt(opened) : [];
  if (attempts.length === 0) return;
  return ask<string>("You have begun this exercise before", (answer) => (
    <>
      <ul class="entries">
        {attempts.map(({ id, document: { name, student } }, at) => (
          <li key={id}>
            <div>
              <strong>{name}</strong> <span class="muted">{student}</span>
            </div>
            <button
              type="button"
              class={at === 0 ? "primary" : undefined}
              autofocus={at === 0}
              aria-label={`Continue ${name}`}
              onClick={() => answer(id)}
            >
              Continue
            </button>
          </li>
        ))}
      </ul>
      <div class="dialog-buttons">
        <span class="muted">Your earlier work is kept either way.</span>
        <button type="button" onClick={() => answer()}>
          Start a new copy
        </button>
      </div>
    </>
  ));
}
