// Which lessons are solved, and in which workspace each was begun.

import { readWith } from "../state/verification";
import { workspaceId } from "../state/workspace";
import { readItem } from "../storage/items";
import { writeAtCostOfProofs } from "../storage/proofs";
import { openAsNew, openStored } from "../workspaces/open";
import { exampleFiles } from "./examples";
import { handOut } from "./grading";
import type { Lesson } from "./lessons";

export interface Progress {
  done?: boolean;
  workspace?: string;
}

/** An entry for each lesson, so that two tabs cannot undo each other's progress. */
const PREFIX = "lacuna:lesson:";

export function progressOf(lesson: Lesson): Progress {
  try {
    const { format, done, workspace } = JSON.parse(readItem(PREFIX + lesson.id) ?? "{}");
    return format === 1
      ? { done: done === true, workspace: typeof workspace === "string" ? workspace : undefined }
      : {};
  } catch {
    // The work itself is in the workspace, so a damaged entry loses only a tick.
    return {};
  }
}

function record(lesson: Lesson, change: Progress): void {
  writeAtCostOfProofs(PREFIX + lesson.id, JSON.stringify({ format: 1, ...progressOf(lesson), ...change }));
}

export function markDone(lesson: Lesson): void {
  record(lesson, { done: true });
}

/** Goes on where the user left the lesson, or else begins it. */
export async function openLesson(lesson: Lesson): Promise<void> {
  const begun = progressOf(lesson).workspace;
  if (begun !== undefined && (await openStored(begun))) return;
  const { title, text, hints, goals, suggestions } = lesson;
  const files = exampleFiles(`lessons/${lesson.id}`);
  const editable = (await readWith("editableParts", files)).filter((part) => lesson.editable.includes(part.label));
  const settings = { ints: "math", effort: 1 } as const;
  const start = handOut({
    title,
    text,
    hints,
    files,
    settings,
    editable,
    goals,
    options: { strict: true, suggestions },
  });
  openAsNew({ ...start, selected: { obligation: goals[0] ?? "", node: 0 } });
  record(lesson, { workspace: workspaceId.peek() });
}
