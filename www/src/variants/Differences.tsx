import { structuredPatch } from "diff";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Variant } from "../generated/types";
import { workspace } from "../state/workspace";

/** Past this many milliseconds, two files count as wholly different. */
const PATIENCE = 500;

const CHANGES: Record<string, string> = { "+": "added", "-": "removed" };

interface FileChangesProps {
  name: string;
  before?: string;
  after?: string;
  /** The lines to show around each change. */
  context?: number;
}

export function FileChanges({ name, before, after, context = 3 }: FileChangesProps): JSX.Element {
  const patch = structuredPatch(name, name, before ?? "", after ?? "", "", "", { context, timeout: PATIENCE });
  return (
    <section>
      <h3>
        {name} {before === undefined && <span class="tag">added</span>}
        {after === undefined && <span class="tag">removed</span>}
      </h3>
      {!patch && <p class="muted">The two have too little in common to be compared line by line.</p>}
      {patch?.hunks.map(({ oldStart, newStart, lines }) => {
        let [oldLine, newLine] = [oldStart, newStart];
        // A line that starts with a backslash only remarks on the file's last line break.
        const rows = lines
          .filter((line) => !line.startsWith("\\"))
          .map((line, at) => (
            <div key={at} class={CHANGES[line.charAt(0)]}>
              <span class="line-number">{line.startsWith("+") ? "" : oldLine++}</span>
              <span class="line-number">{line.startsWith("-") ? "" : newLine++}</span>
              {`${line.charAt(0)} ${line.slice(1)}`}
            </div>
          ));
        return (
          <div key={oldStart} class="scrolls hunk" tabIndex={0}>
            {rows}
          </div>
        );
      })}
    </section>
  );
}

export function Differences(): JSX.Element {
  const { variants, current } = workspace.value;
  const [from, setFrom] = useState(Math.max(0, current - 1));
  const [to, setTo] = useState(Math.max(1, current));
  const [before, after] = [variants[from], variants[to]];
  if (!before || !after)
    return <p class="muted">There is one variant. Copy it in the Variants menu, and change the copy.</p>;

  const textIn = (variant: Variant, name: string): string | undefined =>
    variant.files.find((file) => file.name === name)?.text;
  const names = [...new Set([...before.files, ...after.files].map((file) => file.name))];
  const same = names.filter((name) => textIn(before, name) === textIn(after, name));
  const picker = (label: string, value: number, choose: (at: number) => void): JSX.Element => (
    <label>
      {label}{" "}
      <select value={value} onChange={(event) => choose(Number(event.currentTarget.value))}>
        {variants.map(({ name }, at) => (
          <option key={at} value={at}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      <div class="controls">
        {picker("From", from, setFrom)}
        {picker("To", to, setTo)}
      </div>
      {names
        .filter((name) => !same.includes(name))
        .map((name) => (
          <FileChanges key={name} name={name} before={textIn(before, name)} after={textIn(after, name)} />
        ))}
      {same.length > 0 && <p class="muted">The same in both: {same.join(", ")}.</p>}
    </>
  );
}
