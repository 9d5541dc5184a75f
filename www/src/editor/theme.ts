import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { jmlTags } from "./language";

const underline = (colour: string, style: string): Record<string, string> => ({
  backgroundImage: "none",
  // WebKit does not read the shorthand.
  textDecorationLine: "underline",
  textDecorationStyle: style,
  textDecorationColor: `var(${colour})`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "0.22em",
});

export const editorTheme: Extension = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.standard(tags.typeName)], class: "java-keyword" },
      { tag: tags.comment, class: "comment" },
      { tag: [tags.literal, tags.null], class: "literal" },
      { tag: jmlTags.keyword, class: "jml-keyword" },
      { tag: jmlTags.placeholder, class: "placeholder" },
    ]),
  ),
  EditorView.theme({
    "&": { height: "100%", fontSize: "var(--code-size)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
    ".cm-content": { padding: "0.5rem 0", caretColor: "var(--text)" },
    ".cm-gutters": { background: "var(--paper)", color: "var(--muted)", border: "none" },
    ".cm-lineNumbers .cm-gutterElement": { padding: "0 0.1rem 0 0.6rem" },
    ".cm-verdicts": { width: "1.5rem", textAlign: "center" },
    ".cm-path": { boxShadow: "inset 3px 0 var(--refuted)", background: "var(--refuted-wash)" },
    ".cm-node": { background: "var(--selected)" },
    ".cm-refuted": underline("--refuted", "double"),
    ".cm-unproved": underline("--open", "dotted"),
    ".cm-lintRange-error": underline("--refuted", "wavy"),
    ".cm-lintRange-warning": underline("--open", "wavy"),
    ".cm-tooltip, .cm-panels": { background: "var(--raised)", color: "var(--text)", borderColor: "var(--line)" },
    ".cm-tooltip": { maxWidth: "36rem", borderRadius: "4px", boxShadow: "var(--shadow)" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--selected)", color: "var(--text)" },
    ".cm-completionDetail": { color: "var(--muted)", fontStyle: "normal", fontFamily: "var(--sans)" },
    ".cm-button, .cm-textfield": { background: "var(--paper)", borderColor: "var(--edge)", fontSize: "inherit" },
    ".cm-searchMatch": { background: "var(--open-wash)", outline: "1px solid var(--open)" },
  }),
];
