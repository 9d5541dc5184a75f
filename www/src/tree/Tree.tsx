import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { focusPane } from "../shell/panes";
import { attempt } from "../state/notices";
import { act, redo, undo } from "../state/proof";
import { Icon } from "../widgets/Icon";
import { counted, Prose } from "../widgets/Prose";
import { collapsed, cursor, fold, moveBy, moveTo, nextOpenGoal, rows, unfold } from "./navigation";
import type { Row } from "./rows";
import { ORIGIN_NAMES, origin, type ProofShape } from "./shape";

/** In rem, as in tree.css. */
const ROW_HEIGHT = 1.5;
const SPARE_ROWS = 8;
/** Deeper rows are indented from the shallowest in view, so that they stay readable. */
const DEEPEST_INDENT = 8;

function RowContent({ shape, row }: { shape: ProofShape; row: Row }): JSX.Element | null {
  const step = shape.nodes[row.node];
  if (!step) return null;
  if (row.kind === "border") return <span class="border-label">partial proof ends, defs from here</span>;
  if (row.kind === "branch") {
    const status = step.closed ? "proved" : "open";
    return (
      <>
        <Icon name={collapsed.value.has(row.node) ? "right" : "down"} />
        <span class="row-text" title={step.branch?.replaceAll("`", "")}>
          <Prose text={step.branch ?? "case"} />
        </span>
        <span class={status} role="img" aria-label={step.closed ? "closed" : "open"}>
          <Icon name={status} />
        </span>
      </>
    );
  }
  return (
    <>
      {row.kind === "run" ? (
        <span class="row-text muted">
          <Icon name="right" />
          {counted(row.length ?? 0, "routine step")}
        </span>
      ) : (
        <span class="row-text" title={step.detail}>
          <span class="rule-name">{step.rule ?? "open goal"}</span>{" "}
          <span class="detail">{step.detail.replaceAll("`", "")}</span>
        </span>
      )}
      <span class="origin">{ORIGIN_NAMES[origin(step)]}</span>
    </>
  );
}

function keyAction(event: KeyboardEvent, shape: ProofShape, page: number): (() => unknown) | undefined {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? redo : undo, y: redo }[key];
  const row = rows.peek()[cursor.peek()];
  if (!row || event.altKey) return;
  const actions: Record<string, () => unknown> = {
    ArrowDown: () => moveBy(1),
    ArrowUp: () => moveBy(-1),
    PageDown: () => moveBy(page),
    PageUp: () => moveBy(-page),
    Home: () => moveTo(rows.peek()[0]),
    End: () => moveTo(rows.peek().at(-1)),
    ArrowLeft: () => fold(shape, row),
    ArrowRight: () => unfold(row),
    Enter: () => focusPane("proof", ".formula"),
    Delete: () => act({ do: "prune" }),
    n: nextOpenGoal,
    e: () => act({ do: "macro", name: "execute" }),
    b: () => act({ do: "macro", name: "abstract" }),
    a: () => act({ do: "macro", name: "auto" }),
    "/": () => focusPane("proof", ".proof-search"),
  };
  return actions[key];
}

export function Tree({ shape }: { shape: ProofShape }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [[first, count], setWindow] = useState([0, 40]);
  const rowPixels = (): number => ROW_HEIGHT * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

  function measure(): void {
    const element = scroller.current;
    if (!element) return;
    setWindow([Math.floor(element.scrollTop / rowPixels()), Math.ceil(element.clientHeight / rowPixels())]);
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const at = cursor.value;
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const [top, bottom] = [(at - 1) * rowPixels(), (at + 2) * rowPixels()];
    element.scrollTop = Math.max(bottom - element.clientHeight, Math.min(element.scrollTop, top));
    measure();
  }, [at]);

  const start = Math.max(0, Math.min(first, rows.value.length - count) - SPARE_ROWS);
  const inView = rows.value.slice(start, start + count + 2 * SPARE_ROWS);
  const depths = inView.map(({ depth }) => depth);
  const outdent = Math.min(...depths, Math.max(0, Math.max(...depths) - DEEPEST_INDENT));

  function click(row: Row): void {
    if (row.kind === "border") return;
    moveTo(row);
    if (row.kind === "branch" && !collapsed.peek().has(row.node)) fold(shape, row);
    else unfold(row);
  }

  return (
    <div
      ref={scroller}
      class="tree pane-body"
      role="tree"
      aria-label="Proof tree"
      aria-activedescendant={at >= start && at < start + inView.length ? `row-${at}` : undefined}
      tabIndex={0}
      onScroll={measure}
      onKeyDown={(event) => {
        const action = keyAction(event, shape, count - 1);
        if (!action) return;
        event.preventDefault();
        void attempt(action);
      }}
    >
      <div style={{ height: `${rows.value.length * ROW_HEIGHT}rem`, paddingTop: `${start * ROW_HEIGHT}rem` }}>
        {inView.map((row, offset) => {
          const step = shape.nodes[row.node];
          const folded = row.kind === "run" || (row.kind === "branch" && collapsed.value.has(row.node));
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and the keys
            <div
              key={`${row.kind}${row.node}`}
              id={`row-${start + offset}`}
              role="treeitem"
              class={`tree-row ${row.kind}`}
              data-origin={step && origin(step)}
              aria-level={row.depth + 1}
              aria-selected={start + offset === at}
              aria-expanded={folded ? false : row.kind === "branch" || undefined}
              style={{ "--depth": Math.min(row.depth - outdent, 2 * DEEPEST_INDENT) }}
              onClick={() => click(row)}
            >
              <RowContent shape={shape} row={row} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
