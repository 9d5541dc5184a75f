import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PlaceholderEntry } from "../generated/types";
import { columns } from "../shell/panes";
import { sentence } from "../state/notices";
import { reveal } from "../state/proof";
import { accepted, checked } from "../state/verification";
import { follow, type Range, revision, workspace } from "../state/workspace";
import { Menu } from "../widgets/Menu";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { insertDef, readDef, writeDef } from "./defText";
import { rewritingItems } from "./rewriting";
import "./placeholders.css";

/** What the user typed, and where it went. The outline lags behind, and is missing while the text has an error. */
interface Draft {
  text: string;
  range: Range;
  revision: number;
}

function errorAt(def: Range): string | undefined {
  const since = checked.value?.inputs.revision ?? 0;
  return checked.value?.messages.find((message) => {
    const range = message.severity === "error" && message.file === def.file && follow(message, since);
    // An unfinished def is noticed at its `;`.
    return range && range.from <= def.to + 1 && range.to >= def.from;
  })?.message;
}

function DefRow({ entry, since }: { entry: PlaceholderEntry; since: number }): JSX.Element {
  const [draft, setDraft] = useState<Draft>();
  const [focused, setFocused] = useState(false);
  const drafted = draft && (focused || draft.revision > since) ? follow(draft.range, draft.revision) : undefined;
  const def = drafted ?? follow(entry.def, since);
  const text = draft && drafted && draft.revision === revision() ? draft.text : def ? readDef(def) : "";
  const clause = follow(entry.clause, since);
  const error = def && errorAt(def);

  function edit(field: HTMLTextAreaElement): void {
    const range = def ? writeDef(def, field.value) : clause && insertDef(clause, entry.name, field.value);
    if (range) setDraft({ text: field.value, range, revision: revision() });
    else field.value = text;
  }

  return (
    <li>
      <button
        type="button"
        class="placeholder"
        title={`${entry.kind}_abs: go to its declaration`}
        onClick={() => reveal(entry.place, since)}
      >
        {entry.name}
      </button>
      <span class="muted" aria-hidden="true">
        =
      </span>
      <textarea
        aria-label={`Def of ${entry.name}`}
        aria-invalid={error !== undefined}
        placeholder={entry.def ? undefined : "no def yet"}
        disabled={!def && (entry.def !== null || !clause)}
        rows={text.split("\n").length}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={text}
        onInput={(event) => edit(event.currentTarget)}
        onFocus={() => {
          setFocused(true);
          if (!drafted) setDraft(undefined);
          reveal(entry.def ?? entry.place, since, false);
        }}
        onBlur={() => setFocused(false)}
      />
      {error && (
        <p class="fault">
          <Prose text={error} />
        </p>
      )}
    </li>
  );
}

/** Why there is nothing to list, while no version of the program has been free of errors. */
function FirstError(): JSX.Element | null {
  const error = checked.value?.messages.find(({ severity }) => severity === "error");
  if (!checked.value || !error) return null;
  return (
    <p class="empty">
      The defs are listed once the code has no error. The first is at{" "}
      <PlaceLink place={error} since={checked.value.inputs.revision} />. <Prose text={sentence(error.message)} />
    </p>
  );
}

export function PlaceholderPane(): JSX.Element {
  const program = accepted.value;
  const groups = new Map<string, PlaceholderEntry[]>();
  for (const entry of program?.outline.placeholders ?? []) {
    const owner = entry.method ? `${entry.class}.${entry.method}` : `${entry.class}, invariant`;
    groups.set(owner, [...(groups.get(owner) ?? []), entry]);
  }
  return (
    <section class="pane" aria-label="Placeholders">
      <div class="pane-head">
        <h2>Placeholders</h2>
        <span class="spacer" />
        <Menu label="Rewrite" items={rewritingItems} />
      </div>
      <div class="placeholders pane-body">
        {!program && <FirstError />}
        {program && groups.size === 0 && !(workspace.value.exercise && columns.value > 1) && (
          <p class="empty">
            <Prose text="None yet. Choose Rewrite to make a contract abstract, or write `ensures_abs name;` and `def name = …;` in one." />
          </p>
        )}
        {[...groups].map(([owner, entries]) => (
          <div key={`${program?.inputs.variant}/${owner}`}>
            <h3>{owner}</h3>
            <ul>
              {entries.map((entry) => (
                <DefRow key={entry.name} entry={entry} since={program?.inputs.revision ?? 0} />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}
