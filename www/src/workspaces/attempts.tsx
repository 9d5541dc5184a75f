// Earlier attempts at an exercise or a sheet that is opened again, perhaps in a corrected issue.

import type { Document } from "../generated/types";
import { carryOver } from "../sheets/carrying";
import { isUntouched, tasksOf } from "../sheets/sheet";
import { warn } from "../state/notices";
import { readWith } from "../state/verification";
import { save, storedText, storedWhere } from "../storage/workspaces";
import { ask } from "../widgets/dialog";

interface Attempt {
  id: string;
  document: Document;
}

/** Whether it is an exercise or a sheet just as it was handed out. */
export function isBlank(document: Document): boolean {
  return !document.student && isUntouched(document);
}

/** The prover has read both, so their fields stand in the same order. */
function isSameIssue(a: Document, b: Document): boolean {
  return JSON.stringify(a.sheet ?? a.exercise) === JSON.stringify(b.sheet ?? b.exercise);
}

/** Those that share an exercise with it, newest first. */
async function attemptsAt(opened: Document): Promise<Attempt[]> {
  save();
  const ids = tasksOf(opened).map(({ id }) => id);
  const attempts: Attempt[] = [];
  for (const id of storedWhere((stored) => tasksOf(stored).some(({ id }) => ids.includes(id))).reverse()) {
    const document = await readWith("readDocument", storedText(id) ?? "").catch(() => undefined);
    if (document && !isBlank(document)) attempts.push({ id, document });
  }
  return attempts;
}

function pick(title: string, verb: string, attempts: Attempt[]): Promise<Attempt | undefined> {
  return ask<Attempt>(title, (answer) => (
    <>
      <ul class="entries">
        {attempts.map((attempt, at) => (
          <li key={attempt.id}>
            <div>
              <strong>{attempt.document.name}</strong> <span class="muted">{attempt.document.student}</span>
            </div>
            <button
              type="button"
              class={at === 0 ? "primary" : undefined}
              autofocus={at === 0}
              aria-label={`${verb} ${attempt.document.name}`}
              onClick={() => answer(attempt)}
            >
              {verb}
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

/** For a blank exercise or sheet: the ID of the attempt to go on with, or else the workspace to begin. */
export async function chooseAttempt(opened: Document): Promise<string | Document> {
  const [attempts, noun] = [await attemptsAt(opened), opened.sheet ? "sheet" : "exercise"];
  const same = attempts.filter(({ document }) => isSameIssue(document, opened));
  if (same.length > 0) return (await pick(`You have begun this ${noun} before`, "Continue", same))?.id ?? opened;

  const useful = attempts.filter(({ document }) => !isUntouched(carryOver(document, opened).document));
  if (useful.length === 0) return opened;
  const earlier = await pick(`This ${noun} has changed since you began it`, "Carry over my answers", useful);
  if (!earlier) return opened;
  const { document, left } = carryOver(earlier.document, opened);
  if (left.length > 0) {
    const titles = left.map((title) => `"${title}"`).join(", ");
    warn(`Some of your work on ${titles} has no place here. It is still in the workspace "${earlier.document.name}".`);
  }
  return document;
}
