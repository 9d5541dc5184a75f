// Highlighting only. What the text means is the prover's business.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import { Tag, tags } from "@lezer/highlight";

const words = (text: string): string[] => text.trim().split(/\s+/);

export const JAVA_KEYWORDS = words(`
  abstract assert boolean break byte case catch char class continue default do double else enum extends final finally
  float for if implements import instanceof int interface long native new package private protected public return short
  static super switch synchronized this throw throws transient try var void volatile while`);

export const JML_KEYWORDS = words(`
  accessible also assert assignable assignable_abs assigns assume behavior behaviour decreases decreasing def diverges
  ensures ensures_abs exceptional_behavior exceptional_behaviour ghost helper instance invariant invariant_abs
  loop_invariant loop_modifies loop_writes maintaining measured_by model modifiable modifies non_null normal_behavior
  normal_behaviour nullable nullable_by_default pure represents requires requires_abs set signals signals_only
  spec_protected spec_public spec_pure strictly_pure`);

export const JML_OPERATORS = words(`
  bigint count everything exists forall fresh index inv invariant_for locset max min nonnullelements nothing num_of old
  product result seq strictly_nothing sum type typeof`).map((word) => `\\${word}`);

export const jmlTags = { keyword: Tag.define(), placeholder: Tag.define() };

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*/u;

interface State {
  mode: "java" | "comment" | "jml" | "jml line";
  /** The next name declares or defines a placeholder. */
  placeholderNext: boolean;
}

function comment(stream: StringStream, state: State): string {
  if (stream.match(/^.*?\*\//)) state.mode = "java";
  else stream.skipToEnd();
  return "comment";
}

function word(text: string, state: State): string | null {
  const inJml = state.mode !== "java";
  if (state.placeholderNext) {
    state.placeholderNext = false;
    return "placeholder";
  }
  if (inJml && JML_KEYWORDS.includes(text)) {
    state.placeholderNext = text === "def" || text.endsWith("_abs");
    return "jmlKeyword";
  }
  if (JAVA_KEYWORDS.includes(text)) return "keyword";
  return ["true", "false", "null"].includes(text) ? "literal" : null;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol() && state.mode === "jml line") state.mode = "java";
  if (state.mode === "comment") return comment(stream, state);
  if (stream.eatSpace()) return null;
  if (state.mode === "java") {
    state.placeholderNext = false;
    if (stream.match("/*@")) state.mode = "jml";
    else if (stream.match("//@")) state.mode = "jml line";
    else if (stream.match("/*")) state.mode = "comment";
    if (state.mode !== "java") return "comment";
  } else if (state.mode === "jml" && stream.match(/^@*\*\//)) {
    state.mode = "java";
    return "comment";
  } else if (stream.match(/^@+/)) return "comment";
  else if (stream.match(/^\\\w+/)) return "jmlKeyword";
  if (stream.match(state.mode === "jml" ? /^\/\/.*?(?=\*\/|$)/ : /^\/\/.*/)) return "comment";
  if (stream.match(/^"(?:[^"\\]|\\.)*"?|^'(?:[^'\\]|\\.)*'?|^\d\w*/)) return "literal";
  if (stream.match(IDENTIFIER)) return word(stream.current(), state);
  stream.next();
  return null;
}

export const javaWithJml = StreamLanguage.define<State>({
  startState: () => ({ mode: "java", placeholderNext: false }),
  token,
  tokenTable: { jmlKeyword: jmlTags.keyword, placeholder: jmlTags.placeholder, literal: tags.literal },
  languageData: { commentTokens: { line: "//" }, wordChars: "$" },
});

/** Whether the end of a text lies in Java, in JML or in a plain comment. */
export function modeAtEnd(text: string): "java" | "jml" | "comment" {
  const pieces = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
  const last = [...text.matchAll(pieces)].at(-1);
  if (!last || last.index + last[0].length < text.length || !/^\/(?!\*[\s\S]*\*\/$)/.test(last[0])) return "java";
  return last[0][2] === "@" ? "jml" : "comment";
}
