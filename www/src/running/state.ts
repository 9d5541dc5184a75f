// The run that the Verdict pane shows in place of its verdict, and the step that it is at.

import { computed, effect, signal } from "@preact/signals";
import type { Execution } from "../generated/types";
import { type Inputs, selectedObligation } from "../state/verification";
import { variantKey } from "../state/workspace";

const wanted = signal<{ id: string; variant: number } | undefined>(undefined);

export const isRunning = computed(
  () =>
    wanted.value !== undefined &&
    wanted.value.id === selectedObligation.value?.id &&
    wanted.value.variant === variantKey.value,
);
export const shownRun = signal<{ execution: Execution; inputs: Inputs; at: number } | undefined>(undefined);

export function startRun(id: string): void {
  wanted.value = { id, variant: variantKey.peek() };
}

export function endRun(): void {
  wanted.value = undefined;
}

// The run outlives its view, which a tab may hide, but not the choice of another obligation.
effect(() => {
  if (isRunning.value) return;
  endRun();
  shownRun.value = undefined;
});
