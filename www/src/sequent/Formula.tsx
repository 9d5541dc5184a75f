import type { ComponentChild, JSX } from "preact";
import type { FormulaView, Part } from "../generated/types";

interface FormulaProps {
  formula: FormulaView;
  /** A position in the formula's parts. */
  marked?: number;
}

/** A formula's text, with each part in a span that names its position in `data-part`. */
export function FormulaText({ formula: { text, parts }, marked }: FormulaProps): JSX.Element {
  let next = 0;
  function span(from: number, to: number): ComponentChild[] {
    const pieces: ComponentChild[] = [];
    let at = from;
    for (let part = ordered[next]; part && part.from < to; part = ordered[next]) {
      next++;
      if (part.from < at || part.to > to) continue;
      pieces.push(
        text.slice(at, part.from),
        <span
          class={`part-${part.kind}${part.position === marked ? " marked" : ""}`}
          data-part={part.position}
          title={part.hint ?? undefined}
        >
          {span(part.from, part.to)}
        </span>,
      );
      at = part.to;
    }
    return [...pieces, text.slice(at, to)];
  }
  const ordered = inReadingOrder(parts);
  return <>{span(0, text.length)}</>;
}

/** From left to right, and a part before those within it. */
export function inReadingOrder(parts: Part[]): (Part & { position: number })[] {
  return parts.map((part, position) => ({ ...part, position })).sort((a, b) => a.from - b.from || b.to - a.to);
}
