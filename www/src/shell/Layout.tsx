import type { JSX } from "preact";
import { SourcePane } from "../editor/SourcePane";
import { PlaceholderPane } from "../placeholders/PlaceholderPane";
import { SequentPane } from "../sequent/SequentPane";
import { ProofPane } from "../tree/ProofPane";
import { ObligationPane } from "../verdicts/ObligationPane";
import { VerdictPane } from "../verdicts/VerdictPane";
import { Split } from "../widgets/Split";
import { Tabs } from "../widgets/Tabs";
import { columns, frontPane, type Pane, showPane } from "./panes";

function ProofAndSequent(): JSX.Element {
  return (
    <Split name="proof and sequent" direction="column" initial={52}>
      <ProofPane />
      <SequentPane />
    </Split>
  );
}

const PANES: Record<Pane, [string, () => JSX.Element]> = {
  source: ["Code", SourcePane],
  placeholders: ["Defs", PlaceholderPane],
  verdict: ["Verdict", VerdictPane],
  proof: ["Proof", ProofAndSequent],
};

function Tabbed({ panes }: { panes: [Pane, ...Pane[]] }): JSX.Element {
  const current = panes.includes(frontPane.value) ? frontPane.value : panes[0];
  const [title, Content] = PANES[current];
  return (
    <>
      <ObligationPane />
      <div class="pane-tabs">
        <Tabs label="Panes" tabs={panes.map((pane) => [pane, PANES[pane][0]])} current={current} choose={showPane} />
      </div>
      <div class="stack tabbed" role="tabpanel" aria-label={title}>
        <Content />
      </div>
    </>
  );
}

export function Layout(): JSX.Element {
  if (columns.value === 1) return <Tabbed panes={["source", "placeholders", "verdict", "proof"]} />;
  const program = (
    <Split name="code and placeholders" direction="column" initial={76}>
      <SourcePane />
      <PlaceholderPane />
    </Split>
  );
  if (columns.value === 2) {
    return (
      <Split name="code and results" direction="row" initial={52}>
        {program}
        <Tabbed panes={["verdict", "proof"]} />
      </Split>
    );
  }
  return (
    <Split name="code and proof" direction="row" initial={37}>
      {program}
      <Split name="tree and details" direction="row" initial={50}>
        <div class="stack">
          <ObligationPane />
          <ProofPane />
        </div>
        <div class="stack">
          <VerdictPane />
          <SequentPane />
        </div>
      </Split>
    </Split>
  );
}
