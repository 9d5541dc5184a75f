// While "Edit all" is on, each edit of the current variant goes to the others too, where they share its lines.

import { computed, effect, signal, untracked } from "@preact/signals";
import type { File, Variant } from "../generated/types";
import { inform } from "../state/notices";
import { difference, files, updateWorkspace, variantKey, workspace, workspaceId } from "../state/workspace";

type DiffLines = typeof import("diff").diffLines;

/** Past this many milliseconds, two files count as wholly different. */
const PATIENCE = 200;

/** The workspace for which it is on. It is not stored, so that it cannot surprise a later visit. */
const owner = signal<string | undefined>(undefined);
let stop = (): void => {};

export const editsAll = computed(() => owner.value !== undefined && owner.value === workspaceId.value);

/** The other text with the same edit, unless it differs on a line that the edit touches. */
function carried(before: string, after: string, other: string, diffLines: DiffLines): string | undefined {
  let edit = { from: 0, to: 0, insert: "" };
  difference(before, after).iterChanges((from, to, _from, _to, text) => {
    edit = { from, to, insert: text.toString() };
  });
  let [own, its] = [0, 0];
  for (const { value, added, removed } of diffLines(before, other, { timeout: PATIENCE }) ?? []) {
    const end = own + value.length;
    if (!added && !removed && own <= edit.from && (edit.to < end || (edit.to === end && end === before.length))) {
      return other.slice(0, its + edit.from - own) + edit.insert + other.slice(its + edit.to - own);
    }
    if (!added) own = end;
    if (!removed) its += value.length;
  }
}

function spread(before: File[], after: File[], diffLines: DiffLines): void {
  const { variants, current } = workspace.peek();
  const missed = new Set<string>();
  function edited(variant: Variant): Variant {
    const own = variant.files.map((file) => {
      const [old, now] = [before, after].map((each) => each.find(({ name }) => name === file.name)?.text);
      if (old === undefined || now === undefined || old === now) return file;
      const text = carried(old, now, file.text, diffLines);
      if (text === undefined) missed.add(`"${variant.name}"`);
      return text === undefined ? file : { ...file, text };
    });
    return own.every((file, at) => file === variant.files[at]) ? variant : { ...variant, files: own };
  }
  updateWorkspace({ variants: variants.map((variant, at) => (at === current ? variant : edited(variant))) });
  if (missed.size > 0) inform(`This edit did not go to ${[...missed].join(", ")}, where these lines differ.`);
}

export async function editAll(wanted: boolean): Promise<void> {
  owner.value = wanted ? workspaceId.peek() : undefined;
  // An edit made while the library loads goes along too.
  let last = { variant: variantKey.peek(), files: files.peek() };
  const { diffLines } = await import("diff");
  stop();
  stop = effect(() => {
    const [before, now] = [last, { variant: variantKey.value, files: files.value }];
    last = now;
    // Another tab's edit has been spread there, if it was to be.
    if (editsAll.peek() && before.variant === now.variant && before.files !== now.files && document.hasFocus()) {
      untracked(() => spread(before.files, now.files, diffLines));
    }
  });
}
