// The defs to try besides those in the source. They belong to the workspace, so all its variants share them.

import { batch, computed } from "@preact/signals";
import type { PlaceholderEntry } from "../generated/types";
import { accepted } from "../state/verification";
import { follow, updateOptions, workspace } from "../state/workspace";
import { insertDef, readDef, writeDef } from "./defText";

const NONE: Record<string, string[]> = {};

/** By the name of their placeholder. */
export const alternatives = computed(() => workspace.value.options?.alternatives ?? NONE);

/** As the prover and stored workspaces name it. */
export function nameOf(entry: PlaceholderEntry): string {
  return `${entry.class}.${entry.name}`;
}

export function alternativesOf(name: string): string[] {
  return alternatives.value[name] ?? [];
}

export function setAlternatives(name: string, texts: string[]): void {
  const { [name]: _, ...others } = alternatives.peek();
  const all = texts.length > 0 ? { ...alternatives.peek(), [name]: texts } : others;
  updateOptions({ alternatives: Object.keys(all).length > 0 ? all : undefined });
}

/** Puts an alternative into the source. The def that stood there takes its place, so nothing is lost. */
function adoptOne(name: string, text: string): boolean {
  const program = accepted.peek();
  const entry = program?.outline.placeholders.find((each) => nameOf(each) === name);
  const position = alternativesOf(name).indexOf(text);
  const range = program && entry && follow(entry.def ?? entry.clause, program.inputs.revision);
  if (!entry || !range) return false;
  const old = entry.def ? [readDef(range)] : [];
  if (old[0] === text) return true;
  if (position < 0 || !(entry.def ? writeDef(range, text) : insertDef(range, entry.name, text))) return false;
  setAlternatives(name, alternativesOf(name).toSpliced(position, 1, ...old));
  return true;
}

/** Each pair is the name of a placeholder and one of its defs. False if some part of the source could not change. */
export function adopt(defs: [string, string][]): boolean {
  return batch(() => defs.map(([name, text]) => adoptOne(name, text)).every(Boolean));
}
