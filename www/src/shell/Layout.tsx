import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { currentLesson } from "../course/currentLesson";
import { SourcePane } from "../editor/SourcePane";
import { PlaceholderPane } from "../placeholders/PlaceholderPane";
import { isRunning } from "../running/state";
import { SequentPane } from "../sequent/SequentPane";
import { proof } from "../state/proof";
import { accepted, isCurrent } from "../state/verification";
import { workspace } from "../state/workspace";
import { Overview } from "../tree/Overview";
import { ProofPane } from "../tree/ProofPane";
import { ObligationPane } from "../verdicts/ObligationPane";
import { VerdictPane } from "../verdicts/VerdictPane";
import { Split } from "../widgets/Split";
import { Tabs } from "../widgets/Tabs";
import { areDefsATab, columns, frontPane, isLow, isTaskBeside, type Pane, showPane } from "./panes";
import { Slot } from "./Slot";
import { slots } from "./slots";

const noPlaceholders = computed(() => accepted.value?.outline.placeholders.length === 0);
const isTask = computed(() => workspace.value.exercise !== undefined);
const showsShape = computed(() => {
  if (isRunning.value) return false;
  return currentLesson.value ? currentLesson.value.shows === "shape" : !(isLow.value && noPlaceholders.value);
});

function ProofAndSequent(): JSX.Element {
  return (
    <Split name="proof and sequent" direction="column" initial={56}>
      <ProofPane />
      <SequentPane />
    </Split>
  );
}

/** Without the tree beside it, a verdict gets the proof's shape under it, to show what was reused. */
function VerdictAndShape(): JSX.Element {
  const shown = proof.value;
  if (!shown || !showsShape.value) return <VerdictPane />;
  return (
    <Split name="verdict and overview" direction="column" initial={78} fit="first">
      <VerdictPane />
      <div class={isCurrent(shown) ? "stack" : "stack outdated"}>
        <Overview key={shown.id} shape={shown.shape} />
      </div>
    </Split>
  );
}

const PANES: Record<Pane, [string, () => JSX.Element]> = {
  source: ["Code", SourcePane],
  placeholders: ["Defs", PlaceholderPane],
  verdict: ["Verdict", VerdictAndShape],
  proof: ["Proof", ProofAndSequent],
};

function Tabbed({ panes }: { panes: [Pane, ...Pane[]] }): JSX.Element {
  const current = panes.includes(frontPane.value) ? frontPane.value : panes[0];
  const [title, Content] = PANES[current];
  return (
    <Split
      name="obligations and tabs"
      direction="column"
      initial={isLow.value && current === "proof" ? 16 : 26}
      fit="first"
    >
      <ObligationPane />
      <div class="stack">
        <div class="pane-tabs">
          <Tabs label="Panes" tabs={panes.map((pane) => [pane, PANES[pane][0]])} current={current} choose={showPane} />
        </div>
        <div class="stack" role="tabpanel" aria-label={title}>
          <Content />
        </div>
      </div>
    </Split>
  );
}

export function Layout(): JSX.Element {
  if (columns.value === 1) return <Tabbed panes={["source", "placeholders", "verdict", "proof"]} />;
  const withDefs = (
    <Split
      name="code and placeholders"
      direction="column"
      initial={noPlaceholders.value ? 76 : 62}
      fit={noPlaceholders.value ? "second" : undefined}
    >
      <SourcePane />
      <PlaceholderPane />
    </Split>
  );
  const isCodeAlone = areDefsATab.value || (isTask.value && noPlaceholders.value && columns.value === 2);
  const program = isCodeAlone ? <SourcePane /> : withDefs;
  if (isTaskBeside.value) {
    return (
      <Split name="task and work" direction="row" initial={25}>
        <div class="stack task-column">
          <Slot views={slots.task} />
        </div>
        <Split name="code and verdict" direction="row" initial={53}>
          {program}
          <Tabbed panes={["verdict", "proof"]} />
        </Split>
      </Split>
    );
  }
  if (columns.value === 2) {
    return (
      <Split name="code and results" direction="row" initial={52}>
        <div class="stack">
          <Slot views={slots.task} />
          {program}
        </div>
        <Tabbed
          panes={
            areDefsATab.value && !noPlaceholders.value ? ["verdict", "placeholders", "proof"] : ["verdict", "proof"]
          }
        />
      </Split>
    );
  }
  return (
    <Split name="code and proof" direction="row" initial={37}>
      {program}
      <Split name="tree and details" direction="row" initial={50}>
        <Split name="obligations and proof" direction="column" initial={32} fit="first">
          <ObligationPane />
          <ProofPane />
        </Split>
        <Split name="verdict and sequent" direction="column" initial={55} fit="first">
          <VerdictPane />
          <SequentPane />
        </Split>
      </Split>
    </Split>
  );
}
