// All that this browser stores, as one file, and back. Importing adds to what is there, and replaces nothing.

import { keysWithPrefix, readItem, writeItem } from "./items";
import { writeAtCostOfProofs } from "./proofs";
import { freshId, save, storedIds, storedText } from "./workspaces";

export const MAX_BACKUP_BYTES = 32 << 20;
const FORMAT = 1;
/** These say where the user was, on which site. */
const LOCAL = /^lacuna:(open|site)(:|$)/;
const OF_WORKSPACE = /^(lacuna:(?:workspace|draft|proof|received):)([^:]*)(.*)$/s;

export function writeBackup(): string {
  save();
  const keys = keysWithPrefix("lacuna:").filter((key) => !LOCAL.test(key));
  return JSON.stringify({
    lacunaBackup: FORMAT,
    items: Object.fromEntries(keys.sort().map((key) => [key, readItem(key)])),
  });
}

export function isBackup(text: string): boolean {
  return /^\s*\{\s*"lacunaBackup"/.test(text);
}

function objectIn(text: string | undefined): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? "{}") };
  } catch {
    return {};
  }
}

function itemsOf(text: string): [string, string][] {
  const { lacunaBackup: format, items } = objectIn(text);
  if (typeof format === "number" && format > FORMAT) throw new Error("this backup is from a newer version of Lacuna");
  const entries = format === FORMAT && items instanceof Object ? Object.entries(items) : undefined;
  if (!entries?.every(([key, value]) => key.startsWith("lacuna:") && typeof value === "string")) {
    throw new Error("this file is damaged, or is no backup of Lacuna");
  }
  return entries.filter(([key]) => !LOCAL.test(key));
}

/** The ID here for each workspace of the backup. One whose ID is taken by other work gets a new one. */
function placesFor(items: Map<string, string>): Map<string, string> {
  const places = new Map<string, string>();
  for (const [key, text] of items) {
    const id = /^lacuna:workspace:([^:]*)$/.exec(key)?.[1];
    if (id === undefined) continue;
    const draft = items.get(`lacuna:draft:${id}`);
    const fits = (own: string): boolean =>
      storedText(own) === text && (draft === undefined || (readItem(`lacuna:draft:${own}`) ?? draft) === draft);
    places.set(id, storedIds().find(fits) ?? (storedText(id) === undefined ? id : freshId()));
  }
  return places;
}

/** A lesson is done if it is in either, and goes on where it was begun here. */
function mergedLesson(key: string, text: string, places: Map<string, string>): string | undefined {
  const [mine, theirs] = [objectIn(readItem(key)), objectIn(text)];
  if ((mine.format ?? 1) !== 1 || theirs.format !== 1) return;
  const isBegun = typeof mine.workspace === "string" && storedText(mine.workspace) !== undefined;
  const workspace = isBegun ? mine.workspace : places.get(String(theirs.workspace));
  return JSON.stringify({ format: 1, done: mine.done === true || theirs.done === true, workspace });
}

/** Gives the number of workspaces that are new here. */
export function restoreBackup(text: string): number {
  save();
  const items = new Map(itemsOf(text));
  const [places, before] = [placesFor(items), storedIds().length];
  let lost = 0;
  for (const [old, value] of items) {
    const key = old.replace(OF_WORKSPACE, (_, kind, id, rest) => kind + (places.get(id) ?? id) + rest);
    const merged = key.startsWith("lacuna:lesson:") ? mergedLesson(key, value, places) : undefined;
    if (merged === undefined && readItem(key) !== undefined) continue;
    if (key.startsWith("lacuna:proof:")) writeItem(key, value);
    else if (writeAtCostOfProofs(key, merged ?? value) !== "saved") lost++;
  }
  if (lost > 0) throw new Error(`browser storage did not take ${lost} of the backup's entries. Keep the file`);
  return storedIds().length - before;
}
