// What the prover has to say, drawn in the editor: verdicts in the gutter, errors, the path and the selected node.

import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import {
  type EditorState,
  type Extension,
  type Range as Marked,
  RangeSet,
  StateEffect,
  StateField,
  type TransactionSpec,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";
import type { Message, Place } from "../generated/types";
import { proof, selectedNode, selectedOutcome, selectObligation } from "../state/proof";
import { accepted, checked, obligations, outcomes } from "../state/verification";
import { follow, type Range, replaceText } from "../state/workspace";
import { type Status, statusOf, worst } from "../verdicts/status";
import { ICONS } from "../widgets/Icon";

const SVG = "http://www.w3.org/2000/svg";

class VerdictMarker extends GutterMarker {
  constructor(
    readonly status: Status,
    readonly obligation: string,
  ) {
    super();
  }

  override eq(other: VerdictMarker): boolean {
    return other.status === this.status && other.obligation === this.obligation;
  }

  override toDOM(): Node {
    const icon = document.createElementNS(SVG, "svg");
    icon.setAttribute("viewBox", "0 0 16 16");
    icon.setAttribute("class", `icon icon-${this.status}`);
    icon.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[this.status]);
    const marker = document.createElement("span");
    marker.className = `gutter-verdict ${this.status}`;
    marker.title = this.status;
    marker.onclick = () => selectObligation(this.obligation);
    marker.append(icon);
    return marker;
  }
}

interface Marks {
  text: DecorationSet;
  gutter: RangeSet<GutterMarker>;
}

const setMarks = StateEffect.define<Marks>();

const marks = StateField.define<Marks>({
  create: () => ({ text: Decoration.none, gutter: RangeSet.empty }),
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? {
      text: old.text.map(changes),
      gutter: old.gutter.map(changes),
    },
  provide: (field) => EditorView.decorations.from(field, ({ text }) => text),
});

export const proverMarks: Extension = [
  marks,
  gutter({ class: "cm-verdicts", markers: (view) => view.state.field(marks).gutter }),
];

function inFile(file: string, place: Place | null | undefined, since: number): Range | undefined {
  return place?.file === file ? follow(place, since) : undefined;
}

function verdictMarks(state: EditorState, file: string): RangeSet<GutterMarker> {
  const program = accepted.value;
  const lines = new Map<number, VerdictMarker>();
  for (const { id, place, title } of obligations.value) {
    const range = inFile(file, place, program?.inputs.revision ?? 0);
    if (!range) continue;
    const start = state.doc.lineAt(range.from).from;
    const status = statusOf(outcomes.value.get(id));
    // Its place is the class's name, where a tick would seem to speak for the whole class.
    if (title === "implicit constructor" && (status === "proved" || status === "pending")) continue;
    const old = lines.get(start)?.status;
    if (!old || worst(old, status) !== old) lines.set(start, new VerdictMarker(status, id));
  }
  const ranges = [...lines].map(([start, marker]) => marker.range(start));
  return RangeSet.of<GutterMarker>(ranges, true);
}

function textMarks(state: EditorState, file: string): DecorationSet {
  const found: Marked<Decoration>[] = [];
  const markLine = (range: Range | undefined, name: string): void => {
    if (range) found.push(Decoration.line({ class: name }).range(state.doc.lineAt(range.from).from));
  };

  const outcome = selectedOutcome.value;
  if (outcome?.report) {
    const { counterexample, problems } = outcome.report;
    const here = (place: Place | null): Range | undefined => inFile(file, place, outcome.inputs.revision);
    for (const place of new Map(
      counterexample?.path.map(({ place }) => [`${place.line}${place.file}`, place]),
    ).values()) {
      markLine(here(place), "cm-path");
    }
    for (const problem of counterexample ? [counterexample.problem] : problems) {
      const attributes = { title: problem.message.replaceAll("`", "") };
      const name = counterexample ? "cm-refuted" : "cm-unproved";
      for (const range of [here(problem.place), here(problem.clause)]) {
        if (!range) continue;
        // A whole loop or method underlined says less than its first line.
        const to = Math.min(range.to, state.doc.lineAt(range.from).to);
        if (range.from < to) found.push(Decoration.mark({ class: name, attributes }).range(range.from, to));
      }
    }
  }

  const shown = proof.value;
  if (shown) markLine(inFile(file, shown.shape.nodes[selectedNode.value]?.place, shown.inputs.revision), "cm-node");
  return Decoration.set(found, true);
}

export function fixLabel({ place, text }: NonNullable<Message["fix"]>): string {
  if (text === "") return "Remove it";
  const shown = text.trim() === "" ? "a space" : text.trim();
  return place.from === place.to ? `Insert ${shown}` : `Replace with ${shown}`;
}

export function applyFix({ place, text }: NonNullable<Message["fix"]>, since: number): void {
  const range = follow(place, since);
  if (range) replaceText(range, text);
}

function diagnostics(file: string): Diagnostic[] {
  const since = checked.value?.inputs.revision ?? 0;
  return (checked.value?.messages ?? []).flatMap((message) => {
    const range = inFile(file, message, since);
    const { fix, severity } = message;
    const actions = fix ? [{ name: fixLabel(fix), apply: () => applyFix(fix, since) }] : [];
    return range ? [{ from: range.from, to: range.to, severity, message: message.message, actions }] : [];
  });
}

/** Brings a file's marks up to date. Read in an effect, it follows all that they depend on. */
export function freshMarks(state: EditorState, file: string): TransactionSpec[] {
  const effects = setMarks.of({ text: textMarks(state, file), gutter: verdictMarks(state, file) });
  return [{ effects }, setDiagnostics(state, diagnostics(file))];
}
