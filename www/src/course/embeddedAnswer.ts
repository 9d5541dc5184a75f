// An embedded exercise keeps its answer, apart from the visitor's workspaces.

import { effect } from "@preact/signals";
import type { Document } from "../generated/types";
import { withTask } from "../sheets/sheet";
import { warn } from "../state/notices";
import { readWith } from "../state/verification";
import { updateWorkspace, workspace, workspaceId } from "../state/workspace";
import { readItem, writeItem } from "../storage/items";

/** By the 32-bit FNV-1a hash of what was opened. */
function keyFor({ exercise, variants }: Document): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify([exercise?.title, exercise?.files, variants]))) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return `lacuna:embedded:${(hash >>> 0).toString(16)}`;
}

/** False if there is an entry that cannot be read, which must then stay as it is. */
async function restore(key: string, opened: Document): Promise<boolean> {
  const text = readItem(key, "embedded");
  if (text === undefined) return true;
  const stored = await readWith("readDocument", text).catch(() => undefined);
  if (stored && workspace.peek().variants === opened.variants) {
    // In a sheet, the exercise goes with the variant.
    const { variants, current, student } = stored;
    updateWorkspace({ ...withTask(workspace.peek(), current), variants, current, student });
  }
  return stored !== undefined;
}

function keep(opened: Document): () => void {
  const key = keyFor(opened);
  const id = workspaceId.peek();
  const restoring = restore(key, opened);
  let isTold = false;
  return effect(() => {
    const document = workspace.value;
    if (workspaceId.peek() !== id || (document.variants === opened.variants && !document.student)) return;
    void restoring.then((mayWrite) => {
      if ((mayWrite && writeItem(key, JSON.stringify(document), "embedded") === "saved") || isTold) return;
      isTold = true;
      warn("This frame cannot save your answer, so a reload would lose it. Open it in a tab to keep it.");
    });
  });
}

export function keepEmbeddedAnswers(): void {
  let stopKeeping: (() => void) | undefined;
  workspaceId.subscribe(() => {
    stopKeeping?.();
    stopKeeping = workspace.peek().exercise && keep(workspace.peek());
  });
}
