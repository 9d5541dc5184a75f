// The selected obligation's proof, its selected node, and what the user does to them.

import { batch, computed, effect, signal } from "@preact/signals";
import type { Action, Command, NodeView, Place, TreeNode } from "../generated/types";
import { Interruption, prover } from "../prover/client";
import { ProofShape } from "../tree/shape";
import { sentence } from "./notices";
import { preferences } from "./preferences";
import {
  accepted,
  hasErrors,
  type Inputs,
  inputs,
  isCurrent,
  noteScriptsInWorker,
  outcomes,
  selectedObligation,
  stopped,
} from "./verification";
import { follow, type Range, scripts, select, selection, updateVariant, variantKey } from "./workspace";

export interface Proof {
  id: string;
  inputs: Inputs;
  shape: ProofShape;
}

const fetchedProof = signal<Proof | undefined>(undefined);
const fetchedView = signal<{ proof: Proof; node: number; view: NodeView } | undefined>(undefined);
const obligationId = computed(() => selectedObligation.value?.id);

export const notation = computed(() => preferences.value.notation);
export const selectedOutcome = computed(() => outcomes.value.get(obligationId.value ?? ""));

/** The last proof of the selected obligation. It may be out of date. */
export const proof = computed(() => {
  const last = fetchedProof.value;
  return last?.id === obligationId.value && last?.inputs.variant === variantKey.value ? last : undefined;
});
export const selectedNode = computed(() => {
  const node = selection.value?.obligation === obligationId.value ? (selection.value?.node ?? 0) : 0;
  return node < (proof.value?.shape.nodes.length ?? 0) ? node : 0;
});
/** The last node that was fetched. It stays until the next arrives, so that stepping does not flicker. */
export const nodeView = computed(() => {
  const last = fetchedView.value;
  return last?.proof.id === proof.value?.id && last?.proof.inputs.variant === variantKey.value ? last : undefined;
});
/** Why the tree or the sequent could not be fetched. */
export const viewFailure = signal<string | undefined>(undefined);

/** Whether a command is on its way. */
export const acting = signal(false);
export const canAct = computed(() => isCurrent(proof.value) && !acting.value && !stopped.value);

/** A range that the editor is asked to bring into view. */
export const revealed = signal<{ range: Range; focus: boolean } | undefined>(undefined);

export function reveal(place: Place | null | undefined, since: number, focus = true): void {
  const range = follow(place, since);
  if (range) revealed.value = { range, focus };
}

export function selectObligation(obligation: string): void {
  if (obligation !== obligationId.peek()) select({ obligation, node: 0 });
}

/** Selects a node, and shows its source. */
export function selectNode(node: number): void {
  const shown = proof.peek();
  if (!shown) return;
  select({ obligation: shown.id, node });
  reveal(shown.shape.nodes[node]?.place, shown.inputs.revision, false);
}

/** The node that a command said to look at, until the tree that holds it arrives. */
let nextNode: { id: string; node: number } | undefined;

function showTree(id: string, from: Inputs, nodes: TreeNode[]): void {
  const shape = new ProofShape(nodes);
  const old = proof.peek()?.shape;
  const node = nextNode?.id === id ? nextNode.node : old && shape.counterpart(old, selectedNode.peek());
  nextNode = undefined;
  batch(() => {
    fetchedProof.value = { id, inputs: from, shape };
    if (node !== undefined && node !== selectedNode.peek()) select({ obligation: id, node });
  });
}

/** Fetches inside an effect. Gives the effect's clean-up, after which the answer is dropped. */
export function whileWanted<T>(call: () => Promise<T>, use: (answer: T) => void): () => void {
  let wanted = true;
  const fetch = (tries: number): void =>
    void call().then(
      (answer) => {
        if (!wanted) return;
        viewFailure.value = undefined;
        use(answer);
      },
      (error: unknown) => {
        if (!wanted) return;
        if (error instanceof Interruption && error.kind === "stopped") return;
        if (error instanceof Interruption && tries > 1) fetch(tries - 1);
        else viewFailure.value = sentence(error);
      },
    );
  fetch(2);
  return () => {
    wanted = false;
  };
}

/** The program whose tree can be asked for: once the verdict is in, or at once while an error holds up verdicts. */
const treeInputs = computed(() => {
  const program = accepted.value?.inputs;
  const outcome = selectedOutcome.value;
  if (stopped.value || outcome?.failure) return;
  return outcome?.inputs === program || hasErrors.value ? program : undefined;
});

effect(() => {
  const id = obligationId.value;
  const from = treeInputs.value;
  if (id === undefined || !from || proof.peek()?.inputs === from) return;
  return whileWanted(
    () => prover.call("tree", id),
    (nodes) => showTree(id, from, nodes),
  );
});

effect(() => {
  const shown = proof.value;
  const node = selectedNode.value;
  const style = notation.value;
  if (!shown || shown.inputs !== treeInputs.value) return;
  return whileWanted(
    () => prover.call("node", shown.id, node, style),
    (view) => {
      fetchedView.value = { proof: shown, node, view };
    },
  );
});

/** The actions that were undone, latest last. They apply only to the scripts that the undoing left. */
const undone = signal<{ id: string; scripts: Inputs["scripts"]; actions: Action[] } | undefined>(undefined);

export const script = computed(() => scripts.value[obligationId.value ?? ""] ?? []);
export const redoable = computed(() => {
  const last = undone.value;
  return last && last.id === obligationId.value && last.scripts === scripts.value ? last.actions : [];
});

export function setScript(id: string, actions: Action[]): void {
  const { [id]: _, ...others } = scripts.peek();
  updateVariant({ scripts: actions.length > 0 ? { ...others, [id]: actions } : others });
}

/** Carries out a command at the selected node. Throws if the prover refuses it. */
export async function act(command: Command): Promise<void> {
  const shown = proof.peek();
  if (!shown || !canAct.peek()) return;
  acting.value = true;
  try {
    const acted = await prover.call("act", shown.id, selectedNode.peek(), command);
    noteScriptsInWorker(undefined);
    const now = inputs.peek();
    if (now.variant !== shown.inputs.variant || now.scripts !== shown.inputs.scripts) return;
    nextNode = { id: shown.id, node: acted.node };
    setScript(shown.id, acted.script);
    if (now === shown.inputs) noteScriptsInWorker(scripts.peek());
  } finally {
    acting.value = false;
  }
}

function rewind(actions: Action[], rest: Action[]): void {
  const id = obligationId.peek();
  if (id === undefined || acting.peek()) return;
  batch(() => {
    setScript(id, actions);
    undone.value = { id, scripts: scripts.peek(), actions: rest };
  });
}

export function undo(): void {
  const last = script.peek().at(-1);
  if (last) rewind(script.peek().slice(0, -1), [...redoable.peek(), last]);
}

export function redo(): void {
  const next = redoable.peek().at(-1);
  if (next) rewind([...script.peek(), next], redoable.peek().slice(0, -1));
}

/** Undoes every step made by hand. */
export function backToAutomatic(): void {
  rewind([], [...redoable.peek(), ...script.peek().toReversed()]);
}
