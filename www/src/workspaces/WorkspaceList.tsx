import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Document } from "../generated/types";
import { Refusal } from "../prover/client";
import { attempt, sentence } from "../state/notices";
import { readWith } from "../state/verification";
import { newDocument, updateWorkspace, workspace, workspaceId } from "../state/workspace";
import { setReceived, wasReceived } from "../storage/received";
import { deleteStored, save, storedIds, storedText, unusedName } from "../storage/workspaces";
import { askForText, askToConfirm, showDialog } from "../widgets/dialog";
import { downloadEntry, openAny, openAsNew, openStored } from "./open";
import { STARTER } from "./starter";

interface Entry {
  id: string;
  document?: Document;
  /** Why it is set aside. */
  fault?: string;
}

async function readEntries(): Promise<Entry[]> {
  save();
  const entries: Entry[] = [];
  for (const id of storedIds().reverse()) {
    try {
      entries.push({ id, document: await readWith("readDocument", storedText(id) ?? "") });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      entries.push({ id, fault: sentence(error) });
    }
  }
  return entries;
}

function contents({ variants, current, sheet }: Document): string {
  if (sheet) return sheet.tasks.map(({ title }) => title).join(" · ");
  const names = variants[current]?.files.map((file) => file.name).join(", ") ?? "";
  return variants.length > 1 ? `${names} · ${variants.length} variants` : names;
}

function WorkspaceList({ close }: { close(): void }): JSX.Element {
  const [entries, setEntries] = useState<Entry[]>();
  useEffect(() => void attempt(() => readEntries().then(setEntries)), []);

  async function remove({ id, document }: Entry): Promise<void> {
    const what = document ? `"${document.name}", with its files and proofs,` : "This entry";
    if (!(await askToConfirm("Delete workspace", `${what} will be gone for good.`, "Delete"))) return;
    deleteStored(id);
    if (id === workspaceId.peek()) await openAny();
    setEntries(await readEntries());
  }

  if (!entries) return <p class="muted">Reading…</p>;
  if (entries.length === 0) return <p class="muted">Nothing is saved in this browser.</p>;
  return (
    <ul class="entries">
      {entries.map((entry) => {
        const name = entry.document?.name ?? "Set aside";
        return (
          <li key={entry.id}>
            <div>
              <strong>{name}</strong> {entry.id === workspaceId.value && <span class="tag">open</span>}
              <div class="muted">{entry.document ? contents(entry.document) : entry.fault}</div>
            </div>
            {entry.document ? (
              <button
                type="button"
                aria-label={`Open ${name}`}
                onClick={() => attempt(() => openStored(entry.id).then(close))}
              >
                Open
              </button>
            ) : (
              <button type="button" onClick={() => downloadEntry(entry.id)}>
                Download
              </button>
            )}
            <button type="button" aria-label={`Delete ${name}`} onClick={() => attempt(() => remove(entry))}>
              Delete
            </button>
          </li>
        );
      })}
    </ul>
  );
}

export function showWorkspaces(): void {
  showDialog("Workspaces", (close) => <WorkspaceList close={close} />);
}

export async function newWorkspace(): Promise<void> {
  const name = await askForText("New workspace", "Name", unusedName("Untitled"));
  if (name) openAsNew(newDocument(name, [STARTER]), "always");
}

export async function renameWorkspace(): Promise<void> {
  const name = await askForText("Rename workspace", "Name", workspace.peek().name);
  if (name && name !== workspace.peek().name) updateWorkspace({ name: unusedName(name) });
}

export function duplicateWorkspace(): void {
  const received = wasReceived(workspaceId.peek());
  openAsNew(workspace.peek(), "always");
  setReceived(workspaceId.peek(), received);
}
