// The sheet that a teacher is putting together.

import type { Sheet } from "../generated/types";
import { handOutSheet } from "../sheets/sheet";
import { readWith } from "../state/verification";
import type { DraftSaving } from "./drafts";
import { readItem, removeItem } from "./items";
import { writeAtCostOfProofs } from "./proofs";

const KEY = "lacuna:sheet-draft";

export const EMPTY_SHEET: Sheet = { title: "", text: "", tasks: [] };

/** A draft that storage did not take. It lasts until a reload. */
let unsaved: Sheet | undefined;
let unreadable: string | undefined;

async function parse(entry: string): Promise<Sheet> {
  const { format, title, text, tasks } = JSON.parse(entry);
  if (format !== 1 || typeof title !== "string" || typeof text !== "string" || !Array.isArray(tasks)) throw new Error();
  if (tasks.length > 0) await readWith("readDocument", JSON.stringify(handOutSheet({ title, text, tasks })));
  return { title, text, tasks };
}

export async function storedSheet(): Promise<Sheet> {
  const entry = readItem(KEY);
  const stored = entry === undefined ? EMPTY_SHEET : await parse(entry).catch(() => undefined);
  unreadable = stored ? undefined : entry;
  return unsaved ?? stored ?? EMPTY_SHEET;
}

/** The entry, if `storedSheet` found it damaged or from a newer version. */
export function unreadableSheet(): string | undefined {
  return unreadable;
}

/** Never writes over an entry that it cannot read. */
export function storeSheet(sheet: Sheet): DraftSaving {
  const entry = JSON.stringify({ format: 1, ...sheet });
  const outcome = unreadable === undefined ? writeAtCostOfProofs(KEY, entry) : "unreadable";
  unsaved = outcome === "saved" ? undefined : sheet;
  return outcome;
}

export function forgetSheet(): void {
  [unsaved, unreadable] = [undefined, undefined];
  removeItem(KEY);
}
