// Which panes are on screen. Where there is no room for all, tabs choose.

import { computed, effect, signal } from "@preact/signals";
import { preferences } from "../state/preferences";
import { revealed } from "../state/proof";

export type Pane = "source" | "placeholders" | "verdict" | "proof";

const LARGE_TYPE_SCALE = 1.3;

const width = signal(innerWidth);
addEventListener("resize", () => {
  width.value = innerWidth;
});

export const columns = computed(() => {
  const room = width.value / (preferences.value.largeType ? LARGE_TYPE_SCALE : 1);
  if (room >= 1200) return 3;
  return room >= 720 ? 2 : 1;
});

export const frontPane = signal<Pane>("source");

export function showPane(pane: Pane): void {
  frontPane.value = pane;
}

/** Shows a pane, and focuses the element in it that `selector` finds. */
export function focusPane(pane: Pane, selector: string): void {
  if (columns.peek() === 1 || pane === "verdict" || pane === "proof") showPane(pane);
  setTimeout(() => document.querySelector<HTMLElement>(selector)?.focus());
}

effect(() => {
  if (revealed.value?.focus && columns.peek() === 1) showPane("source");
});
