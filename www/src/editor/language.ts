// CodeMirror's Java grammar, with JML comments highlighted inside it. What the text means is the prover's business.

import { javaLanguage } from "@codemirror/lang-java";
import { StreamLanguage, type StringStream } from "@codemirror/language";
import { parseMixed } from "@lezer/common";
import { Tag, tags } from "@lezer/highlight";

const words = (text: string): string[] => text.trim().split(/\s+/);

const JAVA_KEYWORDS = words(`
  abstract assert boolean break byte case catch char class continue default do double else enum extends final finally
  float for if implements import instanceof int interface long native new package private protected public return short
  static super switch synchronized this throw throws transient try var void volatile while`);

const JML_KEYWORDS = words(`
  accessible also assert assignable assignable_abs assigns assume behavior behaviour decreases decreasing def diverges
  ensures ensures_abs exceptional_behavior exceptional_behaviour ghost helper instance invariant invariant_abs
  loop_invariant loop_modifies loop_writes maintaining measured_by model modifiable modifies non_null normal_behavior
  normal_behaviour nullable nullable_by_default pure represents requires requires_abs set signals signals_only
  spec_protected spec_public spec_pure strictly_pure callable heap_free maps readable recommends writable`);

export const jmlTags = { keyword: Tag.define(), placeholder: Tag.define() };

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*/u;

interface State {
  /** The next name declares or defines a placeholder. */
  placeholderNext: boolean;
}

function word(text: string, state: State): string | null {
  if (state.placeholderNext) {
    state.placeholderNext = false;
    return "placeholder";
  }
  if (JML_KEYWORDS.includes(text) || text.endsWith("_abs")) {
    state.placeholderNext = text === "def" || text.endsWith("_abs");
    return "jmlKeyword";
  }
  if (JAVA_KEYWORDS.includes(text)) return "keyword";
  return ["true", "false", "null"].includes(text) ? "literal" : null;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/[*/]@|^@*\*\/|^@+|^\/\/.*/)) return "comment";
  if (stream.match(/^\\\w+/)) return "jmlKeyword";
  if (stream.match(/^"(?:[^"\\]|\\.)*"?|^'(?:[^'\\]|\\.)*'?|^\d\w*/)) return "literal";
  if (stream.match(IDENTIFIER)) return word(stream.current(), state);
  stream.next();
  return null;
}

const jml = StreamLanguage.define<State>({
  startState: () => ({ placeholderNext: false }),
  token,
  tokenTable: { jmlKeyword: jmlTags.keyword, placeholder: jmlTags.placeholder, literal: tags.literal },
  languageData: { commentTokens: { line: "//" }, wordChars: "$" },
});

export const javaWithJml = javaLanguage.configure({
  wrap: parseMixed(({ name, from, to }, input) =>
    name.endsWith("Comment") && to > from + 2 && input.read(from + 2, from + 3) === "@" ? { parser: jml.parser } : null,
  ),
});
