// When Chromium itself replaces highlighted text, it gives the new text the old one's look with an inline style, which
// the content security policy forbids. So the editor replaces a selection, and the browser does not.

import type { Extension, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

export const typeOver: Extension = EditorView.domEventHandlers({
  beforeinput({ inputType, isComposing, cancelable, data }, view): boolean {
    const { state } = view;
    const { from, to } = state.selection.main;
    if (inputType !== "insertText" || isComposing || !cancelable || !data || from === to) return false;
    const insert = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    // A typed bracket, for one, goes around the selection.
    const handled = state.facet(EditorView.inputHandler).some((handler) => handler(view, from, to, data, insert));
    if (!handled) view.dispatch(insert());
    return true;
  },
});
