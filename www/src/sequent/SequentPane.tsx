import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FormulaView, NodeView, Target } from "../generated/types";
import { prefer } from "../state/preferences";
import { canAct, nodeView, notation, type Proof, proof, selectedNode, viewFailure } from "../state/proof";
import { isCurrent } from "../state/verification";
import { isOpenGoal } from "../tree/shape";
import { ProblemText } from "../verdicts/Problem";
import { Prose } from "../widgets/Prose";
import { Tabs } from "../widgets/Tabs";
import { FormulaText, inReadingOrder } from "./Formula";
import { Offers } from "./Offers";
import { RuleCardView } from "./RuleCardView";
import "./sequent.css";

/** In pixels, around a formula that is scrolled into view. */
const MARGIN = 24;

/** A formula, and a position in its parts. With no part, the whole formula. */
interface Choice {
  side: Target["side"];
  index: number;
  part?: number;
}

interface FormulaRowProps {
  formula: FormulaView;
  /** What it means here that the step used the formula. */
  usedAs: string;
  /** The part whose rules are on show. */
  chosen: Choice | undefined;
  choose(part?: number): void;
  children: ComponentChildren;
}

function FormulaRow({ formula, usedAs, chosen, choose, children }: FormulaRowProps): JSX.Element {
  const [pointed, setPointed] = useState<number>();
  const marked = chosen ? chosen.part : pointed;
  const hint = formula.parts[marked ?? -1]?.hint;

  function partAt({ target }: Event): number | undefined {
    const part = (target as Element).closest<HTMLElement>("[data-part]")?.dataset.part;
    return part === undefined ? undefined : Number(part);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const element = event.currentTarget as HTMLElement;
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
      const order = inReadingOrder(formula.parts).map(({ position }) => position);
      const at = order.indexOf(pointed ?? -1) + (event.key === "ArrowRight" ? 1 : -1);
      setPointed(order[Math.min(at, order.length - 1)]);
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      const all = [...(element.closest(".sequent")?.querySelectorAll<HTMLElement>(".formula") ?? [])];
      all[all.indexOf(element) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if (event.key === "Enter" || event.key === " ") choose(pointed);
    else return;
    event.preventDefault();
  }

  return (
    <li class={`${formula.changed ? "changed" : ""} ${formula.used ? "used" : ""}`}>
      <div class="formula-notes">
        {formula.purpose && (
          <span>
            <Prose text={formula.purpose} />
          </span>
        )}
        {formula.changed && <span class="tag">changed</span>}
        {formula.used && <span class="tag accent">{usedAs}</span>}
      </div>
      {/* biome-ignore lint/a11y/useSemanticElements: the text of a <button> cannot be selected */}
      <div
        class="formula logic"
        role="button"
        tabIndex={0}
        aria-expanded={chosen !== undefined}
        onPointerOver={(event) => setPointed(partAt(event))}
        onPointerLeave={() => setPointed(undefined)}
        onBlur={() => setPointed(undefined)}
        onClick={(event) =>
          getSelection()?.containsNode(event.currentTarget, true) && !getSelection()?.isCollapsed
            ? undefined
            : choose(partAt(event))
        }
        onKeyDown={onKeyDown}
      >
        <FormulaText formula={formula} marked={marked} />
      </div>
      {hint && !chosen && (
        <div class="def-hint logic" role="tooltip">
          {hint}
        </div>
      )}
      {children}
    </li>
  );
}

function Sequent({ shown, node, view }: { shown: Proof; node: number; view: NodeView }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [choice, setChoice] = useState<{ at: Choice | "whole"; view: NodeView }>();
  const live = canAct.value && shown === proof.value && node === selectedNode.value;
  const chosen = choice?.view === view ? choice.at : undefined;
  const step = shown.shape.nodes[node];
  const closes = step !== undefined && !isOpenGoal(step) && shown.shape.end(node) === node + 1;
  const { sequent, rule, problem } = view;

  // The assumptions come first and can be many, while the step is mostly about what is to be shown.
  useLayoutEffect(() => {
    const pane = element.current;
    const notable = pane?.querySelector<HTMLElement>("[aria-label='To show'] > :is(.used, .changed)");
    const formula = notable ?? pane?.querySelector<HTMLElement>(".used, [aria-label='To show'] > li");
    if (!pane || !formula) return;
    const hidden = formula.offsetTop + formula.offsetHeight + MARGIN - pane.clientHeight;
    pane.scrollTop = Math.min(hidden, formula.offsetTop - MARGIN);
  }, [view]);

  // A rule that was applied takes its form away, and the focus would fall off the page with it.
  useLayoutEffect(() => {
    if (!choice || chosen) return;
    setChoice(undefined);
    const next = element.current?.querySelector<HTMLElement>(".changed .formula") ?? element.current;
    if (document.activeElement === document.body) next?.focus();
  }, [view]);

  function close(): void {
    element.current?.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
    setChoice(undefined);
  }

  const offers = (target: Target | null): JSX.Element => (
    <Offers
      key={JSON.stringify(target)}
      obligation={shown.id}
      node={node}
      target={target}
      replaces={rule !== null}
      close={close}
    />
  );

  function formulas(side: Target["side"]): JSX.Element[] {
    return sequent[side].map((formula, index) => {
      const here = chosen !== "whole" && chosen?.side === side && chosen.index === index ? chosen : undefined;
      return (
        <FormulaRow
          key={index}
          formula={formula}
          usedAs={closes ? "needed" : "rule applies here"}
          chosen={here}
          choose={(part) =>
            live && setChoice(here && here.part === part ? undefined : { at: { side, index, part }, view })
          }
        >
          {here && offers({ side, index, path: formula.parts[here.part ?? -1]?.path ?? [] })}
        </FormulaRow>
      );
    });
  }

  return (
    <div
      ref={element}
      class={`sequent pane-body ${isCurrent(shown) ? "" : "outdated"}`}
      tabIndex={-1}
      data-node={node}
      aria-busy={!live}
    >
      {problem && (
        <p class="callout open">
          <ProblemText problem={{ ...problem, node: null }} since={shown.inputs.revision} />
        </p>
      )}
      <h3>Assumptions</h3>
      <ul aria-label="Assumptions">{sequent.left.length > 0 ? formulas("left") : <li class="muted">none</li>}</ul>
      <h3 class="turnstile">
        <span aria-hidden="true">⟹</span> {sequent.right.length > 1 ? "To show, one of" : "To show"}
      </h3>
      <ul aria-label="To show">
        {sequent.right.length > 0 ? (
          formulas("right")
        ) : (
          <li class="muted">that the assumptions contradict each other</li>
        )}
      </ul>
      {sequent.legend.length > 0 && (
        <dl class="heaps" aria-label="Heaps">
          {sequent.legend.map(([name, meaning]) => (
            <div key={name}>
              <dt class="logic">{name}</dt>
              <dd>
                <Prose text={meaning} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <p class="whole-goal muted">
        Click a formula or a term for its rules.{" "}
        <button
          type="button"
          class="small"
          disabled={!live}
          aria-expanded={chosen === "whole"}
          onClick={() => setChoice(chosen === "whole" ? undefined : { at: "whole", view })}
        >
          Rules for the whole goal
        </button>
      </p>
      {chosen === "whole" && offers(null)}
      {rule && <RuleCardView card={rule} />}
    </div>
  );
}

export function SequentPane(): JSX.Element {
  const fetched = nodeView.value;
  return (
    <section class="pane" aria-label="Sequent">
      <div class="pane-head">
        <h2>Sequent</h2>
        {fetched && <span class="muted">node {fetched.node}</span>}
        <span class="spacer" />
        <Tabs
          compact
          label="Notation"
          tabs={[
            ["java", "Java"],
            ["raw", "Raw"],
          ]}
          current={notation.value}
          choose={(chosen) => prefer({ notation: chosen })}
        />
      </div>
      {proof.value && viewFailure.value && <p class="empty">{viewFailure.value}</p>}
      {fetched && <Sequent shown={fetched.proof} node={fetched.node} view={fetched.view} />}
    </section>
  );
}
