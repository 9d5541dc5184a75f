// localStorage, without its exceptions.

type Area = "localStorage" | "sessionStorage";

let enabled = true;

/** From now on nothing is read or written, and the page does not remark on it. */
export function disableStorage(): void {
  enabled = false;
}

export function storageEnabled(): boolean {
  return enabled;
}

function use<T>(area: Area, work: (storage: Storage) => T): T | undefined {
  try {
    return enabled ? work(window[area]) : undefined;
  } catch {
    return undefined;
  }
}

export function readItem(key: string, area: Area = "localStorage"): string | undefined {
  return use(area, (storage) => storage.getItem(key) ?? undefined);
}

export function removeItem(key: string): void {
  use("localStorage", (storage) => storage.removeItem(key));
}

export function keysWithPrefix(prefix: string): string[] {
  return use("localStorage", (storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
}

export function writeItem(key: string, text: string, area: Area = "localStorage"): "saved" | "full" | "blocked" {
  if (!enabled) return "blocked";
  try {
    window[area].setItem(key, text);
    return "saved";
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}
