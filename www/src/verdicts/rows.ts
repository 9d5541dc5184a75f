// A counterexample's values as the rows of a table.

import type { Counterexample, Slot } from "../generated/types";

/** `{1, 0, 0}`, if the slots are all of an array. */
function asLiteral([length, ...elements]: Slot[], when: "before" | "after"): string | null {
  const values = elements.map((slot) => slot[when]);
  const isWhole = length?.name === "length" && length[when] === String(elements.length) && !values.includes(null);
  return isWhole ? `{${values.join(", ")}}` : null;
}

/** A short array takes one row. If only one variable holds it, it goes by that variable's name. */
export function rowsOf({ variables, objects, path }: Counterexample): Slot[] {
  const slots = [...variables, ...objects.flatMap((object) => object.slots)];
  const merged = new Map<Slot, Slot>();
  const parts = objects.flatMap((object): Slot[] => {
    const [holder, other] = slots.filter(({ before, after }) => before === object.name || after === object.name);
    const isSole =
      holder &&
      !other &&
      variables.includes(holder) &&
      (holder.before ?? holder.after) === (holder.after ?? holder.before);
    const after = object.name.includes("[]") ? asLiteral(object.slots, "after") : null;
    if (after !== null) {
      const row = { name: object.name, before: asLiteral(object.slots, "before"), after };
      if (!isSole) return [row];
      const isMentioned = path.some(({ note }) => note?.includes(object.name));
      merged.set(holder, { ...row, name: isMentioned ? `${holder.name} (${object.name})` : holder.name });
      return [];
    }
    return object.slots.map((slot) => ({
      ...slot,
      name: `${object.name}${slot.name.startsWith("[") ? "" : "."}${slot.name}`,
    }));
  });
  return [...variables.map((slot) => merged.get(slot) ?? slot), ...parts];
}
