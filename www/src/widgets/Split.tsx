import type { ComponentChild, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { prefer, preferences } from "../state/preferences";

interface SplitProps {
  /** Names the divider, for screen readers and in the preferences. */
  name: string;
  direction: "row" | "column";
  /** The first pane's share, in percent. */
  initial: number;
  /** Until the divider is moved, this pane is as high as its content, and has its initial share at most. */
  fit?: "first" | "second";
  children: [ComponentChild, ComponentChild];
}

const SMALLEST = 8;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };

const bounded = (share: number): number => Math.min(100 - SMALLEST, Math.max(SMALLEST, share));

/** Two panes with a divider that the pointer and the arrow keys move. */
export function Split({ name, direction, initial, fit, children }: SplitProps): JSX.Element {
  const whole = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<number>();
  const chosen = dragged ?? preferences.value.splits[name];
  const share = bounded(chosen ?? initial);
  const fitted = chosen === undefined ? fit : undefined;

  function shareOnScreen(): number {
    const first = whole.current?.firstElementChild;
    return fitted && first && whole.current ? (100 * first.clientHeight) / whole.current.clientHeight : share;
  }

  function keep(kept?: number): void {
    const { [name]: _, ...others } = preferences.peek().splits;
    prefer({ splits: kept === undefined ? others : { ...others, [name]: bounded(kept) } });
    setDragged(undefined);
  }

  function drag({ clientX, clientY }: PointerEvent): void {
    const box = whole.current?.getBoundingClientRect();
    if (!box || dragged === undefined) return;
    setDragged(100 * (direction === "row" ? (clientX - box.left) / box.width : (clientY - box.top) / box.height));
  }

  function side(which: SplitProps["fit"], size: number, content: ComponentChild): JSX.Element {
    return (
      <div
        class={fitted === which ? "stack fitted" : "stack"}
        style={fitted === which ? { maxHeight: `${size}%` } : { flex: `${size} 1 0` }}
      >
        {content}
      </div>
    );
  }

  return (
    <div ref={whole} class={`split ${direction}`}>
      {side("first", share, children[0])}
      <hr
        class="divider"
        tabIndex={0}
        aria-label={`Resize ${name}`}
        aria-orientation={direction === "row" ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(share)}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          setDragged(shareOnScreen());
        }}
        onPointerMove={drag}
        onLostPointerCapture={() => keep(share)}
        onDblClick={() => keep()}
        onKeyDown={({ key }) => key in KEY_STEPS && keep(shareOnScreen() + (KEY_STEPS[key] ?? 0))}
      />
      {side("second", 100 - share, children[1])}
    </div>
  );
}
