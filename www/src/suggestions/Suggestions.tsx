// Shows what the search found. The source changes only when the user says so.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PlaceholderEntry, Suggestion } from "../generated/types";
import { alternativesOf, nameOf, setAlternatives } from "../placeholders/alternatives";
import { ProverClient } from "../prover/client";
import { sentence } from "../state/notices";
import { reveal } from "../state/proof";
import { accepted, type Inputs } from "../state/verification";
import { files } from "../state/workspace";
import { signature } from "../verdicts/ObligationPane";
import { ProblemText } from "../verdicts/Problem";
import { showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { Elsewhere, PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { defOf, insertAll, search } from "./search";
import "./suggestions.css";

const SHOWN_PROBLEMS = 5;

function Found({ suggestion }: { suggestion: Suggestion }): JSX.Element {
  const { proved, edits, clauses, missing, obligations } = suggestion;
  const names = [...new Set(obligations.map((id) => `\`${signature(id)}\``))].join(", ");
  const partial = edits.length > 0 ? "This much holds, but it is not enough for" : "Nothing was found that proves";
  return (
    <>
      <p class={proved ? "proved" : "open"}>
        <Icon name={proved ? "proved" : "warning"} />{" "}
        <Prose text={`${proved ? "With this, the kernel proves" : partial} ${names}.`} />
      </p>
      {edits.map(({ place }, at) => (
        <div key={at}>
          <PlaceLink place={place} since={0} />
          <pre>{clauses[at]?.join("\n")}</pre>
        </div>
      ))}
      {missing.length > 0 && (
        <div class="callout">
          <h3>Still missing</h3>
          {missing.slice(0, SHOWN_PROBLEMS).map((problem, at) => (
            <p key={at}>
              <ProblemText problem={problem} since={0} />
            </p>
          ))}
        </div>
      )}
    </>
  );
}

interface SuggestionsProps {
  inputs: Inputs;
  subject: string;
  /** The subject, if it is a placeholder that has a def. */
  replaced: PlaceholderEntry | undefined;
  close(): void;
}

function Suggestions({ inputs, subject, replaced, close }: SuggestionsProps): JSX.Element {
  const [found, setFound] = useState<Suggestion[]>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const client = new ProverClient();
    search(client, inputs, subject, replaced).then(setFound, (error: unknown) => setFailure(sentence(error)));
    return () => client.stop();
  }, []);
  const edits = replaced ? [] : (found?.flatMap((suggestion) => suggestion.edits) ?? []);
  const def = replaced && found?.map((suggestion) => defOf(suggestion, replaced.name)).find(Boolean);

  function accept(): void {
    if (def) {
      if (!alternativesOf(subject).includes(def)) setAlternatives(subject, [...alternativesOf(subject), def]);
      close();
    } else if (files.peek() !== inputs.files) {
      setFailure("The code has changed in the meantime. Please ask again.");
    } else if (insertAll(edits)) {
      reveal(edits[0]?.place, inputs.revision, false);
      close();
    } else {
      setFailure("These clauses belong in a part of the exercise that is locked.");
    }
  }

  return (
    <div class="suggestions">
      <div role="status" aria-busy={!found && !failure}>
        <Elsewhere.Provider value={true}>
          {!found && !failure && <p class="muted">Searching…</p>}
          {found?.length === 0 && (
            <p>
              There is no gap here to fill. Suggest adds clauses that are missing, and never changes what you wrote.
            </p>
          )}
          {found?.map((suggestion, at) => (
            <Found key={at} suggestion={suggestion} />
          ))}
        </Elsewhere.Provider>
        {failure && (
          <p class="callout refuted">
            <Prose text={failure} />
          </p>
        )}
      </div>
      <div class="dialog-buttons">
        <button type="button" onClick={close}>
          Cancel
        </button>
        {(def || edits.length > 0) && (
          <button type="button" class="primary" onClick={accept}>
            {def ? "Add as an alternative" : "Add to the code"}
          </button>
        )}
      </div>
    </div>
  );
}

export function showSuggestions(subject: string): void {
  const program = accepted.peek();
  if (program?.inputs.files !== files.peek()) throw new Error("suggestions are made for a program without errors");
  const replaced = program.outline.placeholders.find((entry) => nameOf(entry) === subject && entry.def);
  showDialog("Suggest", (close) => (
    <Suggestions inputs={program.inputs} subject={subject} replaced={replaced} close={close} />
  ));
}
