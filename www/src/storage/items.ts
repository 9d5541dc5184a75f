// localStorage, without its exceptions.

/** `embedded` is localStorage too, and stays in use when the others are disabled. */
type Area = "localStorage" | "sessionStorage" | "embedded";

let enabled = true;

/** From now on nothing is read or written, and the page does not remark on it. */
export function disableStorage(): void {
  enabled = false;
}

export function storageEnabled(): boolean {
  return enabled;
}

function storageOf(area: Area): Storage | undefined {
  return area === "embedded" ? localStorage : enabled ? window[area] : undefined;
}

function use<T>(area: Area, work: (storage: Storage) => T): T | undefined {
  try {
    const storage = storageOf(area);
    return storage && work(storage);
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
  try {
    const storage = storageOf(area);
    storage?.setItem(key, text);
    return storage ? "saved" : "blocked";
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}
