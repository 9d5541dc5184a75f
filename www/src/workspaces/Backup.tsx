// Exporting and importing everything, and the warning that the browser may clear it.

import type { JSX } from "preact";
import { attempt, inform } from "../state/notices";
import { MAX_BACKUP_BYTES, restoreBackup, writeBackup } from "../storage/backup";
import { isPersistent } from "../storage/persistence";
import { showDialog } from "../widgets/dialog";
import { counted } from "../widgets/Prose";
import { download, pickFiles } from "../widgets/transfer";

export function exportEverything(): void {
  download(`lacuna-backup-${new Date().toISOString().slice(0, 10)}.json`, writeBackup(), "application/json");
}

export async function importBackup(file: File): Promise<void> {
  if (file.size > MAX_BACKUP_BYTES) throw new Error(`a backup may have at most ${MAX_BACKUP_BYTES >> 20} MB`);
  const added = restoreBackup(await file.text());
  inform(`The backup is imported, with ${counted(added, "new workspace")}. Nothing was replaced.`);
}

export async function importEverything(): Promise<void> {
  for (const file of await pickFiles(".json")) await importBackup(file);
}

function explain(): void {
  showDialog("Back up your work", () => (
    <>
      <p>
        Your work is saved only in this browser, which has not promised to keep it. Safari clears it after seven days
        without a visit, and others may when the disk is full.
      </p>
      <p>A backup holds all your workspaces, your drafts and your progress in the lessons.</p>
      <div class="dialog-buttons">
        <button type="button" onClick={() => attempt(importEverything)}>
          Import a backup…
        </button>
        <button type="button" class="primary" onClick={exportEverything}>
          Export everything
        </button>
      </div>
    </>
  ));
}

export function BackupReminder(): JSX.Element | null {
  if (isPersistent.value !== false) return null;
  return (
    <button type="button" class="quiet reminder" onClick={explain}>
      This browser may clear your work
    </button>
  );
}
