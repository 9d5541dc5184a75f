// Keeps a student's typing inside an exercise's editable parts. This is a convenience: the prover's `grade` enforces.

import { type ChangeSet, type Extension, Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type { Exercise, File } from "../generated/types";
import { inform } from "../state/notices";
import { withLineFeeds, workspace } from "../state/workspace";

/** The text before, between and after a file's editable parts. */
function lockedPieces(name: string, exercise = workspace.peek().exercise): string[] | undefined {
  const text = exercise?.files.find((file) => file.name === name)?.text;
  if (!exercise || text === undefined) return;
  const parts = exercise.editable.filter((part) => part.file === name);
  const starts = [0, ...parts.map((part) => part.to)];
  return starts.map((start, at) => withLineFeeds({ name, text: text.slice(start, parts[at]?.from) }).text);
}

/** What stands between the pieces. Undefined if the text does not hold them all in order. */
function gaps(pieces: string[], text: string): [number, number][] | undefined {
  const [first = "", ...others] = pieces;
  if (!text.startsWith(first)) return;
  const found: [number, number][] = [];
  let from = first.length;
  for (const [at, piece] of others.entries()) {
    const to = at === others.length - 1 ? text.length - piece.length : text.indexOf(piece, from);
    if (to < from || !text.startsWith(piece, to)) return;
    found.push([from, to]);
    from = to + piece.length;
  }
  return from === text.length ? found : undefined;
}

/** What a file has in each editable part. Undefined if its locked text is not intact. */
export function writtenParts(exercise: Exercise, file: File): string[] | undefined {
  const [pieces, { text }] = [lockedPieces(file.name, exercise), withLineFeeds(file)];
  return (pieces && gaps(pieces, text))?.map(([from, to]) => text.slice(from, to));
}

export function keepsLocks(file: File, changes: ChangeSet): boolean {
  const pieces = lockedPieces(file.name);
  // A text that has already left the exercise must be free to find its way back.
  if (!pieces || !gaps(pieces, file.text)) return true;
  if (gaps(pieces, changes.apply(Text.of(file.text.split("\n"))).toString())) return true;
  inform("This part of the exercise is locked. The parts that you may edit are highlighted.");
  return false;
}

class EmptyPart extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), { className: "editable-part", textContent: "\u2002" });
  }
}

const filledPart = Decoration.mark({ class: "editable-part" });
const emptyPart = Decoration.widget({ widget: new EmptyPart(), side: 1 });

export function editableMarks(name: string): Extension {
  return EditorView.decorations.compute(["doc"], (state) => {
    const pieces = lockedPieces(name);
    const found = (pieces && gaps(pieces, state.doc.toString())) ?? [];
    return Decoration.set(found.map(([from, to]) => (from < to ? filledPart.range(from, to) : emptyPart.range(from))));
  });
}
