import { inform } from "../state/notices";
import { storageEnabled } from "../storage/items";
import { save, saving } from "../storage/workspaces";
import { showDialog } from "../widgets/dialog";
import { focusPane, type Pane } from "./panes";

const PANE_KEYS: Record<string, [Pane, string]> = {
  Digit1: ["source", ".cm-content"],
  Digit2: ["placeholders", ".placeholders textarea"],
  Digit3: ["verdict", "[data-obligation][tabindex='0']"],
  Digit4: ["proof", "[role='tree'], .overview svg[tabindex]"],
  Digit5: ["proof", ".formula"],
};

export function handleShortcut(event: KeyboardEvent): void {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    save();
    if (storageEnabled() && saving.peek() === "saved") inform("Saved in this browser, as every edit is.");
  }
  const target = PANE_KEYS[event.code];

  if (!target || !event.altKey || !event.shiftKey || event.ctrlKey || event.metaKey) return;
  // On a Mac, these keys type characters that Java needs.
  if (/^[\\{}[\]|@#]$/.test(event.key) && navigator.userAgent.includes("Mac")) return;
  event.preventDefault();
  focusPane(...target);
}

const SHORTCUTS: Record<string, [string, string][]> = {
  Anywhere: [["Alt+Shift+1 … 5", "Go to the code, the defs, the obligations, the tree, the sequent"]],
  Code: [
    ["Ctrl+Space", "Complete"],
    ["Ctrl+B, Ctrl+click", "Jump between a placeholder and its def"],
    ["F8", "Next error"],
    ["Ctrl+F", "Find and replace"],
    ["Esc, then Tab", "Leave the editor"],
  ],
  Tree: [
    ["↑ ↓ Home End", "Step"],
    ["← →", "Fold and unfold"],
    ["N", "Next open goal"],
    ["/", "Search"],
    ["Enter", "Go to the sequent"],
    ["E, B, A", "Finish symbolic execution, the abstract proof, the whole proof"],
    ["Delete", "Prune"],
    ["Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"],
  ],
  Sequent: [
    ["↑ ↓", "Choose a formula"],
    ["← →", "Choose a term within it"],
    ["Enter", "Show the rules that apply, then apply one"],
    ["Esc", "Close the rules"],
  ],
};

export function showShortcuts(): void {
  showDialog("Keyboard shortcuts", () => (
    <div class="shortcuts">
      {Object.entries(SHORTCUTS).map(([where, entries]) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl>
            {entries.map(([keys, meaning]) => (
              <div key={keys}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <p class="muted">On a Mac, use ⌘ for Ctrl, except to complete.</p>
    </div>
  ));
}
