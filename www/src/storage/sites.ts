// Several copies of the site may share an origin, and so its storage. Each reopens only a workspace of its own.

import { readItem, removeItem, writeItem } from "./items";

const SITE = new URL(".", location.href).pathname;
const LAST_OPEN_ANYWHERE = "lacuna:open";
const LAST_OPEN = `${LAST_OPEN_ANYWHERE}:${SITE}`;
const OWNER = "lacuna:site:";

/** One that no site has claimed is from before there were claims. */
export function belongsHere(id: string): boolean {
  return (readItem(OWNER + id) ?? SITE) === SITE;
}

/** The one that this tab had open, or else the one that any tab of this site opened last. */
export function lastOpenId(): string | undefined {
  const latest = (key: string): string | undefined => readItem(key, "sessionStorage") ?? readItem(key);
  const unclaimed = latest(LAST_OPEN_ANYWHERE);
  return latest(LAST_OPEN) ?? (unclaimed && belongsHere(unclaimed) ? unclaimed : undefined);
}

export function noteOpened(id: string): void {
  writeItem(OWNER + id, SITE);
  writeItem(LAST_OPEN, id, "sessionStorage");
  writeItem(LAST_OPEN, id);
  writeItem(LAST_OPEN_ANYWHERE, id);
}

export function forgetOwner(id: string): void {
  removeItem(OWNER + id);
}
