import { selection, updateWorkspace, variant, workspace } from "../state/workspace";
import { askForText, askToConfirm } from "../widgets/dialog";

/** A node's number means nothing in another variant's proof, so the selection goes back to the root. */
export function showVariant(current: number, obligation = selection.peek()?.obligation): void {
  updateWorkspace({ current, selected: obligation === undefined ? undefined : { obligation, node: 0 } });
}

function isTaken(name: string): boolean {
  return workspace.peek().variants.some((other) => other.name === name);
}

function askForName(title: string, initial: string): Promise<string | undefined> {
  return askForText(title, "Name", initial, (name) =>
    name !== initial && isTaken(name) ? "A variant has this name." : undefined,
  );
}

export async function copyVariant(): Promise<void> {
  let number = workspace.peek().variants.length + 1;
  while (isTaken(`Variant ${number}`)) number++;
  const name = await askForName("Copy variant", `Variant ${number}`);
  const { variants } = workspace.peek();
  if (name) updateWorkspace({ variants: [...variants, { ...variant.peek(), name }], current: variants.length });
}

export async function renameVariant(): Promise<void> {
  const name = await askForName("Rename variant", variant.peek().name);
  const { variants, current } = workspace.peek();
  if (name) updateWorkspace({ variants: variants.with(current, { ...variant.peek(), name }) });
}

export async function deleteVariant(): Promise<void> {
  const text = `The files of "${variant.peek().name}" and its steps made by hand will be gone for good.`;
  if (!(await askToConfirm("Delete variant", text, "Delete"))) return;
  const { variants, current } = workspace.peek();
  if (variants.length === 1) return;
  showVariant(current === 0 ? 1 : current - 1);
  updateWorkspace({ variants: variants.toSpliced(current, 1), current: Math.max(0, current - 1) });
}
