import type { TreeNode } from "../generated/types";

/** A proof's nodes, in pre-order, with what it takes to walk them without recursion. */
export class ProofShape {
  /** For each node, the number after its last descendant. */
  readonly ends: Int32Array;

  constructor(readonly nodes: TreeNode[]) {
    this.ends = Int32Array.from(nodes, (_, node) => node + 1);
    for (let node = nodes.length - 1; node > 0; node--) {
      const parent = this.parent(node) ?? 0;
      this.ends[parent] = Math.max(this.end(parent), this.end(node));
    }
  }

  end(node: number): number {
    return this.ends[node] ?? node + 1;
  }

  parent(node: number): number | undefined {
    return this.nodes[node]?.parent ?? undefined;
  }

  children(node: number): number[] {
    const children = [];
    for (let child = node + 1; child < this.end(node); child = this.end(child)) children.push(child);
    return children;
  }

  /** Whether it is one of several children. */
  startsBranch(node: number): boolean {
    const parent = this.parent(node);
    return parent !== undefined && this.end(parent + 1) < this.end(parent);
  }

  /** The first nodes of the branches that hold a node, innermost first. */
  branchesAround(node: number): number[] {
    const branches = [];
    for (let at: number | undefined = node; at !== undefined; at = this.parent(at)) {
      if (this.startsBranch(at)) branches.push(at);
    }
    return branches;
  }

  /** The next node that passes a test, going round the end, and trying `from` itself last. */
  find(from: number, direction: 1 | -1, test: (node: TreeNode) => boolean): number | undefined {
    const count = this.nodes.length;
    for (let step = 1; step <= count; step++) {
      const at = (from + direction * step + count) % count;
      const node = this.nodes[at];
      if (node && test(node)) return at;
    }
    return undefined;
  }

  /** The node here that is reached as `node` is in another version, or the last one on the way to it. */
  counterpart(other: ProofShape, node: number): number {
    let here = 0;
    for (let there = 0; there !== node; ) {
      const children = other.children(there);
      const position = children.findLastIndex((child) => child <= node);
      const next = this.children(here)[position];
      if (next === undefined) break;
      here = next;
      there = children[position] ?? node;
    }
    return here;
  }
}

export function isOpenGoal(node: TreeNode): boolean {
  return node.rule === null;
}

export type Origin = "open" | "manual" | "reused" | "new";

export function origin(node: TreeNode): Origin {
  if (isOpenGoal(node)) return "open";
  if (node.manual) return "manual";
  return node.reused ? "reused" : "new";
}

export const ORIGIN_NAMES: Record<Origin, string> = { reused: "reused", new: "new", manual: "by hand", open: "open" };
