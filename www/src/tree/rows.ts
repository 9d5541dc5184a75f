// The tree as a flat list of rows, so that only those in view need be drawn.

import type { ProofShape } from "./shape";

export interface Row {
  /** A step, the head of a branch, a run of routine steps, or the end of the partial proof. */
  kind: "step" | "branch" | "run" | "border";
  node: number;
  /** The branches around it. */
  depth: number;
  /** In a run, its steps. */
  length?: number;
}

export interface Folds {
  /** The first nodes of the branches that are closed up. */
  collapsed: ReadonlySet<number>;
  /** The first nodes of the runs that are spread out, or all of them. */
  unfolded: ReadonlySet<number> | "all";
}

const SHORTEST_RUN = 2;

/** Whether a step may be in a run: it is routine, automatic and has one premise. */
function foldable(shape: ProofShape, node: number): boolean {
  const step = shape.nodes[node];
  return !!step?.routine && !step.manual && shape.end(node) > node + 1 && !shape.startsBranch(node + 1);
}

/** Whether a node belongs to the same run as the one before it. */
function continuesRun(shape: ProofShape, node: number): boolean {
  const [last, next] = [shape.nodes[node - 1], shape.nodes[node]];
  if (!foldable(shape, node - 1) || !foldable(shape, node)) return false;
  return last?.partial === next?.partial && last?.reused === next?.reused;
}

export function runStart(shape: ProofShape, node: number): number {
  let start = node;
  while (continuesRun(shape, start)) start--;
  return start;
}

export function visibleRows(shape: ProofShape, { collapsed, unfolded }: Folds): Row[] {
  const rows: Row[] = [];
  const branchEnds: number[] = [];
  let node = 0;
  while (node < shape.nodes.length) {
    while (node >= (branchEnds.at(-1) ?? Number.POSITIVE_INFINITY)) branchEnds.pop();
    if (shape.startsBranch(node)) {
      rows.push({ kind: "branch", node, depth: branchEnds.length });
      if (collapsed.has(node)) {
        node = shape.end(node);
        continue;
      }
      branchEnds.push(shape.end(node));
    }
    const depth = branchEnds.length;
    if (!shape.nodes[node]?.partial && shape.nodes[shape.parent(node) ?? -1]?.partial) {
      rows.push({ kind: "border", node, depth });
    }
    let length = 1;
    while (continuesRun(shape, node + length)) length++;
    if (length >= SHORTEST_RUN && unfolded !== "all" && !unfolded.has(node)) {
      rows.push({ kind: "run", node, depth, length });
    } else {
      for (let step = 0; step < length; step++) rows.push({ kind: "step", node: node + step, depth });
    }
    node += length;
  }
  return rows;
}
