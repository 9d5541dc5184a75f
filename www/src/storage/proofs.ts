// Partial proofs. They hold no steps made by hand and can be rebuilt, so they are the first to give way.

import { warn } from "../state/notices";
import { keysWithPrefix, readItem, removeItem, writeItem } from "./items";

const PREFIX = "lacuna:proof:";

let toldFull = false;

/** By obligation id. */
export function storedProofs(workspace: string): Map<string, string> {
  const prefix = `${PREFIX}${workspace}:`;
  return new Map(keysWithPrefix(prefix).map((key) => [key.slice(prefix.length), readItem(key) ?? ""]));
}

export function storeProof(workspace: string, obligation: string, text: string): void {
  if (writeItem(`${PREFIX}${workspace}:${obligation}`, text) !== "full" || toldFull) return;
  toldFull = true;
  warn("Browser storage is full, so some partial proofs are not kept. They are rebuilt when needed.");
}

/** Forgets a workspace's proofs, but for those of the obligations in `keep`. */
export function forgetProofs(workspace: string, keep: string[] = []): void {
  const prefix = `${PREFIX}${workspace}:`;
  const kept = new Set(keep);
  for (const key of keysWithPrefix(prefix)) if (!kept.has(key.slice(prefix.length))) removeItem(key);
}

/** Writes an item that matters more than proofs, dropping as few as it takes, other workspaces' first. */
export function writeAtCostOfProofs(key: string, text: string, workspace = ""): ReturnType<typeof writeItem> {
  let outcome = writeItem(key, text);
  if (outcome !== "full") return outcome;
  const own = (proof: string): number => Number(proof.startsWith(`${PREFIX}${workspace}:`));
  for (const proof of keysWithPrefix(PREFIX).sort((a, b) => own(a) - own(b))) {
    removeItem(proof);
    outcome = writeItem(key, text);
    if (outcome !== "saved") continue;
    toldFull = true;
    warn("Browser storage is full, so partial proofs were dropped. Your sources and steps made by hand are saved.");
    break;
  }
  return outcome;
}
