import type { JSX } from "preact";
import type { Condition, ConditionState } from "../generated/types";
import { selectObligation } from "../state/proof";
import { isCurrent } from "../state/verification";
import { Icon, type IconName } from "../widgets/Icon";
import { PlaceLink } from "../widgets/PlaceLink";
import { counted, Prose } from "../widgets/Prose";
import { conditionsOf, isUnfolded, toggle } from "./conditions";

const LOOKS: Record<ConditionState, [IconName, string]> = {
  met: ["proved", "met"],
  unmet: ["refuted", "not met"],
  unknown: ["open", "not known"],
};

function overall(list: Condition[]): ConditionState {
  return (["unmet", "unknown"] as const).find((state) => list.some((each) => each.state === state)) ?? "met";
}

/** Folds and unfolds a placeholder's conditions, and says how many are met. */
export function ConditionCount({ name, label }: { name: string; label: string }): JSX.Element {
  const conditions = conditionsOf(name);
  const met = conditions?.list.filter(({ state }) => state === "met").length;
  const [icon] = conditions ? LOOKS[overall(conditions.list)] : ["pending"];
  const count = conditions ? `${met} of ${counted(conditions.list.length, "condition")} met` : "conditions";
  return (
    <button
      type="button"
      class={`quiet small condition-count ${isCurrent(conditions) ? "" : "outdated"}`}
      aria-expanded={isUnfolded(name)}
      aria-label={`${label}: ${count}`}
      title={count}
      onClick={() => toggle(name)}
    >
      <Icon name={isUnfolded(name) ? "down" : "right"} />
      {conditions && <span class={icon}>{`${met}/${conditions.list.length}`}</span>}
    </button>
  );
}

export function ConditionList({ name, label }: { name: string; label: string }): JSX.Element | null {
  const conditions = conditionsOf(name);
  if (!conditions || !isUnfolded(name)) return null;
  const current = isCurrent(conditions);
  return (
    <ul class={`conditions ${current ? "" : "outdated"}`} aria-label={`Conditions on ${label}`} aria-busy={!current}>
      {conditions.list.map(({ text, purpose, place, state, obligation }, at) => (
        <li key={at} data-condition={current ? state : "pending"} title={purpose.replaceAll("`", "")}>
          <span class={LOOKS[state][0]} role="img" aria-label={LOOKS[state][1]}>
            <Icon name={LOOKS[state][0]} />
          </span>
          <span class={state === "unmet" ? "refuted" : undefined}>
            <Prose text={`\`${label}\` ${text}`} />{" "}
            {place && (
              <span class="where">
                (
                <PlaceLink
                  place={place}
                  since={conditions.inputs.revision}
                  onFollow={() => selectObligation(obligation)}
                />
                )
              </span>
            )}
          </span>
        </li>
      ))}
      {conditions.list.length === 0 && <li class="muted">No proof needs anything of it.</li>}
    </ul>
  );
}
