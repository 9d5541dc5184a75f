// An exercise while a teacher writes it.

import type { Dialect, Exercise, Fault, File, Region, Settings } from "../generated/types";

export interface Draft {
  title: string;
  text: string;
  /** One on each line. */
  hints: string;
  /** For each editable part, by `Part.key`, what students start with. */
  starts: Record<string, string>;
  /** The obligations that need not be proved. */
  optional: string[];
  /** The checks need not be proved either. */
  lenient?: boolean;
  /** Students get the Suggest button. */
  suggestions?: boolean;
  /** The task is not Markdown, as in a draft or an exercise from before there was any. */
  plain?: boolean;
  /** For each method whose contract must catch faults, the keys of those that it need not. */
  spared?: Record<string, string[]>;
}

export interface Part extends Region {
  /** Stays the same while the program is edited elsewhere. */
  key: string;
  text: string;
}

export function withKeys(regions: Region[], files: File[]): Part[] {
  const seen = new Map<string, number>();
  return regions.map((region) => {
    const name = `${region.file}: ${region.label}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const text = files.find((file) => file.name === region.file)?.text.slice(region.from, region.to) ?? "";
    return { ...region, key: `${name} ${seen.get(name)}`, text };
  });
}

/** Whether a part lies within another that is editable. A part is listed after those that contain it. */
export function isCovered(part: Part, parts: Part[], draft: Draft): boolean {
  const before = parts.slice(0, parts.indexOf(part));
  return before.some((other) => other.key in draft.starts && other.file === part.file && part.from < other.to);
}

export function chosenParts(parts: Part[], draft: Draft): Part[] {
  return parts.filter((part) => part.key in draft.starts && !isCovered(part, parts, draft));
}

export function exerciseOf(
  draft: Draft,
  parts: Part[],
  program: File[],
  { jml, ...settings }: Settings & { jml?: Dialect },
  obligations: string[],
  faults: Fault[],
): Exercise {
  const chosen = chosenParts(parts, draft);
  const editable: Region[] = [];
  const files = program.map(({ name, text: source }) => {
    let text = "";
    let copied = 0;
    for (const part of chosen.filter(({ file }) => file === name)) {
      text += source.slice(copied, part.from);
      const from = text.length;
      text += draft.starts[part.key] ?? part.text;
      editable.push({ file: name, from, to: text.length, kind: part.kind, label: part.label });
      copied = part.to;
    }
    return { name, text: text + source.slice(copied) };
  });
  return {
    title: draft.title.trim(),
    text: draft.text.trim(),
    hints: draft.hints
      .split("\n")
      .map((hint) => hint.trim())
      .filter(Boolean),
    files,
    settings,
    editable,
    goals: obligations.filter((id) => !draft.optional.includes(id)),
    options: {
      strict: !draft.lenient,
      jml: jml === "key" ? undefined : jml,
      suggestions: draft.suggestions || undefined,
      markdown: !draft.plain || undefined,
      faults: faults.length > 0 ? faults : undefined,
    },
  };
}
