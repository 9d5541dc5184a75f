// Joins variants to the page: a menu, and tabs once there are several. The comparisons load when first wanted.

import type { JSX } from "preact";
import { slots } from "../shell/slots";
import { attempt } from "../state/notices";
import { workspace } from "../state/workspace";
import { Menu, type MenuItem } from "../widgets/Menu";
import { Tabs } from "../widgets/Tabs";
import type { View } from "./Comparisons";
import { copyVariant, deleteVariant, renameVariant, showVariant } from "./edits";
import "./variants.css";

async function compare(view: View): Promise<void> {
  (await import("./Comparisons")).showComparisons(view);
}

function items(): MenuItem[] {
  const alone = workspace.value.variants.length === 1;
  return [
    { label: "Copy this variant…", run: copyVariant },
    { label: "Rename this variant…", run: renameVariant },
    { label: "Delete this variant…", run: deleteVariant, disabled: alone },
    "separator",
    { label: "Matrix of verdicts…", run: () => compare("matrix") },
    { label: "Differences…", run: () => compare("differences"), disabled: alone },
    { label: "Experiment…", run: () => compare("experiment") },
  ];
}

function VariantsMenu(): JSX.Element {
  return <Menu label="Variants" items={items} />;
}

function VariantBar(): JSX.Element | null {
  const { variants, current } = workspace.value;
  if (variants.length === 1) return null;
  return (
    <div class="pane-head variant-bar">
      <Tabs
        compact
        label="Variants"
        tabs={variants.map(({ name }, at) => [String(at), name])}
        current={String(current)}
        choose={(at) => showVariant(Number(at))}
      />
      <span class="spacer" />
      <button type="button" class="small" onClick={() => attempt(() => compare("matrix"))}>
        Compare
      </button>
    </div>
  );
}

export function joinVariants(): void {
  slots.topBar.push(VariantsMenu);
  slots.aboveSource.push(VariantBar);
}
