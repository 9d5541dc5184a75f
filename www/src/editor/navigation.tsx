// Going to a definition, listing a name's uses, and renaming a placeholder.

import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { batch } from "@preact/signals";
import type { Place } from "../generated/types";
import { alternativesOf, nameOf, setAlternatives } from "../placeholders/alternatives";
import { attempt, inform, warn } from "../state/notices";
import { reveal } from "../state/proof";
import { accepted } from "../state/verification";
import { fileNamed, follow, revision } from "../state/workspace";
import { ask, askForText } from "../widgets/dialog";
import { counted } from "../widgets/Prose";
import { pointIn, service } from "./service";

const MAX_LISTED_USES = 500;

async function goToDefinition(file: string, position: number): Promise<void> {
  const since = revision();
  const place = await service.call("definition", ...pointIn(file, position));
  if (place) reveal(place, since);
  else inform("There is no name here that the program declares.");
}

function lineOf({ file, line }: Place): string {
  return fileNamed(file)?.text.split("\n", line).at(-1)?.trim() ?? "";
}

async function listUses(file: string, position: number): Promise<void> {
  const since = revision();
  const places = await service.call("references", ...pointIn(file, position));
  if (places.length === 0) return inform("There is no name here that the program declares.");
  const chosen = await ask<Place>(`Named in ${counted(places.length, "place")}`, (answer) => (
    <ul class="uses">
      {places.slice(0, MAX_LISTED_USES).map((place) => (
        <li key={`${place.from} ${place.file}`}>
          <button type="button" class="small" onClick={() => answer(place)}>
            {place.file}:{place.line}
          </button>
          <code>{lineOf(place)}</code>
        </li>
      ))}
      {places.length > MAX_LISTED_USES && <li>Only the first {MAX_LISTED_USES} are listed.</li>}
    </ul>
  ));
  reveal(chosen, since);
}

async function rename(file: string, position: number, view: EditorView): Promise<void> {
  const { doc } = view.state;
  const word = view.state.wordAt(position);
  const old = word ? doc.sliceString(word.from, word.to) : "";
  // Its own name is refused only if it is no placeholder.
  const places = await service.call("rename", ...pointIn(file, position), old);
  const name = await askForText("Rename a placeholder", "New name", old);
  if (name === undefined || name === old) return;
  await service.call("rename", ...pointIn(file, position), name);
  const program = accepted.peek();
  const entry = program?.outline.placeholders.find(({ place }) => {
    const now = follow(place, program.inputs.revision);
    return places.some((own) => own.file === now?.file && own.from === now.from);
  });
  if (view.state.doc !== doc) return;
  batch(() => {
    view.dispatch({ changes: places.map(({ from, to }) => ({ from, to, insert: name })), userEvent: "input" });
    if (view.state.doc.eq(doc)) return warn("This placeholder is in locked text.");
    const texts = entry ? alternativesOf(nameOf(entry)) : [];
    if (!entry || texts.length === 0) return;
    setAlternatives(nameOf({ ...entry, name }), texts);
    setAlternatives(nameOf(entry), []);
  });
  view.focus();
}

export function navigation(file: string): Extension {
  const atCursor =
    (act: (file: string, position: number, view: EditorView) => Promise<void>): Command =>
    (view) => {
      void attempt(() => act(file, view.state.selection.main.head, view));
      return true;
    };
  return [
    keymap.of([
      { key: "Mod-b", run: atCursor(goToDefinition), shift: atCursor(listUses) },
      { key: "F12", run: atCursor(goToDefinition), shift: atCursor(listUses) },
      { key: "F2", run: atCursor(rename) },
    ]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
        if (position !== null) void attempt(() => goToDefinition(file, position));
        return position !== null;
      },
    }),
  ];
}
