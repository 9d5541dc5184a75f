import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Macro, TreeNode } from "../generated/types";
import { prefer, preferences } from "../state/preferences";
import {
  act,
  backToAutomatic,
  canAct,
  proof,
  redo,
  redoable,
  script,
  selectedNode,
  selectedOutcome,
  undo,
  viewFailure,
} from "../state/proof";
import { hasErrors, isCurrent, stopped } from "../state/verification";
import { IconButton } from "../widgets/Icon";
import { Menu, type MenuItem } from "../widgets/Menu";
import { Tabs } from "../widgets/Tabs";
import { download } from "../widgets/transfer";
import { pickAndOpen } from "../workspaces/files";
import { exportNode, fileStem, saveProof } from "../workspaces/proofs";
import { toSvg } from "./drawing";
import { collapseClosedBranches, expandAllBranches, goTo, nextOpenGoal } from "./navigation";
import { Overview } from "./Overview";
import type { ProofShape } from "./shape";
import { Tree } from "./Tree";
import "./tree.css";

const view = signal<"tree" | "overview">("tree");

function proveItems(): MenuItem[] {
  const disabled = !canAct.value;
  const macro = (label: string, name: Macro, keys: string): MenuItem => ({
    label,
    keys,
    disabled: disabled || proof.value?.shape.nodes[selectedNode.value]?.closed,
    run: () => act({ do: "macro", name }),
  });
  function startByHand(): Promise<void> {
    goTo(0);
    return act({ do: "prune" });
  }
  return [
    { label: "Start again by hand", disabled, run: startByHand },
    { label: "Prune below this node", keys: "Del", disabled, run: () => act({ do: "prune" }) },
    "separator",
    macro("Finish symbolic execution", "execute", "E"),
    macro("Finish abstract proof", "abstract", "B"),
    macro("Finish the proof", "auto", "A"),
    "separator",
    { label: "Back to the automatic proof", disabled: script.value.length === 0, run: backToAutomatic },
  ];
}

function moreItems(): MenuItem[] {
  const shown = proof.value;
  const disabled = !isCurrent(shown);
  const { foldRoutine } = preferences.value;
  return [
    { label: "Fold routine steps", checked: foldRoutine, run: () => prefer({ foldRoutine: !foldRoutine }) },
    { label: "Collapse closed branches", run: collapseClosedBranches },
    { label: "Expand all branches", run: expandAllBranches },
    "separator",
    { label: "Save proof", disabled, run: saveProof },
    { label: "Reuse proof…", run: () => pickAndOpen(".proof") },
    "separator",
    {
      label: "Export overview as SVG",
      disabled: !shown,
      run: () => shown && download(`${fileStem(shown.id)}.svg`, toSvg(shown.shape), "image/svg+xml"),
    },
    { label: "Export subtree as LaTeX", disabled, run: () => exportNode("latex") },
    { label: "Export goal as SMT-LIB", disabled, run: () => exportNode("smtlib") },
  ];
}

function matcher(query: string): (node: TreeNode) => boolean {
  const pattern = new RegExp(
    query.replace(/[^\p{L}\p{N}\s]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`),
    "iu",
  );
  return ({ rule, detail, branch }) =>
    pattern.test(rule ?? "open goal") || pattern.test(detail) || pattern.test(branch?.replaceAll("`", "") ?? "");
}

function Search({ shape }: { shape: ProofShape }): JSX.Element {
  const [query, setQuery] = useState("");
  const matches = useMemo(() => (query ? shape.nodes.filter(matcher(query)).length : 0), [shape, query]);
  function seek(text: string, from: number, direction: 1 | -1): void {
    const node = text ? shape.find(from, direction, matcher(text)) : undefined;
    if (node !== undefined) goTo(node);
  }
  return (
    <>
      <input
        type="search"
        class="proof-search"
        aria-label="Search the proof"
        placeholder="Search"
        value={query}
        onInput={({ currentTarget: { value } }) => {
          setQuery(value);
          seek(value, selectedNode.peek() - 1, 1);
        }}
        onKeyDown={({ key, shiftKey }) => key === "Enter" && seek(query, selectedNode.peek(), shiftKey ? -1 : 1)}
      />
      <span class="muted" role="status">
        {query && `${matches} found`}
      </span>
    </>
  );
}

export function ProofPane(): JSX.Element {
  const shown = proof.value;
  const outdated = shown !== undefined && !isCurrent(shown);
  return (
    <section class="pane proof" aria-label="Proof">
      <div class="pane-head">
        <h2>Proof</h2>
        <Tabs
          compact
          label="View of the proof"
          tabs={[
            ["tree", "Tree"],
            ["overview", "Overview"],
          ]}
          current={view.value}
          choose={(chosen) => {
            view.value = chosen;
          }}
        />
        <span class="spacer" />
        <Menu label="Prove" items={proveItems} />
        <Menu label="More" items={moreItems} />
      </div>
      {shown ? (
        <>
          <div class="toolbar">
            <Search shape={shown.shape} />
            <span class="spacer" />
            {outdated && (hasErrors.value || stopped.value) ? (
              <span class="tag stale">out of date</span>
            ) : (
              <button type="button" class="quiet" disabled={shown.shape.nodes[0]?.closed} onClick={nextOpenGoal}>
                Next open goal
              </button>
            )}
            <IconButton icon="undo" label="Undo proof step" disabled={script.value.length === 0} onClick={undo} />
            <IconButton icon="redo" label="Redo proof step" disabled={redoable.value.length === 0} onClick={redo} />
          </div>
          <div class={`stack ${outdated ? "outdated" : ""}`} aria-busy={outdated}>
            {view.value === "tree" ? <Tree shape={shown.shape} /> : <Overview key={shown.id} shape={shown.shape} />}
          </div>
        </>
      ) : (
        <p class="empty">{selectedOutcome.value?.failure ? "There is no proof to show." : viewFailure.value}</p>
      )}
    </section>
  );
}
