// Joins variants to the page: a menu, and tabs once there are several. The comparisons load when first wanted.

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { slots } from "../shell/slots";
import { attempt } from "../state/notices";
import { workspace } from "../state/workspace";
import { Menu, type MenuItem } from "../widgets/Menu";
import { Tabs } from "../widgets/Tabs";
import type { View } from "./Comparisons";
import { copyVariant, deleteVariant, renameVariant, showVariant } from "./edits";
import { editAll, editsAll } from "./together";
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

/** The variants of a sheet are its exercises, which have tabs of their own. */
function VariantsMenu(): JSX.Element | null {
  return workspace.value.sheet ? null : <Menu label="Variants" items={items} />;
}

function VariantBar(): JSX.Element | null {
  const { variants, current, sheet } = workspace.value;
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = bar.current?.querySelector("[role=tablist]");
    if (!list) return;
    const show = (): void => {
      const [tab, room] = [list.querySelector("[aria-selected=true]") ?? list, list].map((each) =>
        each.getBoundingClientRect(),
      );
      if (tab && room) list.scrollLeft += Math.min(tab.left - room.left, Math.max(0, tab.right - room.right));
    };
    // It runs at once, too.
    const observer = new ResizeObserver(show);
    observer.observe(list);
    return () => observer.disconnect();
  }, [current, variants.map(({ name }) => name).join("\n")]);
  if (variants.length === 1 || sheet) return null;
  return (
    <div ref={bar} class="pane-head variant-bar">
      <Tabs
        compact
        label="Variants"
        tabs={variants.map(({ name }, at) => [String(at), name])}
        current={String(current)}
        choose={(at) => showVariant(Number(at))}
      />
      <span class="spacer" />
      <label class="together" title="Each edit goes to the other variants too, where they have the same lines">
        <input type="checkbox" checked={editsAll.value} onChange={() => attempt(() => editAll(!editsAll.peek()))} />
        Edit all
      </label>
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
