// Whose fault a counterexample is, for the reader of this workspace.

import type { Counterexample } from "../generated/types";
import { sentence } from "../state/notices";
import { workspace } from "../state/workspace";

/** How the prover's headings start that put the fault in the code. */
const AGAINST_THE_CODE = /^the (code|method) /;

/** `method` is the name of the one that was run. */
function isLocked(method: string): boolean {
  const parts = workspace.value.exercise?.editable;
  return parts?.every(({ kind, label }) => kind !== "body" || !label.endsWith(`\`${method}\``)) ?? false;
}

/** The two halves of the prover's summary. Code that a student may not change is taken to be right. */
export function blameOf({ summary }: Counterexample, method: string): { heading: string; explanation: string } {
  const colon = summary.indexOf(": ");
  const heading = summary.slice(0, colon);
  if (AGAINST_THE_CODE.test(heading) && isLocked(method)) {
    return {
      heading: "The specification does not fit the code",
      explanation: "Running the code on this input shows it. This code is locked, so mend the parts that you may edit.",
    };
  }
  return { heading: sentence(heading).slice(0, -1), explanation: sentence(summary.slice(colon + 2)) };
}
