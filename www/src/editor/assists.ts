// Completion and hover.

import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip } from "@codemirror/view";
import { h, render } from "preact";
import type { CandidateKind, Hover } from "../generated/types";
import { Prose } from "../widgets/Prose";
import { navigation } from "./navigation";
import { pointIn, service } from "./service";

/** Among names that match equally well, the nearer come first. */
const BOOSTS: Partial<Record<CandidateKind, number>> = { variable: 3, field: 2, method: 1, class: -1 };

async function complete(file: string, context: CompletionContext): Promise<CompletionResult | null> {
  const typed = context.matchBefore(/\\?[\p{L}\p{N}_$]*/u);
  if (!typed) return null;
  const afterDot = context.state.sliceDoc(Math.max(0, typed.from - 1), typed.from) === ".";
  if (!context.explicit && !afterDot && typed.text.length < (typed.text.startsWith("\\") ? 1 : 2)) return null;
  const found = await service.call("complete", ...pointIn(file, context.pos)).catch(() => null);
  if (!found) return null;
  const options = found.candidates.map(({ label, kind, detail }) =>
    kind === "keyword" ? { label, info: detail.replaceAll("`", "") } : { label, detail, boost: BOOSTS[kind] ?? 0 },
  );
  return { from: found.from, options, validFor: /^\\?[\p{L}\p{N}_$]+$/u };
}

function card({ code, note }: Hover): HTMLElement {
  const dom = document.createElement("div");
  dom.className = "hover";
  const keys = h("p", { class: "muted" }, "F12: definition · Shift+F12: uses");
  render([code && h("pre", null, code), note && h("p", null, h(Prose, { text: note })), code && keys], dom);
  return dom;
}

async function hover(file: string, position: number): Promise<Tooltip | null> {
  const found = await service.call("hover", ...pointIn(file, position)).catch(() => null);
  return found && { pos: found.place.from, end: found.place.to, above: true, create: () => ({ dom: card(found) }) };
}

export function assists(file: string): Extension {
  return [
    autocompletion({ override: [(context) => complete(file, context)], icons: false }),
    hoverTooltip((_, position) => hover(file, position), { hideOnChange: true }),
    navigation(file),
  ];
}
