// A browser may clear a site's storage unasked. Safari does after seven days without a visit.

import { effect, signal } from "@preact/signals";
import { files, scripts, workspaceId } from "../state/workspace";
import { storageEnabled } from "./items";

/** Whether the browser has promised to keep it. Undefined until it has answered. */
export const isPersistent = signal<boolean | undefined>(undefined);

/** At the first edit, since some browsers put the question to the user. */
export function askForPersistence(): void {
  let opened: string | undefined;
  const stop = effect(() => {
    files.value;
    scripts.value;
    const isEdit = opened !== undefined && opened === workspaceId.value;
    opened = workspaceId.value;
    if (!isEdit || !storageEnabled()) return;
    queueMicrotask(stop);
    // An unanswered question is no promise. Without HTTPS there is nobody to ask.
    const timer = setTimeout(() => (isPersistent.value = false), 1000);
    navigator.storage?.persist?.().then(
      (granted) => {
        clearTimeout(timer);
        isPersistent.value = granted;
      },
      () => {},
    );
  });
}
