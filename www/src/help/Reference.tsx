import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { showDialog } from "../widgets/dialog";
import { Markdown } from "../widgets/Markdown";
import { search } from "./sections";
import "./help.css";

const LONGEST_QUERY = 200;

function Reference({ start }: { start: string | undefined }): JSX.Element {
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState(start);
  const found = search(query);
  const shown = found.find(({ id }) => id === chosen) ?? found[0];

  function followLink(event: MouseEvent): void {
    const target = (event.target as Element).closest("a")?.getAttribute("href");
    if (!target || target.includes(":")) return;
    event.preventDefault();
    setQuery("");
    setChosen(target);
  }

  return (
    <div class="reference">
      <input
        type="search"
        autofocus
        aria-label="Search the reference"
        placeholder="Search, such as \old"
        maxLength={LONGEST_QUERY}
        value={query}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setChosen(undefined);
        }}
      />
      <nav aria-label="Sections">
        {found.map(({ id, title, chapter }, at) => (
          <div key={id}>
            {chapter !== found[at - 1]?.chapter && <p class="list-heading">{chapter}</p>}
            <button type="button" class="quiet" aria-current={id === shown?.id} onClick={() => setChosen(id)}>
              {title}
            </button>
          </div>
        ))}
      </nav>
      <article key={shown?.id} tabIndex={0} onClickCapture={followLink}>
        <h3>{shown?.title ?? "No section has all these words."}</h3>
        {shown && <Markdown text={shown.text} />}
      </article>
    </div>
  );
}

export function showReference(section?: string): void {
  showDialog("JML reference", () => <Reference start={section} />, { wide: true });
}
