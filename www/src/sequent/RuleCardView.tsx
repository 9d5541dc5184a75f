import type { JSX } from "preact";
import type { RuleCard } from "../generated/types";
import { Prose } from "../widgets/Prose";

/** A rule's premises over its conclusion, and what it is for. */
export function RuleCardView({ card }: { card: RuleCard }): JSX.Element {
  return (
    <figure class="rule-card" aria-label={`Rule ${card.name}`}>
      <figcaption>
        <strong class="rule-name">{card.name}</strong> <Prose text={card.explanation} />
      </figcaption>
      <div class="schema">
        <div class="premises">
          {card.premises.map((premise) => (
            <span key={premise}>{premise}</span>
          ))}
        </div>
        <div class="conclusion">{card.conclusion}</div>
      </div>
    </figure>
  );
}
