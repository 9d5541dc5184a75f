import { micromark } from "micromark";
import { gfmTable, gfmTableHtml } from "micromark-extension-gfm-table";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import "./markdown.css";

/** Some texts take quadratic time to parse, so a longer one is shown as it was typed. */
const MAX_LENGTH = 20_000;

/** The library escapes all text, and empties a link whose protocol could run a script. An image becomes its link. */
function toHtml(text: string): string {
  const extensions = [gfmTable(), { disable: { null: ["htmlFlow", "htmlText", "labelStartImage"] } }];
  const html = micromark(text, { extensions, htmlExtensions: [gfmTableHtml()] });
  return html.replaceAll("<a href=", '<a target="_blank" rel="noopener noreferrer" href=');
}

export function Markdown({ text }: { text: string }): JSX.Element {
  const html = useMemo(() => (text.length > MAX_LENGTH ? undefined : toHtml(text)), [text]);
  if (html === undefined) return <p>{text}</p>;
  // No markup of the text's own reaches it.
  return <div class="markdown" dangerouslySetInnerHTML={{ __html: html }} />;
}
