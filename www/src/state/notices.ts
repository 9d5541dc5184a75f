import { signal } from "@preact/signals";
import { Interruption } from "../prover/client";

export interface Notice {
  text: string;
  /** A warning stays until it is dismissed. */
  kind: "info" | "warning";
  action?: { label: string; run(): void };
}

const INFO_MILLISECONDS = 5000;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

function show(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => other.text !== notice.text), notice].slice(-4);
}

export function inform(text: string): void {
  const notice: Notice = { text, kind: "info" };
  show(notice);
  setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export function warn(text: string, action?: Notice["action"]): void {
  show({ text, kind: "warning", action });
}

/** The prover's messages have neither a capital nor a full stop. */
export function sentence(message: unknown): string {
  const text = message instanceof Error ? message.message : String(message);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
}

/** Runs something that the user asked for, and says why if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Interruption && error.kind === "stopped")) warn(sentence(error));
  }
}
