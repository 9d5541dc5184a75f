// What an editable part holds when students first see it.

import type { PlaceholderEntry } from "../generated/types";
import type { Part } from "./draft";

const FRAME = /^(assignable|assigns|modifies|modifiable|loop_(modifies|assigns|writes))$/;
const MEASURE = /^(decreases|decreasing|loop_variant|measured_by)$/;

/** A text that parses in a part's place, and tells nothing of the solution. */
export function neutralStart(part: Part, placeholders: PlaceholderEntry[]): string {
  if (part.kind === "loop") return `//@ loop_invariant true;\n${/[ \t]*$/.exec(part.text)?.[0]}`;
  if (part.kind === "body") {
    // Unlike an empty body, this suits every result type.
    const [before, after] = [/^\s*/.exec(part.text)?.[0], /\s*$/.exec(part.text)?.[0]];
    return `${before}throw new RuntimeException();${after}`;
  }
  const defined = placeholders.find(({ def }) => def?.file === part.file && def.from <= part.to && part.from <= def.to);
  const keyword = defined?.kind ?? /^the `(\w+)`/.exec(part.label)?.[1] ?? "";
  if (FRAME.test(keyword)) return "\\everything";
  return MEASURE.test(keyword) ? "0" : "true";
}

/** Whether a start is the part's own text, but for layout. */
export function isSolution(start: string | undefined, part: Part): boolean {
  const bare = (text: string): string => text.replace(/[\s@]/g, "");
  return start !== undefined && bare(start) === bare(part.text);
}
