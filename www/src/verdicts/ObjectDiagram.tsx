import type { JSX } from "preact";
import type { Counterexample, Slot } from "../generated/types";

const MOST_BOXES = 10;
const CHARACTER = 7.3;
const BOX_HEIGHT = 22;
const ROW = 30;
const GAP = 24;

interface Box {
  column: number;
  row: number;
}

interface Arrow {
  from: string;
  to: string;
  /** The field that it stands for. */
  label: string;
  /** Absent if it holds throughout. */
  only?: "before" | "after";
}

function arrowsOf(from: string, label: string, { before, after }: Slot, objects: Set<string>): Arrow[] {
  const ends =
    before === after || after === null
      ? [[before]]
      : [
          [before, "before"],
          [after, "after"],
        ];
  return (ends as [string | null, Arrow["only"]][]).flatMap(([to, only]) =>
    to !== null && objects.has(to) ? [{ from, to, label, only }] : [],
  );
}

/** Variables on the left, and each object one column after the first thing that refers to it. */
function arrange(variables: string[], arrows: Arrow[]): Map<string, Box> {
  const boxes = new Map(variables.map((name, row): [string, Box] => [name, { column: 0, row }]));
  const heights: number[] = [];
  for (const [name, { column }] of boxes) {
    for (const { from, to } of arrows) {
      if (from !== name || boxes.has(to) || boxes.size >= variables.length + MOST_BOXES) continue;
      const row = heights[column + 1] ?? 0;
      heights[column + 1] = row + 1;
      boxes.set(to, { column: column + 1, row });
    }
  }
  return boxes;
}

/** Who refers to which object. Nothing where that says no more than the table of values. */
export function ObjectDiagram({ counterexample }: { counterexample: Counterexample }): JSX.Element | null {
  const objects = new Set(counterexample.objects.map(({ name }) => name));
  const roots = counterexample.variables.flatMap((slot) => arrowsOf(slot.name, "", slot, objects));
  const fields = counterexample.objects.flatMap(({ name, slots }) =>
    slots.flatMap((slot) => arrowsOf(name, slot.name, slot, objects)),
  );
  const joined = new Map<string, Arrow>();
  for (const arrow of [...roots, ...fields]) {
    const key = `${arrow.from} ${arrow.to} ${arrow.only}`;
    const twin = joined.get(key);
    joined.set(key, twin ? { ...twin, label: `${twin.label}, ${arrow.label}` } : arrow);
  }
  if (roots.length + fields.length < 2) return null;

  const boxes = arrange([...new Set(roots.map(({ from }) => from))], [...joined.values()]);
  const arrows = [...joined.values()].filter(({ from, to }) => boxes.has(from) && boxes.has(to));
  const column = (name: string): number => boxes.get(name)?.column ?? 0;
  const widest = (texts: string[]): number => Math.max(0, ...texts.map(({ length }) => length)) * CHARACTER;
  const widths: number[] = [];
  const lefts = [1];
  for (let at = 0; [...boxes.keys()].some((name) => column(name) === at); at++) {
    widths.push(widest([...boxes.keys()].filter((name) => column(name) === at)) + (at ? 16 : 4));
    const labels = widest(arrows.filter(({ from }) => column(from) === at).map(({ label }) => label));
    lefts.push((lefts[at] ?? 0) + (widths[at] ?? 0) + labels + 2 * GAP);
  }
  const left = (name: string): number => lefts[column(name)] ?? 0;
  const right = (name: string): number => left(name) + (widths[column(name)] ?? 0);
  const middle = (name: string): number => (boxes.get(name)?.row ?? 0) * ROW + ROW / 2 + 2;

  function drawn({ from, to, label, only }: Arrow): JSX.Element {
    const [x, y] = [right(from), middle(from)];
    const forward = column(to) > column(from);
    const [endX, endY] = forward ? [left(to) - 1, middle(to)] : [right(to) + 1, middle(to) + 7];
    const bend = forward ? `${x + GAP} ${y} ${endX - GAP} ${endY}` : `${x + GAP} ${y - 4} ${endX + GAP} ${endY + 4}`;
    const [labelX, labelY] = forward ? [(x + endX) / 2 - 3, (y + endY) / 2 - 4] : [x + GAP - 2, (y + endY) / 2 + 3];
    return (
      <g key={`${from} ${to} ${only}`} class={only}>
        <path d={`M${x} ${y}C${bend} ${endX} ${endY}`} marker-end="url(#arrowhead)" />
        <text class="field-name" x={labelX} y={labelY} text-anchor={forward ? "middle" : "start"}>
          {label}
        </text>
      </g>
    );
  }

  const width = lefts.at(-1) ?? 0;
  const height = Math.max(...[...boxes.keys()].map(middle)) + ROW / 2;
  const words = arrows.map(({ from, to, label, only }) =>
    `${from}${label && `.${label}`} is ${to} ${only ?? ""}`.trim(),
  );
  return (
    <figure class="diagram">
      <svg
        role="img"
        aria-label={`Objects: ${words.join("; ")}`}
        viewBox={`0 0 ${width} ${height}`}
        style={{ width: `${width / 16}rem` }}
      >
        <marker id="arrowhead" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="7" markerHeight="7" orient="auto">
          <polygon points="0,0.5 8,4 0,7.5" />
        </marker>
        {arrows.map(drawn)}
        {[...boxes].map(([name, box]) => (
          <g key={name}>
            {box.column > 0 && (
              <rect
                x={left(name)}
                y={middle(name) - BOX_HEIGHT / 2}
                width={widths[box.column]}
                height={BOX_HEIGHT}
                rx={4}
              />
            )}
            <text x={right(name) - (box.column ? 8 : 4)} y={middle(name) + 4} text-anchor="end">
              {name}
            </text>
          </g>
        ))}
      </svg>
      {arrows.some(({ only }) => only) && <figcaption class="muted">Dotted: before only. Bold: after only.</figcaption>}
    </figure>
  );
}
