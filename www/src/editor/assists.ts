// Completion, and the jump between a placeholder and its def.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { reveal } from "../state/proof";
import { accepted } from "../state/verification";
import { follow } from "../state/workspace";
import { JAVA_KEYWORDS, JML_KEYWORDS, JML_OPERATORS, modeAtEnd } from "./language";

function complete(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\\?[\p{L}\p{N}_$]*/u);
  const mode = modeAtEnd(context.state.sliceDoc(0, context.pos));
  if (!typed || mode === "comment") return null;
  const afterDot = context.state.sliceDoc(Math.max(0, typed.from - 1), typed.from) === ".";
  if (!context.explicit && !afterDot && typed.text.length < (typed.text.startsWith("\\") ? 1 : 2)) return null;

  const outline = accepted.peek()?.outline;
  const kind = (labels: string[], detail: string): Completion[] =>
    [...new Set(labels)].map((label) => ({ label, detail }));
  const options = kind(outline?.members ?? [], "member");
  if (!afterDot) options.push(...kind(JAVA_KEYWORDS, "Java"));
  if (!afterDot && mode === "jml") {
    options.push(...kind([...JML_KEYWORDS, ...JML_OPERATORS], "JML"));
    options.push(...kind(outline?.placeholders.map(({ name }) => name) ?? [], "placeholder"));
  }
  return { from: typed.from, options, validFor: /^\\?[\p{L}\p{N}_$]+$/u };
}

/** From a placeholder's declaration to its def, and from its def's name or text back. */
function jump(view: EditorView, file: string, position: number): boolean {
  const program = accepted.peek();
  if (!program) return false;
  const since = program.inputs.revision;
  const word = view.state.wordAt(position);
  const name = word && view.state.sliceDoc(word.from, word.to);
  for (const entry of program.outline.placeholders) {
    const declared = follow(entry.place, since);
    if (declared?.file !== file || position < declared.from || position > declared.to || !entry.def) continue;
    reveal(entry.def, since);
    return true;
  }
  const defined = program.outline.placeholders
    .map((entry) => ({ entry, def: follow(entry.def, since) }))
    .filter(
      ({ entry, def }) => def?.file === file && position <= def.to && (def.from <= position || entry.name === name),
    )
    .sort((a, b) => (a.def?.to ?? 0) - (b.def?.to ?? 0))[0];
  reveal(defined?.entry.place, since);
  return defined !== undefined;
}

export function assists(file: string): Extension {
  const atCursor = (view: EditorView): boolean => jump(view, file, view.state.selection.main.head);
  return [
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: "Mod-b", run: atCursor, preventDefault: true },
      { key: "F12", run: atCursor },
    ]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
        return position !== null && jump(view, file, position);
      },
    }),
  ];
}
