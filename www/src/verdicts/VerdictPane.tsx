import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { IntMode, Report } from "../generated/types";
import { endRun, isRunning, startRun } from "../running/state";
import { attempt, sentence } from "../state/notices";
import { backToAutomatic, script, selectedOutcome, selectObligation, setScript } from "../state/proof";
import { awaitingSecondTry } from "../state/secondTries";
import {
  EFFORTS,
  hasErrors,
  isCheck,
  isCurrent,
  selectedObligation,
  stopped,
  verifyAgain,
} from "../state/verification";
import { settings, updateSettings } from "../state/workspace";
import { StrengthButton } from "../strength/StrengthButton";
import { SuggestButton } from "../suggestions/SuggestButton";
import { counted, Prose } from "../widgets/Prose";
import { AssumptionText } from "./Assumptions";
import { Badge, IntegerTag, ReuseBar } from "./Badge";
import { CounterexampleView } from "./CounterexampleView";
import { NextStep } from "./NextStep";
import { signature } from "./ObligationPane";
import { OtherDialect } from "./OtherDialect";
import { ProblemText } from "./Problem";
import { verdictOf } from "./status";
import "../running/running.css";

const SHOWN_PROBLEMS = 20;

const INTEGER_SENTENCES: Record<IntMode, string> = {
  math: "Integers are unbounded here, so overflow is not ruled out.",
  checked: "No arithmetic overflows.",
  java: "Integers wrap, as on the JVM.",
};

function TryHarder({ id }: { id: string }): JSX.Element | null {
  if (awaitingSecondTry.value.has(id)) return <span class="muted">Trying again with a larger budget…</span>;
  const effort = EFFORTS.find((level) => level > settings.value.effort);
  if (effort === undefined) return null;
  return (
    <button
      type="button"
      class="small"
      title={`Use ${effort} times the normal budget`}
      onClick={() => updateSettings({ effort })}
    >
      Try harder
    </button>
  );
}

function StaleSteps({ report }: { report: Report }): JSX.Element | null {
  if (report.stale.length === 0) return null;
  const stale = new Set(report.stale.map(([position]) => position));
  const discard = (): void =>
    setScript(
      report.id,
      script.peek().filter((_, position) => !stale.has(position)),
    );
  return (
    <div class="callout open">
      <h3>Steps made by hand that no longer apply</h3>
      {report.stale.slice(0, SHOWN_PROBLEMS).map(([position, why]) => (
        <p key={position}>
          Step {position + 1}: <Prose text={why} />
        </p>
      ))}
      <button type="button" class="small" disabled={!isCurrent(selectedOutcome.value)} onClick={discard}>
        Discard them
      </button>
    </div>
  );
}

/** Where the proof's steps came from. */
function origin({ steps, partial, work }: Report): string {
  const share = `${work.reused_steps.toLocaleString("en")} of ${counted(steps, "step")}`;
  const why = partial.broken ? `: ${partial.broken}.` : ".";
  if (work.reused_steps === 0 && !partial.reused) return `Partial proof built afresh${why}`;
  if (work.reused_steps === 0)
    return "Partial proof reused. The steps shown were carried out on top of it, or in its place.";
  if (partial.reused) return `Partial proof reused as it stands${why} ${share} were kept.`;
  return (
    `The earlier partial proof no longer fits${why} Its steps were carried out and checked again one by one, as far ` +
    `as they still apply. That gave ${share}, which the tree marks as reused.`
  );
}

function Cost({ report }: { report: Report }): JSX.Element {
  const { steps, branches, partial, uses, ms } = report;
  return (
    <div class="cost">
      <p>
        <ReuseBar report={report} /> <Prose text={origin(report)} />
      </p>
      <p class="muted">
        {counted(steps, "step")}, {partial.steps.toLocaleString("en")} in the partial proof ·{" "}
        {counted(branches, "branch", "branches")} · {ms < 10 ? ms.toFixed(1) : Math.round(ms)} ms
        {uses.length > 0 && <Prose text={` · needs ${uses.map((name) => name.replace(/\S+$/, "`$&`")).join(", ")}`} />}
      </p>
    </div>
  );
}

function Details({ report, since }: { report: Report; since: number }): JSX.Element {
  const { verdict, reason, counterexample, problems, warnings, trusts } = report;
  const assumes = report.assumes.filter((id) => !trusts.some((trusted) => trusted.id === id));
  const next = verdict !== "proved" && <NextStep report={report} />;
  const others = problems.filter(({ message }) => message !== counterexample?.problem.message);
  return (
    <>
      {isCheck(report) && (
        <p class="muted">
          A check asks what no clause does: that the code does not crash, meets its callees' preconditions and keeps the
          invariants.
        </p>
      )}
      {warnings.map((warning, at) => (
        <div key={at} class="callout open">
          <h3>This proof may mean nothing</h3>
          <ProblemText problem={warning} since={since} />
        </div>
      ))}
      {assumes.length > 0 && (
        <div class="callout open">
          <h3>Assumes {assumes.length === 1 ? "a contract that is" : "contracts that are"} not proved</h3>
          <span class="links">
            {assumes.map((id) => (
              <button key={id} type="button" class="link" onClick={() => selectObligation(id)}>
                {signature(id)}
              </button>
            ))}
          </span>
        </div>
      )}
      {trusts.length > 0 && (
        <div class="callout open">
          <h3>Rests on what is taken on trust</h3>
          {trusts.map((assumption) => (
            <p key={assumption.id}>
              <AssumptionText assumption={assumption} since={since} />
            </p>
          ))}
        </div>
      )}
      {verdict === "proved" && (
        <p>
          The kernel checked every step. {INTEGER_SENTENCES[report.ints]}{" "}
          {report.kind === "contract" && <StrengthButton id={report.id} />}
        </p>
      )}
      {verdict === "proved" && report.if_it_ends && (
        <p>This holds if it ends: a loop or a recursion has no measure, or may diverge.</p>
      )}
      {verdict === "open" && (
        <div class="callout open">
          <h3>Neither proved nor refuted</h3>
          <p>
            {reason && <Prose text={sentence(reason)} />} {report.over_budget && <TryHarder id={report.id} />}{" "}
            {script.value.length > 0 && (
              <button type="button" class="small" onClick={backToAutomatic}>
                Undo all my steps
              </button>
            )}
          </p>
        </div>
      )}
      {counterexample ? (
        <CounterexampleView counterexample={counterexample} method={report.method} since={since}>
          {next}
        </CounterexampleView>
      ) : (
        next
      )}
      {others.length > 0 && (
        <div>
          <h3>{counterexample ? "Also unproved" : "Still to show"}</h3>
          <ul class="problems">
            {others.slice(0, SHOWN_PROBLEMS).map((problem, at) => (
              <li key={at}>
                <ProblemText problem={problem} since={since} />
              </li>
            ))}
            {others.length > SHOWN_PROBLEMS && <li>and {others.length - SHOWN_PROBLEMS} more</li>}
          </ul>
        </div>
      )}
      <StaleSteps report={report} />
      <Cost report={report} />
    </>
  );
}

/** No clause mends code that breaks its contract, but a precondition can mend a check. */
function mayLackClauses(report: Report): boolean {
  return report.verdict !== "proved" && (isCheck(report) || report.counterexample?.kind !== "code");
}

const runView = signal<ComponentType<{ id: string }> | undefined>(undefined);

/** The view of a run loads when first wanted. */
function Running({ id }: { id: string }): JSX.Element | null {
  useEffect(() => {
    void attempt(async () => {
      runView.value = (await import("../running/RunView")).RunView;
    });
  }, []);
  const View = runView.value;
  return View ? <View key={id} id={id} /> : null;
}

export function VerdictPane(): JSX.Element {
  const header = selectedObligation.value;
  const outcome = selectedOutcome.value;
  const outdated = outcome !== undefined && !isCurrent(outcome);
  return (
    <section class="pane verdict" aria-label="Verdict">
      <div class="pane-head">
        <h2 class="verdict-name" title={header?.id}>
          {header ? signature(header.id) : "Verdict"}
        </h2>
        <span class="spacer" />
        {header && outcome?.report && mayLackClauses(outcome.report) && (
          <SuggestButton subject={header.id} label={`Suggest what ${header.method} lacks`} />
        )}
        {header && outcome?.report && header.id.includes("(") && (
          <button type="button" class="small" onClick={() => (isRunning.value ? endRun() : startRun(header.id))}>
            {isRunning.value ? "End the run" : "Run"}
          </button>
        )}
        {outdated && (hasErrors.value || stopped.value) && <span class="tag stale">out of date</span>}
        <span role="status" class={outdated ? "outdated" : undefined}>
          {header && <Badge status={verdictOf(outcome)} />}
        </span>
        {outcome?.report && <IntegerTag ints={outcome.report.ints} />}
      </div>
      <div class={`pane-body ${outdated ? "outdated" : ""}`} tabIndex={0}>
        {header && isRunning.value && <Running id={header.id} />}
        {outcome?.report && !isRunning.value && <Details report={outcome.report} since={outcome.inputs.revision} />}
        {outcome?.report && !isRunning.value && outcome.report.verdict !== "proved" && (
          <OtherDialect report={outcome.report} from={outcome.inputs} />
        )}
        {outcome?.failure && (
          <div class="callout open">
            <h3>No answer</h3>
            <p>
              <Prose text={outcome.failure} />{" "}
              <button type="button" class="small" onClick={verifyAgain}>
                Try again
              </button>
            </p>
          </div>
        )}
      </div>
    </section>
  );
}
