// A proof's shape as a few paths, one for each origin, however many nodes it has.

import { isOpenGoal, ORIGIN_NAMES, type Origin, origin, type ProofShape } from "./shape";

export const WIDTH = 1000;
export const HEIGHT = 700;
export const MARGIN = 45;

export interface Drawing {
  x: Float32Array;
  y: Float32Array;
  /** Each step is the stroke below its node. An open goal is a dot. */
  paths: Record<Origin, string>;
}

/** Stroke widths and dashes tell the origins apart without their colours, which are for the exported file. */
export const STROKES: Record<Origin, { width: number; dashes?: string; colour: string }> = {
  reused: { width: 1.5, colour: "#7b8190" },
  new: { width: 3.5, colour: "#3b54c8" },
  manual: { width: 3.5, dashes: "1 6", colour: "#1b1e26" },
  open: { width: 11, colour: "#b3590a" },
};

export function draw(shape: ProofShape): Drawing {
  const count = shape.nodes.length;
  const x = new Float32Array(count);
  const y = new Float32Array(count);
  let leaves = 0;
  let deepest = 0;
  for (let node = 0; node < count; node++) {
    y[node] = (y[shape.parent(node) ?? -1] ?? -1) + 1;
    deepest = Math.max(deepest, y[node] ?? 0);
    if (shape.end(node) === node + 1) x[node] = leaves++;
  }
  for (let node = count - 1; node >= 0; node--) {
    if (shape.end(node) > node + 1) x[node] = ((x[node + 1] ?? 0) + (x[shape.children(node).at(-1) ?? 0] ?? 0)) / 2;
  }
  const step = (HEIGHT - 2 * MARGIN) / (deepest + 1);
  for (let node = 0; node < count; node++) {
    x[node] = MARGIN + (((x[node] ?? 0) + 0.5) * (WIDTH - 2 * MARGIN)) / leaves;
    y[node] = MARGIN + (y[node] ?? 0) * step;
  }

  const paths = { reused: "", new: "", manual: "", open: "" };
  const number = (value = 0): number => Math.round(value * 100) / 100;
  let top = 0;
  shape.nodes.forEach((here, node) => {
    const kind = origin(here);
    const [below] = shape.children(node);
    const next = shape.nodes[node + 1];
    if (next && below !== undefined && !shape.startsBranch(below) && origin(next) === kind) return;
    paths[kind] += `M${number(x[node])} ${number(y[top])}V${number((y[node] ?? 0) + (isOpenGoal(here) ? 0.01 : step))}`;
    if (below !== undefined && shape.startsBranch(below)) {
      paths[kind] += `M${number(x[below])} ${number(y[below])}H${number(x[shape.children(node).at(-1) ?? 0])}`;
    }
    top = node + 1;
  });
  return { x, y, paths };
}

export function nearestNode({ x, y }: Drawing, atX: number, atY: number): number {
  let nearest = 0;
  let least = Number.POSITIVE_INFINITY;
  x.forEach((nodeX, node) => {
    const distance = (nodeX - atX) ** 2 + ((y[node] ?? 0) - atY) ** 2;
    if (distance < least) [nearest, least] = [node, distance];
  });
  return nearest;
}

export const ORIGINS: Origin[] = ["reused", "new", "manual", "open"];

export function toSvg(shape: ProofShape): string {
  const { paths } = draw(shape);
  const parts = ORIGINS.map((kind, at) => {
    const { width, dashes, colour } = STROKES[kind];
    const left = MARGIN + 130 * at;
    const sample = kind === "open" ? `M${left + 14} ${HEIGHT + 10}h0.01` : `M${left} ${HEIGHT + 10}h24`;
    const stroke = `stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes ?? "none"}"`;
    return `<path d="${paths[kind]}${sample}" fill="none" ${stroke}/>
<text x="${left + 32}" y="${HEIGHT + 15}">${ORIGIN_NAMES[kind]}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT + 40}" stroke-linecap="round" font-family="sans-serif" font-size="16">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
