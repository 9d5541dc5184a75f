// What is folded, and which row has the cursor.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { inform } from "../state/notices";
import { preferences } from "../state/preferences";
import { proof, selectedNode, selectNode } from "../state/proof";
import { type Row, runStart, visibleRows } from "./rows";
import { isOpenGoal, type ProofShape } from "./shape";

export const collapsed = signal<ReadonlySet<number>>(new Set());
const unfolded = signal<ReadonlySet<number>>(new Set());
const foldRoutine = computed(() => preferences.value.foldRoutine);
/** A branch's head and a run stand for their first node. This is set while the cursor is on one of those. */
const cursorOn = signal<Pick<Row, "kind" | "node"> | undefined>(undefined);

export const rows = computed(() => {
  const shape = proof.value?.shape;
  const folds = { collapsed: collapsed.value, unfolded: foldRoutine.value ? unfolded.value : ("all" as const) };
  return shape ? visibleRows(shape, folds) : [];
});

export const cursor = computed(() => {
  const node = selectedNode.value;
  const onBranch = cursorOn.value?.node === node && cursorOn.value.kind === "branch";
  const head = onBranch ? rows.value.findIndex((row) => row.node === node) : -1;
  return head >= 0
    ? head
    : Math.max(
        0,
        rows.value.findLastIndex((row) => row.node <= node),
      );
});

function toggled(set: ReadonlySet<number>, node: number, present: boolean): ReadonlySet<number> {
  const next = new Set(set);
  if (present) next.add(node);
  else next.delete(node);
  return next;
}

export function moveTo(row: Row | undefined): void {
  if (!row) return;
  batch(() => {
    cursorOn.value = row;
    selectNode(row.node);
  });
}

export function moveBy(distance: number): void {
  const list = rows.peek();
  const at = Math.min(list.length - 1, Math.max(0, cursor.peek() + distance));
  moveTo(list[list[at]?.kind === "border" ? at + Math.sign(distance) : at]);
}

export function unfold({ kind, node }: Row): void {
  if (kind === "run") unfolded.value = toggled(unfolded.peek(), node, true);
  if (kind === "branch") collapsed.value = toggled(collapsed.peek(), node, false);
}

/** Folds the row's branch or run, or else moves out to the branch around it. */
export function fold(shape: ProofShape, { kind, node }: Row): void {
  const start = runStart(shape, node);
  if (kind === "branch" && !collapsed.peek().has(node)) {
    collapsed.value = toggled(collapsed.peek(), node, true);
  } else if (kind === "step" && unfolded.peek().has(start)) {
    moveTo({ kind: "run", node: start, depth: 0 });
    unfolded.value = toggled(unfolded.peek(), start, false);
  } else {
    const around = shape.branchesAround(node)[kind === "branch" ? 1 : 0];
    if (around !== undefined) moveTo({ kind: "branch", node: around, depth: 0 });
  }
}

export function collapseClosedBranches(): void {
  const shape = proof.peek()?.shape;
  if (!shape) return;
  const closed = shape.nodes.flatMap((step, node) => (step.closed && shape.startsBranch(node) ? [node] : []));
  collapsed.value = new Set(closed);
}

export function expandAllBranches(): void {
  collapsed.value = new Set();
}

/** Selects a node, and unfolds whatever hides it. */
export function goTo(node: number): void {
  const shape = proof.peek()?.shape;
  if (!shape) return;
  batch(() => {
    cursorOn.value = undefined;
    selectNode(node);
    uncover(shape, node);
    unfolded.value = toggled(unfolded.peek(), runStart(shape, node), true);
  });
}

export function nextOpenGoal(): void {
  const node = proof.peek()?.shape.find(selectedNode.peek(), 1, isOpenGoal);
  if (node === undefined) inform("This proof has no open goal.");
  else goTo(node);
}

function uncover(shape: ProofShape, node: number): void {
  const hiding = new Set(shape.branchesAround(node).filter((branch) => collapsed.peek().has(branch)));
  if (hiding.size > 0) collapsed.value = new Set([...collapsed.peek()].filter((branch) => !hiding.has(branch)));
  const start = runStart(shape, node);
  if (start !== node && !unfolded.peek().has(start)) unfolded.value = toggled(unfolded.peek(), start, true);
}

/** Folds follow their nodes into a new version of the proof, unless there are too many to follow quickly. */
const MOST_CARRIED = 200;

let last = proof.peek();
effect(() => {
  const shown = proof.value;
  const node = selectedNode.value;
  untracked(() => {
    const old = last;
    last = shown;
    if (!shown) return;
    if (shown !== old) {
      for (const folds of [collapsed, unfolded]) {
        const kept = old?.id === shown.id && folds.value.size <= MOST_CARRIED ? [...folds.value] : [];
        folds.value = new Set(kept.map((at) => shown.shape.counterpart(old?.shape ?? shown.shape, at)));
      }
    }
    if (cursorOn.value?.node === node) return;
    cursorOn.value = undefined;
    uncover(shown.shape, node);
  });
});
