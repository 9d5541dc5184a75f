// One combination, verified as a program of its own for its proofs and counterexamples.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Combination, Report, TreeNode } from "../generated/types";
import { sentence } from "../state/notices";
import { selectObligation } from "../state/proof";
import { Badge } from "../verdicts/Badge";
import { CounterexampleView } from "../verdicts/CounterexampleView";
import { signature } from "../verdicts/ObligationPane";
import { Icon } from "../widgets/Icon";
import { Elsewhere } from "../widgets/PlaceLink";
import { counted, Prose } from "../widgets/Prose";
import { adoptOrSay } from "./AlternativeRows";
import { isSweepCurrent, type Sweep, sweeper } from "./sweep";

const SHOWN_STEPS = 400;

export interface Opened {
  combination: Combination;
  /** The position of the obligation whose row the cell is in. */
  row: number | undefined;
}

type Answer = { report: Report; nodes: TreeNode[] } | { failure: string };

/** Without its class. */
export function ownName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

async function verify({ job }: Sweep, { choices }: Combination, id: string): Promise<Answer> {
  try {
    const files = await sweeper.call("files", choices);
    const [, report, nodes] = await Promise.all([
      sweeper.call("load", files, job.settings),
      sweeper.call("prove", id),
      // An obligation with an unsupported construct has no proof.
      sweeper.call("tree", id).catch(() => []),
    ]);
    return { report, nodes };
  } catch (error) {
    return { failure: sentence(error) };
  }
}

function Steps({ nodes }: { nodes: TreeNode[] }): JSX.Element {
  const depths: number[] = [];
  const rows = nodes.slice(0, SHOWN_STEPS).map(({ parent, branch, rule, detail }, at) => {
    const depth = (depths[parent ?? -1] ?? 0) + (branch === null ? 0 : 1);
    depths.push(depth);
    return (
      <li key={at} style={{ marginLeft: `${Math.min(depth, 12)}rem` }}>
        {branch !== null && (
          <div class="muted">
            <Prose text={branch} />
          </div>
        )}
        <span class={rule ? "rule-name" : "open"}>{rule ?? "open goal"}</span> <code>{detail.replaceAll("`", "")}</code>
      </li>
    );
  });
  return (
    <ol class="steps" aria-label="Proof">
      {rows}
      {nodes.length > SHOWN_STEPS && <li class="muted">and {counted(nodes.length - SHOWN_STEPS, "more step")}</li>}
    </ol>
  );
}

function Outcome({ report, nodes }: { report: Report; nodes: TreeNode[] }): JSX.Element {
  const { counterexample, method, reason, warnings, assumes } = report;
  if (counterexample) return <CounterexampleView counterexample={counterexample} method={method} since={0} />;
  const assumed = assumes.map((id) => `it assumes \`${signature(id)}\`, which is not proved`);
  return (
    <>
      {[...(reason ? [reason] : []), ...warnings.map(({ message }) => message), ...assumed].map((note) => (
        <p key={note} class="callout">
          <Prose text={sentence(note)} />
        </p>
      ))}
      <Steps nodes={nodes} />
    </>
  );
}

interface CombinationViewProps {
  shown: Sweep;
  opened: Opened;
  close(): void;
}

export function CombinationView({ shown, opened: { combination, row }, close }: CombinationViewProps): JSX.Element {
  const { verdicts, choices, verdict } = combination;
  const changes = (at: number): boolean => shown.combinations.some((other) => other.verdicts[at] !== verdicts[at]);
  const telling = shown.obligations.flatMap((_, at) => (changes(at) || verdicts[at] !== "proved" ? [at] : []));
  const [chosen, setChosen] = useState(row ?? telling.find((at) => verdicts[at] === verdict) ?? 0);
  const [unfolded, setUnfolded] = useState(false);
  const [answer, setAnswer] = useState<Answer>();
  const id = shown.obligations[chosen]?.id;
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    let wanted = true;
    setAnswer(undefined);
    if (id !== undefined) void verify(shown, combination, id).then((found) => wanted && setAnswer(found));
    return () => {
      wanted = false;
    };
  }, [id]);
  useEffect(() => section.current?.scrollIntoView({ block: "nearest" }), [answer]);

  const defs = shown.placeholders.map(({ name, alternatives }, at): [string, string] => [
    name,
    alternatives[choices[at] ?? 0]?.text ?? "",
  ]);
  function adopt(): void {
    if (!adoptOrSay(defs)) return;
    close();
    if (id !== undefined) selectObligation(id);
  }
  const listed = shown.obligations.flatMap((_, at) => (unfolded || at === chosen || telling.includes(at) ? [at] : []));
  return (
    <section ref={section} class="combination" aria-label="Combination">
      <div class="combination-side">
        {defs.map(([name, text]) => (
          <code key={name}>
            <span class="placeholder">{ownName(name)}</span> = {text}
          </code>
        ))}
        <button type="button" class="primary" disabled={!isSweepCurrent.value} onClick={adopt}>
          Adopt
        </button>
        {listed.map((at) => (
          <button key={at} type="button" class="quiet" aria-pressed={at === chosen} onClick={() => setChosen(at)}>
            <Badge status={verdicts[at] ?? "open"} /> <code>{signature(shown.obligations[at]?.id ?? "")}</code>
          </button>
        ))}
        {listed.length < verdicts.length && (
          <button type="button" class="quiet small" onClick={() => setUnfolded(true)}>
            <Icon name="right" />
            {verdicts.length - listed.length} more, proved in every combination
          </button>
        )}
      </div>
      <div class="combination-outcome" aria-busy={id !== undefined && !answer} tabIndex={0}>
        <Elsewhere.Provider value={true}>
          {answer && ("failure" in answer ? <p class="callout">{answer.failure}</p> : <Outcome {...answer} />)}
        </Elsewhere.Provider>
      </div>
    </section>
  );
}
