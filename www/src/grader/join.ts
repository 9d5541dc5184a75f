// Joins the grader to the page, at the address `#grade`. It loads when first wanted.

import { takeover } from "../shell/slots";
import { attempt } from "../state/notices";

const ADDRESS = "#grade";

export function showGrader(): void {
  location.hash = ADDRESS;
}

/** `openPlayground` runs once, when the address is first not the grader's. Until then no workspace is made. */
export function followAddress(openPlayground: () => void): void {
  let isOpen = false;
  async function follow(): Promise<void> {
    const isGrader = location.hash === ADDRESS;
    // A dialog belongs to the page that is left.
    if (isGrader || takeover.peek()) for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    if (isGrader) {
      const { GraderPage } = await import("./GraderPage");
      if (location.hash === ADDRESS) takeover.value = { title: "Grader", View: GraderPage };
      return;
    }
    takeover.value = undefined;
    if (!isOpen) openPlayground();
    isOpen = true;
  }
  addEventListener("hashchange", () => void attempt(follow));
  void attempt(follow);
}
