// What each def must be. It is asked for once all verdicts are in, one placeholder at a time, so an edit waits for one.

import { computed, effect, signal, untracked } from "@preact/signals";
import type { Condition } from "../generated/types";
import { prover } from "../prover/client";
import { accepted, hasErrors, type Inputs, isCurrent, progress, stopped } from "../state/verification";
import { variantKey } from "../state/workspace";
import { nameOf } from "./alternatives";

/** In a larger program, only the conditions that are on screen are worked out. */
const MOST_UNASKED = 30;
/** With so few placeholders, all conditions are on screen from the start. */
const MOST_UNFOLDED = 4;

export interface Conditions {
  inputs: Inputs;
  list: Condition[];
}

const fetched = signal<ReadonlyMap<string, Conditions>>(new Map());
/** What the user has folded or unfolded. */
const chosen = signal<ReadonlyMap<string, boolean>>(new Map());
/** The placeholder whose def was last edited. */
export const inHand = signal<string | undefined>(undefined);

const names = computed(() => accepted.value?.outline.placeholders.map(nameOf) ?? []);

/** They may be out of date. */
export function conditionsOf(name: string): Conditions | undefined {
  const last = fetched.value.get(name);
  return last?.inputs.variant === variantKey.value ? last : undefined;
}

export function isUnfolded(name: string): boolean {
  return chosen.value.get(name) ?? (names.value.length <= MOST_UNFOLDED || inHand.value === name);
}

export function toggle(name: string): void {
  chosen.value = new Map(chosen.peek()).set(name, !isUnfolded(name));
}

const wanted = computed(() => {
  if (progress.value || stopped.value || hasErrors.value || !isCurrent(accepted.value)) return;
  const missing = names.value.filter((name) => !isCurrent(fetched.value.get(name)));
  const unasked = names.value.length <= MOST_UNASKED ? missing[0] : undefined;
  return missing.find((name) => name === inHand.value) ?? missing.find(isUnfolded) ?? unasked;
});

effect(() => {
  const name = wanted.value;
  const inputs = accepted.value?.inputs;
  if (name === undefined || !inputs) return;
  function keep(list: Condition[]): void {
    const others = [...fetched.peek()].filter(([other]) => names.peek().includes(other));
    if (name !== undefined && inputs && isCurrent({ inputs }))
      fetched.value = new Map(others).set(name, { inputs, list });
  }
  const failed = (error: unknown): Condition[] => [
    {
      direction: "gives",
      text: `has conditions that could not be worked out: ${error instanceof Error ? error.message : error}`,
      purpose: "",
      place: null,
      obligation: "",
      state: "unknown",
    },
  ];
  // After the requests for the proof and its sequent, which the last verdict has just set off.
  const timer = setTimeout(() => untracked(() => prover.call("conditions", name).catch(failed).then(keep)));
  return () => clearTimeout(timer);
});
