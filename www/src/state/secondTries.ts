// Once all first verdicts are in, the proofs that ran out of budget get a second try with more. Grading and the command
// line make the same tries, only at once.

import { effect, signal } from "@preact/signals";
import type { Report } from "../generated/types";
import { prover } from "../prover/client";
import { inputs, obligations, outcomes, progress, stopped, verifyAgain } from "./verification";

/** Ending a try costs the Worker what it knows, so none starts while the user is typing. */
const PAUSE = 800;

/** The obligations over their budget whose second try is under way or still to come. */
export const awaitingSecondTry = signal<ReadonlySet<string>>(new Set());

/** The reports that a second try has left as they were. */
const tried = new WeakSet<Report>();

function mayImprove(report: Report | undefined): report is Report {
  if (!report || tried.has(report)) return false;
  return report.verdict === "open" || (report.verdict === "proved" && report.assumes.length > 0);
}

/** Gives a function that cancels the tries. */
function startTries(reports: Report[]): () => void {
  let wanted = true;
  let running: Report | undefined;
  const tryAll = async (): Promise<void> => {
    for (const report of reports) {
      running = report;
      const second = await prover.call("prove", report.id).catch(() => report);
      running = undefined;
      if (!wanted) return;
      // The Worker keeps the new proof, and the verdicts and the tree are asked for again.
      if (second.verdict !== report.verdict || second.assumes.length !== report.assumes.length) return verifyAgain();
      tried.add(report);
      awaitingSecondTry.value = new Set([...awaitingSecondTry.peek()].filter((id) => id !== report.id));
    }
  };
  awaitingSecondTry.value = new Set(reports.filter((report) => report.over_budget).map(({ id }) => id));
  const timer = setTimeout(tryAll, PAUSE);
  return () => {
    wanted = false;
    clearTimeout(timer);
    awaitingSecondTry.value = new Set();
    if (running?.over_budget) prover.stop();
  };
}

export function keepTryingAgain(): void {
  effect(() => {
    inputs.value;
    if (progress.value || stopped.value) return;
    const current = obligations.peek().map(({ id }) => outcomes.peek().get(id));
    const reports = current.map((outcome) => (outcome?.inputs === inputs.peek() ? outcome.report : undefined));
    // Those over their budget go first, since the others may lean on them.
    return startTries(reports.filter(mayImprove).sort((a, b) => Number(b.over_budget) - Number(a.over_budget)));
  });
}
