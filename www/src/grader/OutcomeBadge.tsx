import type { JSX } from "preact";
import { OUTCOME_ICONS } from "../course/grading";
import type { Outcome } from "../generated/types";
import { Icon } from "../widgets/Icon";

interface OutcomeBadgeProps {
  outcome: Outcome | undefined;
  /** Stands before the word. */
  count?: number;
  /** Stands in its place, except for screen readers and in the tooltip. */
  text?: string;
}

/** An outcome as a shape, a word and a colour. */
export function OutcomeBadge({ outcome, count, text }: OutcomeBadgeProps): JSX.Element {
  const icon = outcome ? OUTCOME_ICONS[outcome] : "pending";
  return (
    <span class={`outcome ${icon}`} title={text && outcome}>
      <Icon name={icon} /> {count} {text ?? outcome ?? "waiting"}
      {text && <span class="unseen">{outcome}</span>}
    </span>
  );
}
