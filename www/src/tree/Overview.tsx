import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { showPane } from "../shell/panes";
import { selectedNode } from "../state/proof";
import { IconButton } from "../widgets/Icon";
import { draw, HEIGHT, nearestNode, ORIGINS, STROKES, WIDTH } from "./drawing";
import { goTo } from "./navigation";
import { ORIGIN_NAMES, type Origin, type ProofShape } from "./shape";

/** The top left corner of what is in view, and the magnification. */
interface Camera {
  x: number;
  y: number;
  zoom: number;
}

const WHOLE: Camera = { x: 0, y: 0, zoom: 1 };
const ZOOM_STEP = 1.6;
const MOST_ZOOM = 500;
/** A pointer that moves fewer pixels than this has clicked. */
const CLICK_SLACK = 4;

function within({ x, y, zoom }: Camera): Camera {
  const bound = (start: number, size: number): number => Math.max(0, Math.min(start, size - size / zoom));
  return { x: bound(x, WIDTH), y: bound(y, HEIGHT), zoom };
}

function Stroke({ kind, d }: { kind: Origin; d: string }): JSX.Element {
  return <path data-origin={kind} d={d} stroke-width={STROKES[kind].width} stroke-dasharray={STROKES[kind].dashes} />;
}

export function Overview({ shape }: { shape: ProofShape }): JSX.Element {
  const drawing = useMemo(() => draw(shape), [shape]);
  const [camera, setCamera] = useState(WHOLE);
  const grabbed = useRef<{ x: number; y: number; clientX: number; clientY: number } | undefined>(undefined);
  const [width, height] = [WIDTH / camera.zoom, HEIGHT / camera.zoom];
  const selected = { x: drawing.x[selectedNode.value] ?? 0, y: drawing.y[selectedNode.value] ?? 0 };

  function pointOf({ currentTarget, clientX, clientY }: MouseEvent): { x: number; y: number } {
    const box = (currentTarget as Element).getBoundingClientRect();
    return {
      x: camera.x + (width * (clientX - box.left)) / box.width,
      y: camera.y + (height * (clientY - box.top)) / box.height,
    };
  }

  function zoomBy(factor: number, { x, y } = { x: camera.x + width / 2, y: camera.y + height / 2 }): void {
    const zoom = Math.max(1, Math.min(MOST_ZOOM, camera.zoom * factor));
    const shrink = camera.zoom / zoom;
    setCamera(within({ x: x - (x - camera.x) * shrink, y: y - (y - camera.y) * shrink, zoom }));
  }

  const pan = (x: number, y: number): void => setCamera(within({ ...camera, x: camera.x + x, y: camera.y + y }));
  const keys: Record<string, () => void> = {
    "+": () => zoomBy(ZOOM_STEP),
    "=": () => zoomBy(ZOOM_STEP),
    "-": () => zoomBy(1 / ZOOM_STEP),
    "0": () => setCamera(WHOLE),
    ArrowLeft: () => pan(-width / 8, 0),
    ArrowRight: () => pan(width / 8, 0),
    ArrowUp: () => pan(0, -height / 8),
    ArrowDown: () => pan(0, height / 8),
  };

  return (
    <div class="overview">
      <svg
        role="img"
        aria-label="The shape of the proof. Plus and minus zoom, and the arrow keys move."
        tabindex={0}
        viewBox={`${camera.x} ${camera.y} ${width} ${height}`}
        preserveAspectRatio="none"
        onKeyDown={(event) => keys[event.key]?.()}
        onWheel={(event) => {
          event.preventDefault();
          zoomBy(Math.exp(-event.deltaY / 300), pointOf(event));
        }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          grabbed.current = { ...pointOf(event), clientX: event.clientX, clientY: event.clientY };
        }}
        onPointerMove={(event) => {
          if (grabbed.current) pan(grabbed.current.x - pointOf(event).x, grabbed.current.y - pointOf(event).y);
        }}
        onPointerUp={({ clientX, clientY }) => {
          const start = grabbed.current;
          if (start && Math.hypot(clientX - start.clientX, clientY - start.clientY) < CLICK_SLACK) {
            goTo(nearestNode(drawing, start.x, start.y));
            showPane("proof");
          }
        }}
        onLostPointerCapture={() => {
          grabbed.current = undefined;
        }}
      >
        <path class="here" d={`M${selected.x} ${selected.y}h0.001`} />
        {ORIGINS.map((kind) => (
          <Stroke key={kind} kind={kind} d={drawing.paths[kind]} />
        ))}
      </svg>
      <div class="legend">
        {ORIGINS.map((kind) => (
          <span key={kind}>
            <svg viewBox="0 0 20 12" aria-hidden="true">
              <Stroke kind={kind} d={kind === "open" ? "M12 6h0.01" : "M2 6h16"} />
            </svg>
            {ORIGIN_NAMES[kind]}
          </span>
        ))}
        <span class="spacer" />
        <span>
          <IconButton
            icon="plus"
            label="Zoom in"
            onClick={() => zoomBy(ZOOM_STEP, camera.zoom === 1 ? selected : undefined)}
          />
          <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
          <IconButton icon="fit" label="Show all" onClick={() => setCamera(WHOLE)} />
        </span>
      </div>
    </div>
  );
}
