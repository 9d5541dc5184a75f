import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { showDialog } from "../widgets/dialog";
import { Tabs } from "../widgets/Tabs";
import { Differences } from "./Differences";
import { Experiment } from "./Experiment";
import { Matrix } from "./Matrix";

const TITLES = { matrix: "Matrix", differences: "Differences", experiment: "Experiment" };

export type View = keyof typeof TITLES;

function Comparisons({ first, close }: { first: View; close(): void }): JSX.Element {
  const [view, setView] = useState(first);
  return (
    <div class="comparisons">
      <Tabs<View>
        label="Comparisons"
        tabs={Object.entries(TITLES) as [View, string][]}
        current={view}
        choose={setView}
      />
      <div class="comparison" role="tabpanel" aria-label={TITLES[view]} tabIndex={0}>
        {view === "matrix" && <Matrix close={close} />}
        {view === "differences" && <Differences />}
        {view === "experiment" && <Experiment />}
      </div>
    </div>
  );
}

export function showComparisons(first: View): void {
  showDialog("Compare variants", (close) => <Comparisons first={first} close={close} />, { wide: true });
}
