// Bar charts, styled by attributes alone, so that the same drawing serves the page and a file.

import { type JSX, render } from "preact";

export interface Bar {
  label: string;
  colour: string;
  /** Drawn solid, and the rest of `value` pale. */
  part: number;
  value: number;
}

export interface ChartData {
  title: string;
  /** What the solid part of a bar is. */
  note: string;
  groups: { label: string; bars: Bar[] }[];
}

const WIDTH = 440;
const LABELS = 150;
const NUMBERS = 50;
const ROW = 15;
const HEAD = 38;

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
}

function heightOf({ groups }: ChartData): number {
  return HEAD + groups.reduce((sum, group) => sum + (group.bars.length + (group.label ? 1.5 : 0.3)) * ROW, 0);
}

function Drawing({ chart }: { chart: ChartData }): JSX.Element {
  const longest = Math.max(...chart.groups.flatMap((group) => group.bars.map((bar) => bar.value)));
  const scale = longest > 0 ? (WIDTH - LABELS - NUMBERS) / longest : 0;
  let y = HEAD;
  const nextRow = (rows: number): string => {
    y += rows * ROW;
    return `translate(0 ${y})`;
  };
  return (
    <g font-size="11">
      <text y="13" font-size="13" font-weight="600">
        {chart.title}
      </text>
      <text y="28" opacity="0.8">
        {chart.note}
      </text>
      {chart.groups.map((group, at) => (
        <g key={at}>
          <text transform={nextRow(group.label ? 1.5 : 0.3)} y="-4" font-weight="600">
            {group.label}
          </text>
          {group.bars.map(({ label, colour, part, value }, at) => (
            <g key={at} transform={nextRow(1)}>
              <text x={LABELS - 8} y="-4" text-anchor="end">
                {label.length > 24 ? `${label.slice(0, 23)}…` : label}
              </text>
              <rect x={LABELS} y={2 - ROW} width={value * scale} height={ROW - 4} fill={colour} opacity="0.4" />
              <rect x={LABELS} y={2 - ROW} width={Math.min(part, value) * scale} height={ROW - 4} fill={colour} />
              <text x={LABELS + value * scale + 5} y="-4">
                {figure(value)}
              </text>
            </g>
          ))}
        </g>
      ))}
    </g>
  );
}

export function Chart({ chart }: { chart: ChartData }): JSX.Element {
  return (
    <svg
      class="chart"
      fill="currentColor"
      viewBox={`0 0 ${WIDTH} ${heightOf(chart)}`}
      role="img"
      aria-label={chart.title}
    >
      <Drawing chart={chart} />
    </svg>
  );
}

/** The charts in two columns, dark on white. */
export function chartsAsSvg(charts: ChartData[]): string {
  const margin = 20;
  const bottoms = [margin, margin];
  const drawings = charts.map((chart, at) => {
    const top = bottoms[at % 2] ?? 0;
    bottoms[at % 2] = top + heightOf(chart) + margin;
    return (
      <g key={at} transform={`translate(${margin + (at % 2) * (WIDTH + margin)} ${top})`}>
        <Drawing chart={chart} />
      </g>
    );
  });
  const [width, height] = [2 * WIDTH + 3 * margin, Math.max(...bottoms)];
  const holder = document.createElement("div");
  render(
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fill="#1b1e26" font-family="sans-serif">
      <title>Proof effort for a family of versions</title>
      <rect width={width} height={height} fill="#fff" />
      {drawings}
    </svg>,
    holder,
  );
  return new XMLSerializer().serializeToString(holder.firstElementChild ?? holder);
}
