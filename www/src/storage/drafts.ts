// The exercise that a teacher is writing, one entry for each workspace.

import type { Draft } from "../course/draft";
import { readItem, removeItem } from "./items";
import { writeAtCostOfProofs } from "./proofs";

const PREFIX = "lacuna:draft:";

/** Drafts that storage did not take. They last until a reload. */
const unsaved = new Map<string, Draft>();

export type DraftSaving = "saved" | "full" | "blocked" | "unreadable";

function parse(entry: string): Draft | undefined {
  try {
    const {
      format,
      title,
      text,
      hints,
      starts,
      optional,
      lenient,
      suggestions,
      plain,
      spared = {},
    } = JSON.parse(entry);
    if (format !== 1 || !Array.isArray(optional) || typeof starts !== "object") return;
    const texts = [title, text, hints, ...Object.values(starts), ...optional, ...Object.values(spared).flat()];
    if (texts.some((each) => typeof each !== "string") || !Object.values(spared).every(Array.isArray)) return;
    return {
      title,
      text,
      hints,
      starts,
      optional,
      lenient: lenient === true,
      suggestions: suggestions === true,
      plain: plain !== false,
      spared,
    };
  } catch {
    return;
  }
}

export function storedDraft(workspace: string): Draft | undefined {
  return unsaved.get(workspace) ?? parse(readItem(PREFIX + workspace) ?? "");
}

/** The entry, if it is damaged or from a newer version. */
export function unreadableDraft(workspace: string): string | undefined {
  const entry = readItem(PREFIX + workspace);
  return entry === undefined || parse(entry) ? undefined : entry;
}

/** Never writes over an entry that it cannot read. */
export function storeDraft(workspace: string, draft: Draft): DraftSaving {
  const outcome =
    unreadableDraft(workspace) === undefined
      ? writeAtCostOfProofs(PREFIX + workspace, JSON.stringify({ format: 1, ...draft }), workspace)
      : "unreadable";
  if (outcome === "saved") unsaved.delete(workspace);
  else unsaved.set(workspace, draft);
  return outcome;
}

export function forgetDraft(workspace: string): void {
  unsaved.delete(workspace);
  removeItem(PREFIX + workspace);
}
