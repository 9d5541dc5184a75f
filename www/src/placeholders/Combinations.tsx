// Which combinations of alternatives prove everything. The last placeholder's defs head the columns. The rows are the
// choices for the other placeholders, or the obligations if there are no others.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Combination, SweptPlaceholder } from "../generated/types";
import { signature } from "../verdicts/ObligationPane";
import type { Status } from "../verdicts/status";
import { showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { counted, Prose } from "../widgets/Prose";
import { Marks } from "./AlternativeRows";
import { CombinationView, type Opened, ownName } from "./CombinationView";
import { isSweepCurrent, type Sweep, sweep, works } from "./sweep";

/** Cells that are drawn at first, and with each "Show more". */
const CELLS_AT_A_TIME = 1500;

interface Row {
  key: string;
  heads: string[];
  /** A combination that is still to come is missing. */
  cells: (Combination | undefined)[];
  /** The position of the one obligation that the row is about. */
  obligation?: number;
  /** It has nothing to tell. */
  folded: boolean;
}

/** The positions of those that are in some combination. */
function usable({ alternatives }: SweptPlaceholder): number[] {
  return alternatives.flatMap(({ error }, at) => (error ? [] : [at]));
}

function rowsOf({ placeholders, combinations, obligations }: Sweep, width: number): Row[] {
  const cellsFrom = (start: number): Row["cells"] => Array.from({ length: width }, (_, at) => combinations[start + at]);
  if (placeholders.length === 1) {
    const cells = cellsFrom(0);
    const each = obligations.map(({ id }, obligation) => {
      const folded = new Set(combinations.map(({ verdicts }) => verdicts[obligation])).size <= 1;
      return { key: id, heads: [signature(id)], cells, obligation, folded };
    });
    return [{ key: "", heads: ["Everything"], cells, folded: false }, ...each];
  }
  const someWork = combinations.some(works);
  return Array.from({ length: Math.ceil(combinations.length / width) }, (_, row) => {
    const cells = cellsFrom(row * width);
    const choices = cells[0]?.choices.slice(0, -1) ?? [];
    const heads = choices.map((choice, at) => placeholders[at]?.alternatives[choice]?.text ?? "");
    return { key: choices.join(), heads, cells, folded: someWork && !cells.some((cell) => cell && works(cell)) };
  });
}

function Ranking({ placeholder: { name, alternatives } }: { placeholder: SweptPlaceholder }): JSX.Element {
  const isFrame = alternatives.some(({ best }) => best === "smallest");
  function relations(at: number): string {
    const implied = alternatives[at]?.implies ?? [];
    const same = implied.filter((other) => alternatives[other]?.implies.includes(at));
    const phrase = (verb: string, others: number[]): string[] =>
      others.length > 0 ? [`${verb} ${others.map((other) => other + 1).join(", ")}`] : [];
    const weaker = implied.filter((other) => !same.includes(other));
    return [...phrase("the same as", same), ...phrase(isFrame ? "lies within" : "implies", weaker)].join("; ");
  }
  return (
    <tbody>
      {alternatives.map((def, at) => (
        <tr key={at}>
          <th scope="row">{at === 0 && <code class="placeholder">{ownName(name)}</code>}</th>
          <td class="muted">{at + 1}</td>
          <td>
            <code>{def.text}</code>
          </td>
          <td class={def.error ? "fault" : "muted"}>{def.error ? <Prose text={def.error} /> : relations(at)}</td>
          <td>
            <Marks def={def} />
          </td>
        </tr>
      ))}
    </tbody>
  );
}

interface GridProps {
  shown: Sweep;
  last: SweptPlaceholder;
  opened: Opened | undefined;
  open(opened: Opened): void;
}

function Grid({ shown, last, opened, open }: GridProps): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const [room, setRoom] = useState(CELLS_AT_A_TIME);
  const columns = usable(last);
  const rows = rowsOf(shown, columns.length);
  const wanted = rows.filter(({ folded }) => unfolded || !folded);
  const drawn = wanted.slice(0, Math.ceil(room / columns.length));
  const folded = rows.filter((row) => row.folded).length;
  const others = shown.placeholders.slice(0, -1);

  function cell(combination: Combination | undefined, obligation: number | undefined): JSX.Element {
    if (!combination) return <Icon name="pending" />;
    const status: Status =
      obligation === undefined ? combination.verdict : (combination.verdicts[obligation] ?? "open");
    const doubt =
      obligation === undefined
        ? combination.vacuous && "vacuous"
        : combination.assuming.includes(obligation) && "assuming";
    const failing = shown.obligations.filter((_, at) => combination.verdicts[at] !== "proved");
    const word = (status === "proved" && doubt) || status;
    return (
      <button
        type="button"
        class={`quiet ${word === status ? status : "open"}`}
        data-combination={word}
        aria-pressed={opened?.combination === combination && opened.row === obligation}
        title={failing.length > 0 ? `Not proved: ${failing.map(({ id }) => signature(id)).join(", ")}` : undefined}
        onClick={() => open({ combination, row: obligation })}
      >
        <Icon name={word === status ? status : "warning"} />
        {word}
      </button>
    );
  }

  return (
    <div>
      <div class="scrolls" tabIndex={0}>
        <table class="grid matrix combinations" aria-label="Combinations">
          <thead>
            <tr>
              {others.length === 0 && <td />}
              {others.map(({ name }) => (
                <th key={name} scope="col">
                  <code class="placeholder">{ownName(name)}</code>
                </th>
              ))}
              {columns.map((choice) => (
                <th key={choice} scope="col">
                  <code class="placeholder">{ownName(last.name)}</code>
                  <code class="def">{last.alternatives[choice]?.text}</code>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {drawn.map(({ key, heads, cells, obligation }) => (
              <tr key={key}>
                {heads.map((head, at) => (
                  <th key={at} scope="row">
                    {key === "" ? <strong>{head}</strong> : <code class="def">{head}</code>}
                  </th>
                ))}
                {cells.map((combination, at) => (
                  <td key={at}>{cell(combination, obligation)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="controls folding">
        {drawn.length < wanted.length && (
          <button type="button" class="small" onClick={() => setRoom(room + CELLS_AT_A_TIME)}>
            Show more of the {counted(wanted.length, "row")}
          </button>
        )}
        {folded > 0 && (
          <button type="button" class="quiet small" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            <Icon name={unfolded ? "down" : "right"} />
            {counted(folded, "row")} {others.length > 0 ? "in which nothing works" : "with one verdict throughout"}
          </button>
        )}
      </p>
    </div>
  );
}

function Combinations({ close }: { close(): void }): JSX.Element {
  const [chosen, setChosen] = useState<Opened>();
  const shown = sweep.value;
  const last = shown?.placeholders.at(-1);
  if (!shown || shown.failure || !last) return <p class="empty">{shown?.failure ?? "There are no alternatives."}</p>;
  const opened = chosen && shown.combinations.includes(chosen.combination) ? chosen : undefined;
  const { combinations, total, done } = shown;
  return (
    <div class={`comparison ${isSweepCurrent.value ? "" : "outdated"}`} tabIndex={0}>
      <p role="status">
        <strong>
          {combinations.filter(works).length.toLocaleString("en")} of {counted(total, "combination")}
        </strong>{" "}
        prove everything{done ? "" : `, with ${(total - combinations.length).toLocaleString("en")} still to come`}.{" "}
        <span class="muted">A cell opens its proof or its counterexample.</span>
      </p>
      {total > 0 && <Grid shown={shown} last={last} opened={opened} open={setChosen} />}
      {opened && (
        <CombinationView
          key={`${opened.combination.choices}/${opened.row}`}
          shown={shown}
          opened={opened}
          close={close}
        />
      )}
      <table class="grid ranking" aria-label="Alternatives">
        {shown.placeholders.map((placeholder) => (
          <Ranking key={placeholder.name} placeholder={placeholder} />
        ))}
      </table>
    </div>
  );
}

export function showCombinations(): void {
  showDialog("Combinations", (close) => <Combinations close={close} />, { wide: true });
}
