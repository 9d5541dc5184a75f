import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { attempt } from "../state/notices";
import { Prose } from "../widgets/Prose";

const markdown = signal<ComponentType<{ text: string }> | undefined>(undefined);

/** Markdown, or paragraphs with code between backticks. Lessons are the second, and need not load the library. */
export function TaskText({ text, isMarkdown }: { text: string; isMarkdown?: boolean }): JSX.Element {
  useEffect(() => {
    if (!isMarkdown) return;
    void attempt(async () => {
      markdown.value = (await import("../widgets/Markdown")).Markdown;
    });
  }, [isMarkdown]);
  const Markdown = markdown.value;
  if (isMarkdown && Markdown) return <Markdown text={text} />;
  return (
    <>
      {text.split(/\n\s*\n/).map((paragraph) => (
        <p key={paragraph}>
          <Prose text={paragraph} />
        </p>
      ))}
    </>
  );
}
