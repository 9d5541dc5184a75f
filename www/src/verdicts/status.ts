import type { Verdict } from "../generated/types";
import { isCurrent, type Outcome } from "../state/verification";

export type Status = Verdict | "pending";

const WORST_LAST: Status[] = ["proved", "pending", "open", "refuted"];

/** What an outcome said when it was new. */
export function verdictOf(outcome: Outcome | undefined): Status {
  return outcome ? (outcome.report?.verdict ?? "open") : "pending";
}

/** What holds for the present text. */
export function statusOf(outcome: Outcome | undefined): Status {
  return isCurrent(outcome) ? verdictOf(outcome) : "pending";
}

export function worst(a: Status, b: Status): Status {
  return WORST_LAST.indexOf(a) >= WORST_LAST.indexOf(b) ? a : b;
}
