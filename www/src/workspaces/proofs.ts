// Proofs and goals as files.

import { prover } from "../prover/client";
import { inform } from "../state/notices";
import { proof, selectedNode, setScript } from "../state/proof";
import { keepPartialProof, obligations, verifyAgain } from "../state/verification";
import { scripts } from "../state/workspace";
import { askToConfirm } from "../widgets/dialog";
import { download } from "../widgets/transfer";

/** `Kettle.boil()#0` as `Kettle.boil-0`. */
export function fileStem(id: string): string {
  return id.replace(/[^\p{L}\d._]+/gu, "-");
}

export async function saveProof(): Promise<void> {
  const id = proof.peek()?.id;
  if (id) download(`${fileStem(id)}.proof`, await prover.call("saveProof", id, true));
}

export async function reuseProof(text: string): Promise<void> {
  const [id, script] = await prover.call("reuseProof", text);
  keepPartialProof(id, text);
  const own = scripts.peek()[id] ?? [];
  const question = `The file has steps made by hand, and so has your proof of \`${id}\`.`;
  const harmless = own.length === 0 || JSON.stringify(own) === JSON.stringify(script);
  if (script.length > 0 && (harmless || (await askToConfirm("Reuse proof", question, "Replace mine")))) {
    setScript(id, script);
  }
  verifyAgain();
  const here = obligations.peek().some((obligation) => obligation.id === id);
  inform(here ? `The saved proof of \`${id}\` is reused as far as it fits.` : `This program has no \`${id}\` yet.`);
}

/** Exports the selected node: its goal as SMT-LIB, or its subtree as LaTeX. */
export async function exportNode(format: "smtlib" | "latex"): Promise<void> {
  const id = proof.peek()?.id;
  const node = selectedNode.peek();
  const ending = format === "smtlib" ? "smt2" : "tex";
  if (id) download(`${fileStem(id)}-node-${node}.${ending}`, await prover.call(format, id, node));
}
