// The one editor. It outlives the panes, so that a change of layout keeps the cursor and the undo history.

import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { effect, untracked } from "@preact/signals";
import type { File } from "../generated/types";
import { lineValues } from "../running/lineValues";
import { slots } from "../shell/slots";
import { revealed } from "../state/proof";
import {
  activeFile,
  commitEdit,
  difference,
  fileNamed,
  hasVariant,
  mayEdit,
  showFile,
  variantKey,
} from "../state/workspace";
import { beforeNextKey } from "../widgets/timing";
import { assists } from "./assists";
import { indentation } from "./indentation";
import { javaWithJml } from "./language";
import { freshMarks, proverMarks } from "./marks";
import { selectAtLine } from "./selectAtLine";
import { editorTheme } from "./theme";
import { typeOver } from "./typeOver";
import { wrapping } from "./wrapping";

/** On a change that the workspace already has. */
const mirrored = Annotation.define<true>();

function report(name: string, update: ViewUpdate): void {
  const { state, transactions } = update;
  if (update.docChanged && !transactions.some((transaction) => transaction.annotation(mirrored))) {
    shownText = state.doc.toString();
    commitEdit(name, update.changes, shownText);
  } else if (transactions.some((transaction) => transaction.isUserEvent("select")) && state.selection.main.empty) {
    void selectAtLine(name, state.doc.lineAt(state.selection.main.head).number);
  }
}

function stateFor({ name, text }: File): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      lineNumbers(),
      proverMarks,
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      closeBrackets(),
      typeOver,
      javaWithJml,
      editorTheme,
      wrapping,
      lineValues(name),
      assists(name),
      indentation(text),
      keymap.of([{ key: "Tab", run: acceptCompletion }, indentWithTab]),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": `Source of ${name}`, tabindex: "0" }),
      EditorState.changeFilter.of(({ changes }) => {
        const file = fileNamed(name);
        return changes.empty || !file || mayEdit(file, changes);
      }),
      EditorView.updateListener.of((update) => report(name, update)),
      slots.editorExtensions.map((extension) => extension(name)),
    ],
  });
}

export const editor = new EditorView();

// The list of errors takes its room from the editor, and must not cover the line that is being typed.
let lastBottom = 0;
new ResizeObserver(() => {
  const { head } = editor.state.selection.main;
  const wasInView = editor.hasFocus && editor.documentTop + editor.lineBlockAt(head).top < lastBottom;
  const { bottom } = editor.dom.getBoundingClientRect();
  const isCovered = editor.documentTop + editor.lineBlockAt(head).bottom > bottom;
  if (wasInView && isCovered) editor.dispatch({ effects: EditorView.scrollIntoView(head) });
  lastBottom = bottom;
}).observe(editor.dom);

/** The states of the files that are not on screen, by variant and name. */
const parked = new Map<number, Map<string, EditorState>>();
let shown: { variant: number; name: string } | undefined;
let shownText = "";

function show(variant: number, file: File): void {
  if (shown?.variant !== variant || shown.name !== file.name) {
    if (shown) parked.set(shown.variant, new Map(parked.get(shown.variant)).set(shown.name, editor.state));
    for (const key of parked.keys()) if (!hasVariant(key)) parked.delete(key);
    shown = { variant, name: file.name };
    editor.setState(parked.get(variant)?.get(file.name) ?? stateFor(file));
    editor.dispatch({ effects: EditorView.scrollIntoView(editor.state.selection.main.head, { y: "center" }) });
    shownText = editor.state.doc.toString();
  }
  if (shownText === file.text) return;
  const changes = difference(shownText, file.text);
  shownText = file.text;
  editor.dispatch({ changes, annotations: mirrored.of(true), filter: false });
}

effect(() => {
  const file = activeFile.value;
  const variant = variantKey.value;
  if (!file) return;
  untracked(() => show(variant, file));
  const marks = freshMarks(editor.state, file.name);
  untracked(() => editor.dispatch(...marks));
});

effect(() => {
  if (!revealed.value) return;
  const { range, focus } = revealed.value;
  showFile(range.file);
  // By then the file is in the editor, and the editor on screen.
  beforeNextKey(() => {
    if (shown?.name !== range.file || range.to > editor.state.doc.length) return;
    const effects = EditorView.scrollIntoView(range.from, { yMargin: 60 });
    editor.dispatch({ effects, selection: focus ? { anchor: range.from, head: range.to } : undefined });
    if (focus) editor.focus();
  });
});
