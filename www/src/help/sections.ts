// The reference is the manual in docs/, cut at its headings.

import counterexamples from "../../../docs/counterexamples.md?raw";
import gaps from "../../../docs/gaps.md?raw";
import jml from "../../../docs/jml.md?raw";
import language from "../../../docs/language.md?raw";

export interface Section {
  /** As a link in docs/ names it: `language.md#loops`. */
  id: string;
  chapter: string;
  title: string;
  text: string;
}

const CHAPTERS = {
  "jml.md": jml,
  // The rest is about testing Lacuna itself.
  "counterexamples.md": counterexamples.split("\n## The comparison with the JVM")[0] ?? "",
  "language.md": language,
  "gaps.md": gaps,
};

function sectionsOf([file, text]: [string, string]): Section[] {
  const parts = text.split(/^#+ (.*)\n/m).slice(1);
  return parts.flatMap((heading, at) => {
    const body = parts[at + 1]?.trim();
    if (at % 2 || !body) return [];
    const title = heading.replaceAll("`", "");
    const anchor = title.toLowerCase().replace(/[^\w -]/g, "");
    const id = at === 0 ? file : `${file}#${anchor.replaceAll(" ", "-")}`;
    return [{ id, chapter: parts[0] ?? "", title, text: body.replaceAll("](#", `](${file}#`) }];
  });
}

const all = Object.entries(CHAPTERS).flatMap(sectionsOf);

/** A link to what the reference does not hold becomes its text. */
export const SECTIONS = all.map((section) => ({
  ...section,
  text: section.text.replace(/\[([^[\]]*)\]\(([\w./-]+\.md[^)]*)\)/g, (link, text, target) =>
    all.some(({ id }) => id === target) ? link : text,
  ),
}));

/** The sections that have all the words, first those with the most of them in the title. */
export function search(query: string): Section[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const count = (text: string): number => words.filter((word) => text.toLowerCase().includes(word)).length;
  return SECTIONS.filter(({ title, text }) => count(`${title} ${text}`) === words.length).sort(
    (a, b) => count(b.title) - count(a.title),
  );
}
