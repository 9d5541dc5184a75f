// Make abstract and Make concrete.

import { batch } from "@preact/signals";
import type { Form, Scope } from "../generated/types";
import { inform } from "../state/notices";
import { errorCount, readWith, selectedObligation } from "../state/verification";
import { dialect, files, showFile, updateVariant, workspace } from "../state/workspace";
import type { MenuItem } from "../widgets/Menu";

async function rewrite(form: Form, scope: Scope, withLoops = false): Promise<void> {
  const before = files.peek();
  const after = await readWith("rewriteIn", dialect.peek(), before, form, scope, withLoops);
  if (before !== files.peek()) throw new Error("the code changed in the meantime, so nothing was rewritten");
  const changed = after.find(({ text }, at) => text !== before[at]?.text);
  if (!changed) return inform("There is nothing to rewrite.");
  batch(() => {
    updateVariant({ files: after });
    if (scope !== "all") showFile(changed.name);
  });
}

/** For the selected method, and for the whole program with its invariants. An exercise's contracts are locked. */
export function rewritingItems(): MenuItem[] {
  const disabled = errorCount.value > 0 || workspace.value.exercise !== undefined;
  const group = (what: string, scope: Scope): MenuItem[] => [
    { label: `Make ${what} abstract`, disabled, run: () => rewrite("abstract", scope) },
    { label: `Make ${what} abstract, except assignable`, disabled, run: () => rewrite("partly-abstract", scope) },
    { label: `Make ${what} abstract, loops too`, disabled, run: () => rewrite("abstract", scope, true) },
    { label: `Make ${what} concrete`, disabled, run: () => rewrite("concrete", scope) },
  ];
  const selected = selectedObligation.value;
  const all = group("everything", "all");
  if (selected?.kind !== "contract") return all;
  return [...group(selected.method, { named: `${selected.class}.${selected.method}` }), "separator", ...all];
}
