import { signal } from "@preact/signals";
import type { Notation } from "../generated/types";
import { readItem, writeItem } from "../storage/items";

export interface Preferences {
  format: 1;
  theme: "system" | "light" | "dark";
  largeType: boolean;
  notation: Notation;
  foldRoutine: boolean;
  hintDismissed: boolean;
  /** For each divider, the first pane's share in percent. */
  splits: Record<string, number>;
}

const KEY = "lacuna:preferences";

function stored(): Preferences {
  let saved: Partial<Preferences> = {};
  try {
    const parsed = JSON.parse(readItem(KEY) ?? "{}");
    if (parsed.format === 1) saved = parsed;
  } catch {
    // Damaged preferences hold no work, so the defaults will do.
  }
  return {
    format: 1,
    theme: saved.theme === "light" || saved.theme === "dark" ? saved.theme : "system",
    largeType: saved.largeType === true,
    notation: saved.notation === "raw" ? "raw" : "java",
    foldRoutine: saved.foldRoutine !== false,
    hintDismissed: saved.hintDismissed === true,
    splits: Object.fromEntries(Object.entries(saved.splits ?? {}).filter(([, share]) => Number.isFinite(share))),
  };
}

export const preferences = signal<Preferences>(stored());

export function prefer(change: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...change };
  writeItem(KEY, JSON.stringify(preferences.peek()));
}
