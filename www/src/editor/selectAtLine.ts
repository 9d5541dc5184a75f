import type { Place, TreeNode } from "../generated/types";
import { prover } from "../prover/client";
import { proof, selectedNode } from "../state/proof";
import { accepted, isCurrent, obligations, outcomes } from "../state/verification";
import { select } from "../state/workspace";

let latest = 0;

/** Selects the proof node of a source line, in the selected obligation if it has one, else in the line's method. */
export async function selectAtLine(file: string, line: number): Promise<void> {
  const request = ++latest;
  const program = accepted.peek();
  if (!program || !isCurrent(program)) return;
  const here = (place: Place | null | undefined): boolean => place?.file === file && place.line === line;
  const nodeHere = (nodes: TreeNode[]): number => {
    const notable = nodes.findIndex((node) => here(node.place) && !node.routine);
    return notable >= 0 ? notable : nodes.findIndex((node) => here(node.place));
  };

  const shown = proof.peek();
  if (shown && isCurrent(shown)) {
    if (here(shown.shape.nodes[selectedNode.peek()]?.place)) return;
    const node = nodeHere(shown.shape.nodes);
    if (node >= 0) return select({ obligation: shown.id, node });
  }

  const above = obligations.peek().filter(({ place }) => place?.file === file && place.line <= line);
  const start = Math.max(...above.map(({ place }) => place?.line ?? 0));
  const own = above.filter(({ place }) => place?.line === start);
  const [method] = own;
  if (!method || own.some(({ id }) => id === shown?.id)) return;
  if (start === line) return select({ obligation: method.id, node: 0 });

  const outcome = outcomes.peek().get(method.id);
  if (!outcome?.report || !isCurrent(outcome)) return;
  const node = nodeHere(await prover.call("tree", method.id).catch(() => []));
  if (node >= 0 && request === latest && isCurrent(program)) select({ obligation: method.id, node });
}
