// A def as a field shows it, without the `@`s of its comment, and the way back into the source.

import type { File, PlaceholderEntry } from "../generated/types";
import { fileNamed, type Range, replaceText } from "../state/workspace";

const LINE_START = /\n[ \t]*(?:\/\/)?@*[ \t]*/g;

function lineBefore({ file, from }: Range): string {
  const text = fileNamed(file)?.text ?? "";
  return text.slice(text.lastIndexOf("\n", from - 1) + 1, from);
}

function rawText({ file, from, to }: Range): string {
  return fileNamed(file)?.text.slice(from, to) ?? "";
}

/** What starts another line of the JML comment at a range. */
function nextLine(range: Range): string {
  const line = lineBefore(range);
  if (line.includes("//@") && !/^\s*\/\/@/.test(line)) return `\n${/^\s*/.exec(line)?.[0]}//@ `;
  return `\n${/^\s*(?:\/[/*])?@*\s*/.exec(line)?.[0].replace("/*", "  ")}`;
}

/** The `;` that ends a def stands in the source already. */
export function withoutEnd(text: string): string {
  return text.trimStart().replace(/[\s;]+$/, "");
}

export function readDef(def: Range): string {
  return rawText(def).replace(LINE_START, "\n");
}

/** A placeholder's def in the files that the entry is from. */
export function defIn(files: File[], { def }: PlaceholderEntry): string | undefined {
  const text = def && files.find(({ name }) => name === def.file)?.text.slice(def.from, def.to);
  return text?.replace(LINE_START, "\n");
}

/** Gives the range of the new text, or nothing if the edit is refused. Lines keep the indentation that they had. */
export function writeDef(def: Range, text: string): Range | undefined {
  const starts = rawText(def).match(LINE_START) ?? [];
  const further = starts.at(-1) ?? `${nextLine(def)}    `;
  let line = 0;
  const raw = withoutEnd(text).replace(/\n[ \t]*/g, () => starts[line++] ?? further);
  return replaceText(def, raw) ? { ...def, to: def.from + raw.length } : undefined;
}

/** Adds a def after its placeholder's clause, and gives the range of its text. */
export function insertDef(clause: Range, name: string, text: string): Range | undefined {
  const head = `${nextLine(clause)}def ${name} = `;
  const body = withoutEnd(text).replace(/\s*\n\s*/g, " ");
  const from = clause.to + head.length;
  return replaceText({ ...clause, from: clause.to }, `${head}${body};`)
    ? { ...clause, from, to: from + body.length }
    : undefined;
}
