// Long lines wrap, and go on a little to the right of where they began.

import { countColumn, type Extension, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";

const HANG = 4;
/** A deeper indentation would leave a narrow editor no room. */
const DEEPEST = 12;

function hanging({ state, viewport }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const depth = Math.min(DEEPEST, countColumn(text, state.tabSize, Math.max(0, text.search(/\S/)))) + HANG;
    const style = `padding-left: calc(6px + ${depth}ch); text-indent: -${depth}ch`;
    lines.push(Decoration.line({ attributes: { style } }).range(from));
    at = to + 1;
  }
  return Decoration.set(lines);
}

export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      lines: hanging(view),
      update({ docChanged, viewportChanged }): void {
        if (docChanged || viewportChanged) this.lines = hanging(view);
      },
    }),
    { decorations: ({ lines }) => lines },
  ),
];
