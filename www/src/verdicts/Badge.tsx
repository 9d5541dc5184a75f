import type { JSX } from "preact";
import type { IntMode, Report } from "../generated/types";
import { Icon } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import type { Standing } from "./standing";
import type { Status } from "./status";

export const INTEGER_MODES: Record<IntMode, string> = {
  math: "unbounded",
  checked: "overflow fails",
  java: "wrapping",
};

/** A verdict as a shape, a word and a colour. */
export function Badge({ status }: { status: Status }): JSX.Element {
  return (
    <span class={`badge ${status}`}>
      <Icon name={status} />
      {status}
    </span>
  );
}

/** What a program's verdicts come to. It is quiet while all is well. */
export function StandingText({ standing: { status, text } }: { standing: Standing }): JSX.Element {
  return (
    <span class={`standing ${status === "proved" || status === "pending" ? "muted" : status}`} data-standing={status}>
      <Icon name={status} /> <Prose text={text} />
    </span>
  );
}

export function IntegerTag({ ints }: { ints: IntMode }): JSX.Element {
  return (
    <span class="tag" title={`Integer mode: ${INTEGER_MODES[ints]}`}>
      {ints}
    </span>
  );
}

/** The share of a proof's steps that came from an earlier proof. */
export function ReuseBar({ report }: { report: Report }): JSX.Element {
  const share = report.steps > 0 ? (100 * report.work.reused_steps) / report.steps : 0;
  return (
    <span class="reuse-bar" aria-hidden="true">
      <span style={{ width: `${share}%` }} />
    </span>
  );
}
