// Keeps the open workspace in localStorage, one entry for each, without ever writing over another tab's work.

import { effect, signal } from "@preact/signals";
import type { Document } from "../generated/types";
import { warn } from "../state/notices";
import { readWith } from "../state/verification";
import { replaceWorkspace, updateWorkspace, workspace, workspaceId } from "../state/workspace";
import { forgetDraft } from "./drafts";
import { keysWithPrefix, readItem, removeItem, storageEnabled } from "./items";
import { forgetProofs, writeAtCostOfProofs } from "./proofs";
import { setReceived, wasReceived } from "./received";
import { belongsHere, forgetOwner, noteOpened } from "./sites";

const PREFIX = "lacuna:workspace:";
const SAVE_DELAY = 200;

export const saving = signal<"saved" | "full" | "blocked">("saved");

/** The open workspace's entry as this tab last read or wrote it, and the document that it stood for. */
let known: { text: string; document: Document } | undefined;

export function freshId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** Oldest first. */
export function storedIds(): string[] {
  return keysWithPrefix(PREFIX)
    .map((key) => key.slice(PREFIX.length))
    .sort();
}

export function storedText(id: string): string | undefined {
  return readItem(PREFIX + id);
}

/** An entry without checking it, or nothing if it is not even an object. */
function glance(text: string | undefined): Partial<Document> {
  try {
    return { ...JSON.parse(text ?? "{}") };
  } catch {
    return {};
  }
}

/** What an entry holds besides the selection, which is not worth a conflict. */
function work(document: Partial<Document>): string {
  return JSON.stringify({ ...document, selected: undefined });
}

/** A stored workspace of this site that holds just this, perhaps under another name. */
export function storedTwin(document: Document): string | undefined {
  const wanted = work({ ...document, name: "" });
  return storedIds().find((id) => belongsHere(id) && work({ ...glance(storedText(id)), name: "" }) === wanted);
}

/** Oldest first. The entries are not checked, so one on which the test throws is left out. */
export function storedWhere(test: (entry: Partial<Document>) => boolean): string[] {
  return storedIds().filter((id) => {
    try {
      return test(glance(storedText(id)));
    } catch {
      return false;
    }
  });
}

export function unusedName(name: string): string {
  const taken = new Set(storedIds().map((id) => glance(storedText(id)).name));
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

export function deleteStored(id: string): void {
  removeItem(PREFIX + id);
  forgetProofs(id);
  setReceived(id, false);
  forgetDraft(id);
  forgetOwner(id);
}

/** Shows a workspace, and saves it from now on. `text` is its entry, if it has one. */
export function adopt(id: string, document: Document, text?: string): void {
  replaceWorkspace(id, document);
  known = text === undefined ? undefined : { text, document: workspace.peek() };
  save();
  noteOpened(id);
}

function edited(): boolean {
  return !known || work(known.document) !== work(workspace.peek());
}

export function save(): void {
  const id = workspaceId.peek();
  const document = workspace.peek();
  if (id === undefined || !storageEnabled() || known?.document === document) return;
  const present = storedText(id);
  if (present !== known?.text && !edited()) return;
  if (present !== undefined && present !== known?.text && work(glance(present)) !== work(glance(known?.text))) {
    const name = unusedName(`${document.name} (this tab)`);
    adopt(freshId(), { ...document, name });
    setReceived(workspaceId.peek(), wasReceived(id));
    warn(`Another tab changed "${document.name}" too. Both are kept: yours is now "${name}".`);
    return;
  }
  const text = JSON.stringify(document);
  saving.value = writeAtCostOfProofs(PREFIX + id, text, id);
  if (saving.peek() === "saved") known = { text, document };
}

/** Takes over another tab's changes, unless this one has its own. */
async function catchUp(): Promise<void> {
  const id = workspaceId.peek();
  const text = id && storedText(id);
  if (!text || edited() || work(glance(text)) === work(glance(known?.text))) return;
  const document = await readWith("readDocument", text).catch(() => undefined);
  if (!document || id !== workspaceId.peek() || text !== storedText(id) || edited()) return;
  updateWorkspace({
    options: undefined,
    exercise: undefined,
    student: undefined,
    ...document,
    selected: workspace.peek().selected,
  });
  known = { text, document: workspace.peek() };
}

export function keepSaving(): void {
  effect(() => {
    workspace.value;
    const timer = setTimeout(save, SAVE_DELAY);
    return () => clearTimeout(timer);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
  addEventListener("beforeunload", (event) => {
    save();
    if (saving.peek() === "full") event.preventDefault();
  });
  addEventListener("storage", ({ key }) => {
    if (key === PREFIX + workspaceId.peek()) void catchUp();
  });
}
