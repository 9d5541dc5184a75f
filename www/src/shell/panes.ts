// Which panes are on screen. Where there is no room for all, tabs choose.

import { computed, effect, signal } from "@preact/signals";
import { currentLesson } from "../course/currentLesson";
import { preferences } from "../state/preferences";
import { revealed } from "../state/proof";
import { workspace } from "../state/workspace";
import { beforeNextKey } from "../widgets/timing";

export type Pane = "source" | "placeholders" | "verdict" | "proof";

const LARGE_TYPE_SCALE = 1.3;

const size = signal({ width: innerWidth, height: innerHeight });
addEventListener("resize", () => {
  size.value = { width: innerWidth, height: innerHeight };
});

const scale = computed(() => (preferences.value.largeType ? LARGE_TYPE_SCALE : 1));
const isWide = computed(() => size.value.width / scale.value >= 1200);
/** Too low for the verdict and the sequent one above the other. */
export const isLow = computed(() => size.value.height / scale.value < 680);

/** Of code and results. The proof has one of its own only where it takes no room that those need. */
export const columns = computed(() => {
  if (isWide.value && !isLow.value && !currentLesson.value) return 3;
  return size.value.width / scale.value >= 720 ? 2 : 1;
});

/** A task stands in a further column, where there is width to spare. */
export const isTaskBeside = computed(
  () => columns.value === 2 && isWide.value && workspace.value.exercise !== undefined,
);

/** A task above the code leaves no height for the defs below it. */
export const areDefsATab = computed(
  () => columns.value === 1 || (isLow.value && !isWide.value && workspace.value.exercise !== undefined),
);

export const frontPane = signal<Pane>("source");

export function showPane(pane: Pane): void {
  frontPane.value = pane;
}

/** Shows a pane, and focuses the element in it that `selector` finds. */
export function focusPane(pane: Pane, selector: string): void {
  if (columns.peek() === 1 || (pane === "placeholders" && areDefsATab.peek()) || pane === "verdict" || pane === "proof")
    showPane(pane);
  beforeNextKey(() => document.querySelector<HTMLElement>(selector)?.focus());
}

effect(() => {
  const lesson = currentLesson.value;
  if (lesson) showPane(lesson.shows === "steps" && columns.peek() > 1 ? "proof" : "source");
});

effect(() => {
  if (revealed.value?.focus && columns.peek() === 1) showPane("source");
});
