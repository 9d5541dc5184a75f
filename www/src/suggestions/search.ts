// Asking the prover for the clauses that are missing, and putting them into the source.

import { ChangeSet, Text } from "@codemirror/state";
import { batch } from "@preact/signals";
import type { File, PlaceholderEntry, Replacement, Suggestion } from "../generated/types";
import type { ProverClient } from "../prover/client";
import type { Inputs } from "../state/verification";
import { commitEdit, files, mayEdit } from "../state/workspace";

/** With blanks for the whole clause of a def, so that every other place stays where it is. */
function withoutDef(program: File[], { name, def }: PlaceholderEntry): File[] {
  return program.map((file) => {
    if (file.name !== def?.file) return file;
    const heads = file.text.slice(0, def.from).matchAll(/(?<![\w$])def[\s@/]+([^\s=]+)/g);
    const from = [...heads].findLast(([, own]) => own === name)?.index;
    const to = file.text.indexOf(";", def.to) + 1;
    if (from === undefined || to === 0) throw new Error(`the def of \`${name}\` could not be found`);
    const blanks = file.text.slice(from, to).replace(/(\n\s*\/\/@)|[^\n]/g, (_, margin) => margin ?? " ");
    return { ...file, text: file.text.slice(0, from) + blanks + file.text.slice(to) };
  });
}

/** If the subject is a placeholder that has a def, that is `replaced`, and another is sought as if it had none. */
export async function search(
  client: ProverClient,
  { files: program, settings }: Inputs,
  subject: string,
  replaced: PlaceholderEntry | undefined,
): Promise<Suggestion[]> {
  client.patience *= 2 * settings.effort;
  const { loaded } = await client.call("load", replaced ? withoutDef(program, replaced) : program, settings);
  if (!loaded) throw new Error("the program cannot be read without this def");
  return client.call("suggest", [subject]);
}

/** The text that a suggestion has for a placeholder. */
export function defOf({ clauses }: Suggestion, name: string): string | undefined {
  const head = `def ${name} = `;
  return clauses
    .flat()
    .find((clause) => clause.startsWith(head))
    ?.slice(head.length)
    .replace(/;$/, "");
}

/** Makes all the edits, which are for the present text, or none if a guard refuses one. */
export function insertAll(edits: Replacement[]): boolean {
  const changed = files.peek().flatMap((file) => {
    const own = edits.filter(({ place }) => place.file === file.name);
    const specs = own.map(({ place: { from, to }, text }) => ({ from, to, insert: text }));
    return own.length > 0 ? [{ file, changes: ChangeSet.of(specs, file.text.length) }] : [];
  });
  if (!changed.every(({ file, changes }) => mayEdit(file, changes))) return false;
  batch(() => {
    for (const { file, changes } of changed) {
      commitEdit(file.name, changes, changes.apply(Text.of(file.text.split("\n"))).toString());
    }
  });
  return true;
}
