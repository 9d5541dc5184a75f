// The workspaces that arrived with an answer in them. Their copy of the exercise may have been altered on the way.

import { signal } from "@preact/signals";
import { readItem, removeItem } from "./items";
import { writeAtCostOfProofs } from "./proofs";

const PREFIX = "lacuna:received:";

/** Also where nothing can be stored. */
const inThisTab = signal<ReadonlyMap<string | undefined, boolean>>(new Map());

export function wasReceived(workspace: string | undefined): boolean {
  return inThisTab.value.get(workspace) ?? readItem(PREFIX + workspace) !== undefined;
}

export function setReceived(workspace: string | undefined, received: boolean): void {
  inThisTab.value = new Map(inThisTab.peek()).set(workspace, received);
  if (received) writeAtCostOfProofs(PREFIX + workspace, JSON.stringify({ format: 1 }), workspace);
  else removeItem(PREFIX + workspace);
}
