import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PlaceholderEntry } from "../generated/types";
import { columns } from "../shell/panes";
import { attempt, sentence } from "../state/notices";
import { reveal } from "../state/proof";
import { accepted, checked } from "../state/verification";
import { follow, type Range, revision, workspace } from "../state/workspace";
import { SuggestButton } from "../suggestions/SuggestButton";
import { Icon, IconButton } from "../widgets/Icon";
import { Menu } from "../widgets/Menu";
import { PlaceLink } from "../widgets/PlaceLink";
import { counted, Prose } from "../widgets/Prose";
import { AlternativeRows, addAlternative, Marks } from "./AlternativeRows";
import { alternatives, nameOf, setAlternatives } from "./alternatives";
import { ConditionCount, ConditionList } from "./ConditionList";
import { conditionsOf, inHand, isUnfolded } from "./conditions";
import { insertDef, readDef, writeDef } from "./defText";
import { rewritingItems } from "./rewriting";
import { findingOn, isSweepCurrent, sweep, works } from "./sweep";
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
  const name = nameOf(entry);
  const needsHelp = !entry.def || conditionsOf(name)?.list.some(({ state }) => state === "unmet");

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
          inHand.value = name;
          if (!drafted) setDraft(undefined);
          reveal(entry.def ?? entry.place, since, false);
        }}
        onBlur={() => setFocused(false)}
      />
      <span class="actions">
        <IconButton
          icon="plus"
          label={`Add an alternative to ${entry.name}`}
          onClick={() => addAlternative(name, text)}
        />
        <ConditionCount name={name} label={entry.name} />
      </span>
      {error && (
        <p class="fault">
          <Prose text={error} />
        </p>
      )}
      <Marks def={findingOn(name, text)} />
      <ConditionList name={name} label={entry.name} />
      {needsHelp && (!entry.def || isUnfolded(name)) && (
        <span class="help">
          <SuggestButton subject={name} label={`Suggest a def for ${entry.name}`} />
        </span>
      )}
      <AlternativeRows name={name} label={entry.name} />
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

async function openCombinations(): Promise<void> {
  (await import("./Combinations")).showCombinations();
}

function SweepButton(): JSX.Element | null {
  if (!sweep.value || sweep.value.failure) return null;
  const { combinations, total, done } = sweep.value;
  const finished = done && isSweepCurrent.value;
  const count = `${combinations.filter(works).length.toLocaleString("en")} of ${counted(total, "combination")}`;
  return (
    <button
      type="button"
      class="small"
      data-sweep={finished ? "done" : "pending"}
      onClick={() => attempt(openCombinations)}
    >
      {!finished && <Icon name="pending" />}
      {count} {combinations.filter(works).length === 1 ? "works" : "work"}
    </button>
  );
}

/** Alternatives whose placeholder is gone, or has a new name. They are kept until the user lets them go. */
function Orphans({ entries }: { entries: PlaceholderEntry[] }): JSX.Element {
  const orphans = Object.entries(alternatives.value).filter(
    ([name]) => !entries.some((entry) => nameOf(entry) === name),
  );
  return (
    <>
      {orphans.map(([name, texts]) => (
        <p key={name} class="orphans muted">
          <Prose text={`\`${name}\` is not in this program, but has the alternatives \`${texts.join("`, `")}\`.`} />{" "}
          <button type="button" class="small" onClick={() => setAlternatives(name, [])}>
            Discard them
          </button>
        </p>
      ))}
    </>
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
        <SweepButton />
        <Menu label="Rewrite" items={rewritingItems} />
      </div>
      <div class="placeholders pane-body">
        {!program && <FirstError />}
        {sweep.value?.failure && (
          <p class="callout" role="alert">
            <Prose text={`The alternatives were not verified. ${sweep.value.failure}`} />
          </p>
        )}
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
        {program && <Orphans entries={program.outline.placeholders} />}
      </div>
    </section>
  );
}
