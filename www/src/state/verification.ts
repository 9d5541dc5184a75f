// Verifies in the background. Obligations go to the Worker one at a time, so that a newer edit or a request for a view
// waits for one at most. Every answer is kept with the inputs that it belongs to, so a late one is never taken as new.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { File, Message, ObligationHeader, Outline, Report, Settings, Variant } from "../generated/types";
import { Interruption, ProverClient, prover } from "../prover/client";
import type { Api } from "../prover/protocol";
import { forgetProofs, storedProofs, storeProof } from "../storage/proofs";
import { sentence, warn } from "./notices";
import { files, hasVariant, proverSettings, revision, scripts, selection, variantKey, workspaceId } from "./workspace";

export interface Inputs {
  workspace: string | undefined;
  variant: number;
  files: File[];
  settings: Settings;
  scripts: Variant["scripts"];
  revision: number;
}

interface Program {
  inputs: Inputs;
  outline: Outline;
}

/** A report, or why the prover gave none. */
export interface Outcome {
  inputs: Inputs;
  report?: Report;
  failure?: string;
}

const TYPING_PAUSE = 80;
/** How long work on older inputs may hold up newer ones, before a new Worker is the quicker way. */
const OUTDATED_WORK = 2000;
const PATIENCE_PER_EFFORT = 30_000;

/** The levels of effort that the page offers. */
export const EFFORTS = [1, 5, 25, 100];

const retries = signal(0);

export const inputs = computed<Inputs>(() => {
  retries.value;
  return {
    workspace: workspaceId.value,
    variant: variantKey.value,
    files: files.value,
    settings: proverSettings.value,
    scripts: scripts.value,
    revision: revision(),
  };
});

/** The current variant's last program with no error outside a member. It is the one in the Worker. */
export const accepted = signal<Program | undefined>(undefined);
/** What the last load said, whether or not it succeeded. */
export const checked = signal<{ inputs: Inputs; loaded: boolean; messages: Message[] } | undefined>(undefined);
export const outcomes = signal<ReadonlyMap<string, Outcome>>(new Map());
const stoppedAt = signal<Inputs | undefined>(undefined);

export const stopped = computed(() => stoppedAt.value === inputs.value);
/** An error holds up all verdicts. */
export const hasErrors = computed(() => checked.value?.loaded === false);
/** Also those within a member, which leave open only what depends on it. */
export const errorCount = computed(
  () => checked.value?.messages.filter(({ severity }) => severity === "error").length ?? 0,
);
/** With the checks, which are selected, proved and shown as the others are. */
export const obligations = computed(() => (accepted.value ? withChecks(accepted.value.outline) : []));
export const selectedObligation = computed<ObligationHeader | undefined>(
  () =>
    obligations.value.find(({ id }) => id === selection.value?.obligation) ??
    onlyFault() ??
    obligations.value.find(({ kind }) => kind === "contract") ??
    obligations.value[0],
);

/** How the id of a check ends. */
export const CHECK_SUFFIX = /#check\d*$/;

export function withChecks(outline: Outline): ObligationHeader[] {
  return [...outline.obligations, ...outline.checks];
}

export function isCheck({ kind }: ObligationHeader): boolean {
  return kind === "check";
}

/** The first check that fails, if nothing before it does. It would be easy to overlook. */
function onlyFault(): ObligationHeader | undefined {
  const first = obligations.value.find(({ id }) => outcomes.value.get(id)?.report?.verdict !== "proved");
  return first && isCheck(first) && outcomes.value.has(first.id) ? first : undefined;
}

export function isCurrent(outcome: { inputs: Inputs } | undefined): boolean {
  return outcome?.inputs === inputs.value;
}

/** Undefined when there is nothing left to do. */
export const progress = computed(() => {
  if (stopped.value || (isCurrent(checked.value) && hasErrors.value)) return;
  const done = obligations.value.filter(({ id }) => isCurrent(outcomes.value.get(id))).length;
  const total = obligations.value.length;
  return isCurrent(accepted.value) && done === total ? undefined : { done, total };
});

/** The open workspace's partial proofs, which a new Worker is given. */
let partialProofs = new Map<string, string>();
let proofsOwner: string | undefined;
let scriptsInWorker: Variant["scripts"] | undefined;

function offerPartialProofs(): void {
  for (const text of partialProofs.values()) prover.tell("reuseProof", text);
}

function restoreInWorker(program: Inputs | undefined): void {
  scriptsInWorker = program?.scripts;
  if (!program) return;
  prover.tell("revise", program.files, program.settings);
  prover.tell("setScripts", program.scripts);
}

prover.onStart = () => {
  offerPartialProofs();
  restoreInWorker(accepted.peek()?.inputs);
};

/** Calls a function that needs no program, without waiting for a proof to finish. */
export async function readWith<Name extends keyof Api>(
  name: Name,
  ...args: Parameters<Api[Name]>
): Promise<ReturnType<Api[Name]>> {
  const client = prover.busy && accepted.peek() ? new ProverClient() : prover;
  try {
    return await client.call(name, ...args);
  } finally {
    if (client !== prover) client.stop();
  }
}

/** Says what the Worker's scripts are, after a call that changed them there. */
export function noteScriptsInWorker(present: Variant["scripts"] | undefined): void {
  scriptsInWorker = present;
}

export function keepPartialProof(id: string, text: string): void {
  if (proofsOwner === undefined || partialProofs.get(id) === text) return;
  partialProofs.set(id, text);
  storeProof(proofsOwner, id, text);
}

/** Ends the work until the next edit. */
export function stop(): void {
  stoppedAt.value = inputs.peek();
  prover.stop();
}

export function verifyAgain(): void {
  retries.value++;
}

/** The last good state of each variant that was left. */
const parked = new Map<number, { program: Program; outcomes: ReadonlyMap<string, Outcome> }>();
/** Counts changes of variant or workspace. An answer that was asked for before one is dropped. */
let switches = 0;

function switchVariant(key: number): void {
  switches++;
  const program = accepted.peek();
  if (program) parked.set(program.inputs.variant, { program, outcomes: outcomes.peek() });
  for (const other of parked.keys()) if (!hasVariant(other)) parked.delete(other);
  const own = parked.get(key);
  batch(() => {
    accepted.value = own?.program;
    checked.value = undefined;
    outcomes.value = own?.outcomes ?? new Map();
    restoreInWorker(own?.program.inputs);
  });
}

function switchWorkspace(id: string): void {
  if (proofsOwner !== undefined && prover.busy) prover.stop();
  partialProofs = new Map();
  prover.tell("reset");
  scriptsInWorker = undefined;
  proofsOwner = id;
  partialProofs = storedProofs(id);
  offerPartialProofs();
}

/** A crash may be the work of an earlier call, so it gets a second try in a new Worker. */
async function twice<T>(call: () => Promise<T>): Promise<T> {
  const turn = switches;
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof Interruption) || error.kind === "stopped") throw error;
    warn(`${sentence(error)} It was restarted, and nothing is lost.`);
    if (error.kind === "hung" || turn !== switches) throw error;
    return call();
  }
}

function rethrowIfStopped(error: unknown): void {
  if (error instanceof Interruption && error.kind === "stopped") throw error;
}

interface Reading {
  outline: Outline;
  /** Where it is known: the only ids whose reports may differ from those of the last accepted program. */
  outdated?: string[];
}

function refusal(diagnostics: Message[]): Reading {
  const lists = { obligations: [], checks: [], assumptions: [], placeholders: [], members: [] };
  return { outline: { loaded: false, diagnostics, ...lists } };
}

async function read(job: Inputs): Promise<Reading> {
  const last = accepted.peek();
  if (last?.inputs.files === job.files && last.inputs.settings === job.settings) return last;
  try {
    return await twice(async () => {
      const { loaded, diagnostics, outdated } = await prover.call("revise", job.files, job.settings);
      return loaded ? { outline: await prover.call("outline"), outdated } : refusal(diagnostics);
    });
  } catch (error) {
    rethrowIfStopped(error);
    const place = { file: job.files[0]?.name ?? "", line: 1, column: 1, from: 0, to: 0 };
    return refusal([{ ...place, severity: "error", message: sentence(error), fix: null }]);
  }
}

/** Makes current the outcomes of the last accepted program that the edit has not touched. */
function keepOutcomes(job: Inputs, outdated: Set<string>): void {
  const last = accepted.peek()?.inputs;
  const kept = new Map(outcomes.peek());
  for (const [id, outcome] of kept) {
    if (outcome.inputs === last && outcome.report && !outdated.has(id)) kept.set(id, { ...outcome, inputs: job });
  }
  outcomes.value = kept;
}

async function prove(job: Inputs, id: string): Promise<Outcome> {
  const turn = switches;
  try {
    const report = await twice(() => prover.call("proveBriefly", id));
    if (turn !== switches) return { inputs: job, report };
    prover.call("saveProof", id, false).then(
      (text) => job.workspace === proofsOwner && keepPartialProof(id, text),
      // An obligation with an unsupported construct has no proof to keep.
      () => {},
    );
    return { inputs: job, report };
  } catch (error) {
    rethrowIfStopped(error);
    return { inputs: job, failure: sentence(error) };
  }
}

async function verify(job: Inputs): Promise<void> {
  prover.patience = PATIENCE_PER_EFFORT * job.settings.effort;
  const turn = switches;
  const { outline, outdated } = await read(job);
  if (turn !== switches) return;
  const hasSameScripts = job.scripts === scriptsInWorker && job.scripts === accepted.peek()?.inputs.scripts;
  if (outline.loaded && job.scripts !== scriptsInWorker) {
    prover.tell("setScripts", job.scripts);
    scriptsInWorker = job.scripts;
  }
  batch(() => {
    if (outdated && hasSameScripts) keepOutcomes(job, new Set(outdated));
    checked.value = { inputs: job, loaded: outline.loaded, messages: outline.diagnostics };
    if (outline.loaded) accepted.value = { inputs: job, outline };
  });
  if (!outline.loaded) return;

  const ids = withChecks(outline).map(({ id }) => id);
  const left = new Set(ids.filter((id) => outcomes.peek().get(id)?.inputs !== job));
  while (left.size > 0 && job === inputs.peek() && !stopped.peek()) {
    const selected = selectedObligation.peek()?.id ?? "";
    const [id = ""] = left.has(selected) ? [selected] : left;
    left.delete(id);
    const outcome = await prove(job, id);
    if (turn !== switches) return;
    outcomes.value = new Map(outcomes.peek()).set(id, outcome);
  }
  if (left.size > 0 || job.workspace === undefined) return;
  // Names typed on the way to this one have left results behind.
  const present = new Set(ids);
  outcomes.value = new Map([...outcomes.peek()].filter(([id]) => present.has(id)));
  partialProofs = new Map([...partialProofs].filter(([id]) => outcomes.peek().has(id)));
  forgetProofs(job.workspace, ids);
}

let running: Inputs | undefined;

async function run(): Promise<void> {
  if (running) return;
  while (running !== inputs.peek() && !stopped.peek()) {
    running = inputs.peek();
    // Only a stop throws, and whoever stopped the Worker has changed the inputs or the user's wish.
    await verify(running).catch(() => {});
  }
  running = undefined;
}

export function keepVerifying(): void {
  let previous: Inputs | undefined;
  effect(() => {
    const job = inputs.value;
    const id = job.workspace;
    if (id === undefined) return;
    const switched = previous?.variant !== job.variant;
    const typed = !switched && previous?.files !== job.files;
    previous = job;
    if (switched) untracked(() => switchVariant(job.variant));
    if (id !== proofsOwner) untracked(() => switchWorkspace(id));
    const start = setTimeout(run, typed ? TYPING_PAUSE : 0);
    const overtake = setTimeout(() => running && running !== job && prover.stop(), OUTDATED_WORK);
    return () => {
      clearTimeout(start);
      clearTimeout(overtake);
    };
  });
}
