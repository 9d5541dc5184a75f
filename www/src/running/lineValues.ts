// A run in the editor: the line that it is at, and values beside the lines that made them.

import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import { effect } from "@preact/signals";
import type { Place } from "../generated/types";
import { follow } from "../state/workspace";
import { changesByLine } from "./changes";
import { shownRun } from "./state";

const LONGEST_TEXT = 120;

class Values extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: Values): boolean {
    return other.text === this.text;
  }

  override toDOM(): HTMLElement {
    const span = document.createElement("span");
    span.className = "line-values";
    span.textContent = this.text.length > LONGEST_TEXT ? `${this.text.slice(0, LONGEST_TEXT)}…` : this.text;
    return span;
  }
}

function decorations({ doc }: EditorState, file: string): DecorationSet {
  const run = shownRun.peek();
  if (!run) return Decoration.none;
  function linesAt(place: Place | undefined): { from: number; to: number }[] {
    const range = place?.file === file && run ? follow(place, run.inputs.revision) : undefined;
    return range && range.from <= doc.length ? [doc.lineAt(range.from)] : [];
  }
  const { steps } = run.execution;
  const values = changesByLine(steps, run.at).flatMap(({ place, text }) =>
    linesAt(place).map(({ to }) => Decoration.widget({ widget: new Values(text), side: 1 }).range(to)),
  );
  const current = linesAt(steps[run.at]?.place).map(({ from }) => Decoration.line({ class: "cm-step" }).range(from));
  return Decoration.set([...values, ...current], true);
}

const setValues = StateEffect.define<DecorationSet>();

const values = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((each) => each.is(setValues))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function lineValues(file: string): Extension {
  const follower = ViewPlugin.define((view) => {
    let timer: number | undefined;
    const stop = effect(() => {
      void shownRun.value;
      clearTimeout(timer);
      // The editor takes no transaction while it is setting up its plugins.
      timer = setTimeout(() => view.dispatch({ effects: setValues.of(decorations(view.state, file)) }));
    });
    return {
      destroy(): void {
        stop();
        clearTimeout(timer);
      },
    };
  });
  return [values, follower];
}
