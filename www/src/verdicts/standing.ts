// What all the verdicts of a program come to. Every summary on the page takes its look from here.

import { computed } from "@preact/signals";
import type { Assumption, ObligationHeader } from "../generated/types";
import { accepted, errorCount, isCheck, obligations, outcomes } from "../state/verification";
import { isStrict } from "../state/workspace";
import { counted } from "../widgets/Prose";
import { type Status, statusOf, worst } from "./status";

export interface Standing {
  /** `proved` only if nothing at all is amiss. */
  status: Status;
  text: string;
}

/** `statuses` are those of the obligations and of the checks. */
export function standingOf(statuses: Status[], assumptions: Assumption[], strict: boolean): Standing {
  const proved = statuses.filter((status) => status === "proved").length;
  const assumes = strict ? assumptions.filter(({ kind }) => kind === "assume").length : 0;
  const status = statuses.reduce(worst, assumes > 0 ? "open" : "proved");
  const count = `${proved} of ${statuses.length} proved`;
  return {
    status,
    text: status === "open" && proved === statuses.length ? `Rests on ${counted(assumes, "`assume`")}` : count,
  };
}

function statusFor({ id }: ObligationHeader): Status {
  return statusOf(outcomes.value.get(id));
}

export const standing = computed<Standing>(() =>
  errorCount.value > 0
    ? { status: "open", text: `${counted(errorCount.value, "error")} in the code` }
    : standingOf(obligations.value.map(statusFor), accepted.value?.outline.assumptions ?? [], isStrict.value),
);

/** The checks that are not known to be proved, with what is known. */
export const unprovedChecks = computed(() =>
  obligations.value
    .filter(isCheck)
    .map((header) => ({ header, status: statusFor(header) }))
    .filter(({ status }) => status !== "proved"),
);
