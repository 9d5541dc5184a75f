import type { JSX } from "preact";
import type { Report } from "../generated/types";
import { openReference } from "../help/open";
import { startRun } from "../running/state";
import { attempt } from "../state/notices";
import { revealed, selectedOutcome } from "../state/proof";
import { isCurrent, obligations } from "../state/verification";
import { fileNamed, replaceText, workspace } from "../state/workspace";
import { Prose } from "../widgets/Prose";
import { adviceFor, type Template } from "./advice";

/** Puts the clause before its loop or its method, and selects what is to be typed over. */
function insert({ keyword, filler, at, isOfLoop }: Template): void {
  const lines = fileNamed(at.file)?.text.split("\n") ?? [];
  const start = lines.slice(0, at.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
  const before = [...(lines[at.line - 1] ?? "")].slice(0, at.column - 1).join("");
  // A method's place is its name, which its modifiers and its type precede.
  const lead = isOfLoop ? before.replace(/(\w+\s*:\s*)*$/, "") : (before.match(/^(.*([{};]|\*\/))?\s*/)?.[0] ?? "");
  const [open, close] = lead.trim() ? ["/*@", " @*/ "] : ["//@", `\n${lead}`];
  const [from, head] = [start + lead.length, `${open} ${keyword} `];
  if (!replaceText({ file: at.file, from, to: from }, `${head}${filler};${close}`)) return;
  const range = { file: at.file, from: from + head.length, to: from + head.length + filler.length };
  revealed.value = { range, focus: true };
}

export function NextStep({ report }: { report: Report }): JSX.Element {
  const { text, section, template } = adviceFor(report, obligations.value);
  const current = isCurrent(selectedOutcome.value);
  return (
    <section class="next-step" aria-label="Next step">
      <p>
        <strong>Next:</strong> <Prose text={text} />
      </p>
      {report.counterexample && (
        <button type="button" class="small" disabled={!current} onClick={() => startRun(report.id)}>
          Step through
        </button>
      )}
      {template && !workspace.value.exercise && (
        <button type="button" class="small" disabled={!current} onClick={() => insert(template)}>
          <span>
            Add <code>{template.keyword}</code>
          </span>
        </button>
      )}
      <button type="button" class="small" onClick={() => attempt(() => openReference(section))}>
        Read about it
      </button>
    </section>
  );
}
