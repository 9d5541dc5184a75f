// Steps made by hand whose obligation is gone, as when its method gets another name or signature.

import { computed, effect } from "@preact/signals";
import type { ObligationHeader } from "../generated/types";
import { accepted, obligations, withChecks } from "./verification";
import { scripts, variantKey } from "./workspace";

export interface Stray {
  id: string;
  steps: number;
  /** The obligations that have no steps of their own. */
  vacant: string[];
  /** The one among them that plausibly replaces it. */
  successor: string | undefined;
}

/** For a variant's obligation with steps made by hand, all the obligations when it was last seen. */
const lastSeenAmong = new Map<string, ObligationHeader[]>();

effect(() => {
  if (!accepted.value) return;
  const { inputs, outline } = accepted.value;
  const headers = withChecks(outline);
  for (const { id } of headers) {
    if (id in inputs.scripts) lastSeenAmong.set(`${inputs.variant} ${id}`, headers);
  }
});

function successorOf(id: string, vacant: string[]): string | undefined {
  const before = lastSeenAmong.get(`${variantKey.value} ${id}`);
  const method = (of: string): string | undefined => of.split("(")[0];
  const member = (of: string): string | undefined => /[^.(]*\(.*/.exec(of)?.[0];
  const fresh = vacant.filter(
    (other) => other.split("#")[1] === id.split("#")[1] && !before?.some((old) => old.id === other),
  );
  // After a reload it is not known which obligations are new, and only a name can tell.
  const alike = fresh.filter((other) => method(other) === method(id) || member(other) === member(id));
  const candidates = before && fresh.length === 1 ? fresh : alike;
  return candidates.length === 1 ? candidates[0] : undefined;
}

export const strays = computed<Stray[]>(() => {
  if (!accepted.value) return [];
  const present = obligations.value.map(({ id }) => id);
  const vacant = present.filter((id) => !scripts.value[id]?.length);
  return Object.entries(scripts.value)
    .filter(([id, script]) => script.length > 0 && !present.includes(id))
    .map(([id, script]) => ({ id, steps: script.length, vacant, successor: successorOf(id, vacant) }));
});
