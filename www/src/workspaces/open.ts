import type { Document } from "../generated/types";
import { Refusal } from "../prover/client";
import { attempt, inform, sentence, warn } from "../state/notices";
import { readWith, verifyAgain } from "../state/verification";
import { workspace, workspaceId } from "../state/workspace";
import { storageEnabled } from "../storage/items";
import { askForPersistence } from "../storage/persistence";
import { setReceived } from "../storage/received";
import { belongsHere, lastOpenId } from "../storage/sites";
import {
  adopt,
  freshId,
  keepSaving,
  save,
  saving,
  storedIds,
  storedText,
  storedTwin,
  unusedName,
} from "../storage/workspaces";
import { download } from "../widgets/transfer";
import { example } from "./example";

/** Saves the open workspace before another takes its place, or else offers it as a file. */
function leave(): void {
  save();
  if (workspaceId.peek() === undefined || saving.peek() === "saved") return;
  const left = workspace.peek();
  warn(`"${left.name}" could not be saved in this browser.`, {
    label: "Download it",
    run: () => exportWorkspace(left),
  });
}

export function exportWorkspace(document: Document): void {
  download(`${document.name}.lacuna.json`, JSON.stringify(document, null, 2));
}

/** Opens a document beside the user's workspaces, never over one. An untouched copy from before is opened again. */
export function openAsNew(document: Document, copy: "always" | "unless stored" = "unless stored"): void {
  leave();
  const twin = copy === "always" ? undefined : storedTwin(document);
  const text = twin && storedText(twin);
  if (twin && text) adopt(twin, { ...document, name: JSON.parse(text).name }, text);
  else adopt(freshId(), { ...document, name: unusedName(document.name) });
}

export function downloadEntry(id: string): void {
  download(`set-aside-${id}.lacuna.json`, storedText(id) ?? "");
}

/** False if there is no such entry, or it cannot be read. Such an entry is left just as it is. */
export async function openStored(id: string): Promise<boolean> {
  save();
  const text = storedText(id);
  if (text === undefined) return false;
  try {
    const document = await readWith("readDocument", text);
    leave();
    adopt(id, document, text);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const action = { label: "Download it", run: () => downloadEntry(id) };
    warn(`A saved workspace was set aside. ${sentence(error)}`, action);
    return false;
  }
}

/** Opens what a link or a file holds, unless the user goes on with an earlier attempt at it. */
export async function openReceived(document: Document): Promise<"new" | "continued"> {
  const attempts = document.exercise && (await import("./attempts"));
  const isBlank = attempts?.isBlank(document);
  const chosen = attempts && isBlank ? await attempts.chooseAttempt(document) : document;
  if (typeof chosen === "string" && (chosen === workspaceId.peek() || (await openStored(chosen)))) {
    // Its copy of the exercise has just been found equal to the one handed out.
    setReceived(chosen, false);
    return "continued";
  }
  openAsNew(typeof chosen === "string" ? document : chosen);
  // A course page may embed an answer of its own, which has no name.
  if (isBlank === false && (storageEnabled() || document.student)) setReceived(workspaceId.peek(), true);
  return "new";
}

/** Opens this site's newest workspace that can be read, or else the example. */
export async function openAny(preferred?: string): Promise<void> {
  for (const id of new Set([...(preferred ? [preferred] : []), ...storedIds().filter(belongsHere).reverse()])) {
    if (await openStored(id)) return;
  }
  openAsNew(example);
}

/** False if the address holds no workspace, or one that cannot be read. */
async function openLink(): Promise<boolean> {
  if (!/^#(share|code)=/.test(location.hash)) return false;
  // Until the link is read, the verdicts on screen must not pass for its own.
  const reading = readWith("readLink", location.hash);
  verifyAgain();
  try {
    const document = await reading;
    if (!document) return false;
    const others = storedIds().length > 0;
    const opened = await openReceived(document);
    if (!storageEnabled() || saving.peek() !== "saved") return true;
    // A reload should find the user's edits, not the link again.
    history.replaceState(null, "", location.pathname + location.search);
    if (others && opened === "new") {
      inform(`The link is open as "${workspace.peek().name}". Your other workspaces are untouched.`);
    }
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    warn(sentence(error));
    return false;
  }
}

export async function openFirstWorkspace(): Promise<void> {
  keepSaving();
  askForPersistence();
  addEventListener("hashchange", () => void attempt(openLink));
  await attempt(async () => (await openLink()) || openAny(lastOpenId()));
}
