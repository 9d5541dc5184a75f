// Verifies every combination of alternatives in the background. It has a Worker of its own, so that it never holds up
// the verdicts of the text as it stands, and can be ended at any time.

import { computed, effect, signal, untracked } from "@preact/signals";
import type { Combination, File, ObligationHeader, Settings, SweptDef, SweptPlaceholder } from "../generated/types";
import { ProverClient } from "../prover/client";
import { sentence } from "../state/notices";
import { accepted, stopped } from "../state/verification";
import { isStrict, files as presentFiles, variantKey } from "../state/workspace";
import { alternatives, nameOf } from "./alternatives";
import { defIn, withoutEnd } from "./defText";

const TYPING_PAUSE = 150;
/** The milliseconds of work between two reports. */
const SLICE = 100;
/** How long work on an older sweep may hold up a newer one, before a new Worker is the quicker way. */
const OUTDATED_WORK = 600;
const PATIENCE_PER_EFFORT = 60_000;

export interface Job {
  variant: number;
  files: File[];
  settings: Settings;
  checks: boolean;
  /** For each placeholder with alternatives, its def in the source first, if it has one. */
  defs: [string, string][];
}

export interface Sweep {
  job: Job;
  obligations: ObligationHeader[];
  placeholders: SweptPlaceholder[];
  combinations: Combination[];
  total: number;
  /** All combinations are there, and the alternatives are ranked. */
  done: boolean;
  failure?: string;
}

export const sweeper = new ProverClient();

const program = computed(() => accepted.value?.outline);
const job = computed<Job | undefined>(() => {
  const [outline, inputs] = [program.value, accepted.peek()?.inputs];
  if (!outline || !inputs) return;
  const defs = outline.placeholders.flatMap((entry) => {
    const others = alternatives.value[nameOf(entry)]?.filter(withoutEnd) ?? [];
    const texts = others.length > 0 ? [defIn(inputs.files, entry) ?? [], others].flat() : [];
    return [...new Set(texts)].map((text): [string, string] => [nameOf(entry), text]);
  });
  const { variant, files, settings } = inputs;
  return defs.length > 0 ? { variant, files, settings, checks: isStrict.value, defs } : undefined;
});

const latest = signal<Sweep | undefined>(undefined);

/** The last one, which may be out of date. Undefined if there are no alternatives. */
export const sweep = computed(() =>
  job.value && latest.value?.job.variant === variantKey.value ? latest.value : undefined,
);
export const isSweepCurrent = computed(() => sweep.value?.job === job.value && job.value?.files === presentFiles.value);

export function works({ verdict, vacuous }: Combination): boolean {
  return verdict === "proved" && !vacuous;
}

/** What the sweep says of one text of a placeholder. */
export function findingOn(name: string, text: string): SweptDef | undefined {
  return sweep.value?.placeholders.find((each) => each.name === name)?.alternatives.find((def) => def.text === text);
}

async function run(own: Job, isWanted: () => boolean): Promise<void> {
  let state: Sweep = { job: own, obligations: [], placeholders: [], combinations: [], total: 0, done: false };
  function show(change: Partial<Sweep>): void {
    state = { ...state, ...change };
    if (isWanted()) latest.value = state;
  }
  try {
    sweeper.patience = PATIENCE_PER_EFFORT * own.settings.effort;
    const [, , obligations, placeholders, total] = await Promise.all([
      sweeper.call("load", own.files, own.settings),
      sweeper.call("sweep", { defs: own.defs, checks: own.checks }),
      sweeper.call("obligations"),
      sweeper.call("placeholders"),
      sweeper.call("left"),
    ]);
    state = { ...state, obligations, placeholders, total };
    while (isWanted() && state.combinations.length < total) {
      state = { ...state, combinations: state.combinations.concat(await sweeper.call("advance", SLICE)) };
      // A short sweep shows only its end, so that the marks do not flicker.
      if (state.combinations.length < total) show({});
    }
    if (isWanted()) show({ placeholders: await sweeper.call("ranked"), done: true });
  } catch (error) {
    show({ failure: sentence(error) });
  }
}

/** Settles when the Worker is free for the next sweep. */
let running: Promise<void> = Promise.resolve();

effect(() => {
  const own = job.value;
  if (!own || stopped.value) return sweeper.stop();
  let wanted = true;
  const overtake = setTimeout(() => sweeper.stop(), OUTDATED_WORK);
  const start = setTimeout(async () => {
    await running;
    clearTimeout(overtake);
    if (wanted) running = untracked(() => run(own, () => wanted));
  }, TYPING_PAUSE);
  return () => {
    wanted = false;
    clearTimeout(start);
    clearTimeout(overtake);
  };
});
