// Indentation, and Enter within a JML comment. Java's own rules are those of CodeMirror's grammar.

import { indentOnInput, indentUnit } from "@codemirror/language";
import type { ChangeSpec, EditorState, Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";

/** The comments and literals of a text. The last may be open. */
const PIECES = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/** Where the JML comment that holds a position starts. */
function jmlAround(state: EditorState, position: number): number | undefined {
  const last = [...state.sliceDoc(0, position).matchAll(PIECES)].at(-1);
  const reachesIt = last && last.index + last[0].length === position;
  return reachesIt && /^\/(?:\/@|\*@(?![\s\S]*\*\/$))/.test(last[0]) ? last.index : undefined;
}

function continuation(
  state: EditorState,
  from: number,
  to: number,
): { changes: ChangeSpec; anchor: number } | undefined {
  const start = jmlAround(state, from);
  if (start === undefined) return;
  const [first, line] = [state.doc.lineAt(start), state.doc.lineAt(to)];
  const margin = state.sliceDoc(first.from, start);
  const rest = state.sliceDoc(to, line.to);
  const end = to + rest.length - rest.trimStart().length;
  const insert = (text: string, after = ""): { changes: ChangeSpec; anchor: number } => ({
    changes: { from, to: end, insert: text + after },
    anchor: from + text.length,
  });
  if (state.sliceDoc(start, start + 2) === "//") {
    // Enter on an empty one ends the run of comments.
    if (/^\s*\/\/@\s*$/.test(line.text)) return { changes: { from: start, to: line.to }, anchor: start };
    return margin.trim() && !rest.trim() ? undefined : insert(`\n${margin.match(/^\s*/)?.[0]}//@ `);
  }
  const indent = `\n${margin.replace(/\S/g, " ")}  `;
  if (/^\s*@*\*\//.test(rest)) return insert(`${indent}@ `, indent);
  const isClosed = /\/\*|\*\//.exec(state.sliceDoc(to))?.[0] === "*/";
  return insert(`${indent}@ `, isClosed || rest.trim() ? "" : `${indent}@*/`);
}

function continueJml(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  const next = continuation(view.state, from, to);
  if (!next) return false;
  view.dispatch({
    changes: next.changes,
    selection: { anchor: next.anchor },
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
}

/** With the unit that the text already uses. */
export function indentation(text: string): Extension {
  const unit = /\{[ \t]*\n+(\t| {2,8})[^\s*@]/.exec(text)?.[1] ?? "    ";
  return [indentUnit.of(unit), indentOnInput(), keymap.of([{ key: "Enter", run: continueJml }])];
}
