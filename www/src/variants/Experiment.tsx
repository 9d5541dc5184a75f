import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Comparison, Cost, Measurement, Series, Size } from "../generated/types";
import { ProverClient } from "../prover/client";
import { sentence } from "../state/notices";
import { isCheck, obligations, selectedObligation } from "../state/verification";
import { dialect, workspace } from "../state/workspace";
import { IntegerTag } from "../verdicts/Badge";
import { Prose } from "../widgets/Prose";
import { Tabs } from "../widgets/Tabs";
import { download } from "../widgets/transfer";
import { Chart, type ChartData, chartsAsSvg, figure } from "./Chart";

type Unit = keyof Cost;

const UNITS: Record<Unit, string> = { steps: "steps", solver_steps: "solver steps", ms: "milliseconds" };
/** For the series in their order. They read on light and dark paper. */
const COLOURS = ["#80879a", "#b08a3e", "#2f9aa6", "#5c70e0"];
const RUNS = 5;

function chartsOf({ series }: Comparison, unit: Unit): ChartData[] {
  const colour = (of: Series): string => COLOURS[series.indexOf(of)] ?? "currentColor";
  const byVersion = (bar: (row: Measurement) => [number, number]): ChartData["groups"] =>
    (series[0]?.rows ?? []).map(({ version }, at) => ({
      label: version,
      bars: series.flatMap((each) =>
        each.rows
          .slice(at, at + 1)
          .map((row) => ({ label: each.title, colour: colour(each), part: bar(row)[0], value: bar(row)[1] })),
      ),
    }));
  const totals = series.map((each) => ({
    label: each.title,
    colour: colour(each),
    part: each.rows.reduce((sum, row) => sum + row.invested[unit], 0),
    value: each.total[unit],
  }));
  const shares = series.map((each) => {
    const sum = (count: (row: Measurement) => number): number => each.rows.reduce((sum, row) => sum + count(row), 0);
    const share =
      (100 * sum((row) => row.reused_steps)) /
      Math.max(
        1,
        sum((row) => row.full.steps),
      );
    return { label: each.title, colour: colour(each), part: share, value: share };
  });
  const invested = "Solid: building partial proofs. Pale: the rest.";
  return [
    { title: `All versions, in ${UNITS[unit]}`, note: invested, groups: [{ label: "", bars: totals }] },
    {
      title: "Steps reused, in percent",
      note: "Steps that came from an earlier proof, over all versions.",
      groups: [{ label: "", bars: shares }],
    },
    {
      title: `Each version, in ${UNITS[unit]}`,
      note: invested,
      groups: byVersion((row) => [row.invested[unit], row.spent[unit]]),
    },
    {
      title: `Amortised, in ${UNITS[unit]}`,
      note: "Solid: an equal share of the partial proofs. Pale: the rest.",
      groups: byVersion((row) => [row.amortised[unit] - row.spent[unit] + row.invested[unit], row.amortised[unit]]),
    },
  ];
}

function size({ steps, branches }: Size): string {
  return `${figure(steps)} (${branches})`;
}

function percent(part: number, whole: number): string {
  return whole > 0 ? `${Math.round((100 * part) / whole)}%` : "";
}

function Figures({ comparison, unit }: { comparison: Comparison; unit: Unit }): JSX.Element {
  const columns: [string, (row: Measurement) => string][] = [
    ["Obligations proved", (row) => `${row.proved} of ${row.obligations}`],
    ["Partial", (row) => size(row.partial)],
    ["Rest", (row) => size(row.rest)],
    ["Full", (row) => size(row.full)],
    ["Reused", (row) => percent(row.reused_steps, row.full.steps)],
    ["Execution", (row) => percent(row.execution_steps, row.full.steps)],
    ["Solver steps", (row) => figure(row.spent.solver_steps)],
    ["ms", (row) => figure(row.spent.ms)],
    [`Amortised ${UNITS[unit]}`, (row) => figure(row.amortised[unit])],
  ];
  const baseline = comparison.series[0]?.total[unit] ?? 0;
  return (
    <div class="scrolls" tabIndex={0}>
      <table class="grid figures">
        <thead>
          <tr>
            <th scope="col">Version</th>
            {columns.map(([title]) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        {comparison.series.map(({ title, rows, total }) => (
          <tbody key={title}>
            <tr class="series">
              <th scope="rowgroup" colSpan={columns.length + 1}>
                {title}{" "}
                <span class="muted">
                  {figure(total[unit])} {UNITS[unit]} in all{baseline > 0 && `, ${percent(total[unit], baseline)}`}
                </span>
              </th>
            </tr>
            {rows.map((row, at) => (
              <tr key={at}>
                <th scope="row">{row.version}</th>
                {columns.map(([title, cell]) => (
                  <td key={title}>{cell(row)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

/** That a concrete proof breaks is no news, so only the abstract series are listed. */
function Breaks({ comparison }: { comparison: Comparison }): JSX.Element {
  const lines = comparison.series
    .filter(({ form }) => form !== "concrete")
    .flatMap(({ title, rows }) => rows.flatMap((row) => row.broken.map((why) => `${title}, ${row.version}, ${why}`)));
  return (
    <details hidden={lines.length === 0}>
      <summary>Why some partial proofs were not reused</summary>
      {lines.map((line) => (
        <p key={line}>
          <Prose text={line} />
        </p>
      ))}
    </details>
  );
}

export function Experiment(): JSX.Element {
  const { name, variants, settings } = workspace.peek();
  const measured = obligations.value.filter((header) => !isCheck(header));
  const [only, setOnly] = useState(measured.find((header) => header === selectedObligation.peek())?.id ?? "");
  const [unit, setUnit] = useState<Unit>("steps");
  const [result, setResult] = useState<[Comparison, string] | string>();
  useEffect(() => {
    const client = new ProverClient();
    // Leaving the view stops it.
    client.patience = 3_600_000;
    let wanted = true;
    setResult(undefined);
    void client
      .call("compare", { versions: variants, settings, jml: dialect.peek(), only: only ? [only] : [], runs: RUNS })
      .catch(sentence)
      .then((answer) => wanted && setResult(answer));
    return () => {
      wanted = false;
      client.stop();
    };
  }, [only]);
  const [comparison, csv = ""] = Array.isArray(result) ? result : [];
  const charts = comparison ? chartsOf(comparison, unit) : [];
  const unproved = comparison?.series.some(({ rows }) => rows.some((row) => row.proved < row.obligations));

  return (
    <>
      <p class="muted">
        Each variant is rewritten with concrete, partly abstract (a concrete <code>assignable</code>) and fully abstract
        contracts, and the family is proved in order, without steps made by hand. Checks are left out: the matrix has
        them. <IntegerTag ints={settings.ints} />
      </p>
      <div class="controls">
        <select aria-label="What to prove" value={only} onChange={(event) => setOnly(event.currentTarget.value)}>
          <option value="">All obligations</option>
          {measured.map(({ id }) => (
            <option key={id}>{id}</option>
          ))}
        </select>
        <Tabs<Unit>
          compact
          label="Unit"
          tabs={Object.entries(UNITS) as [Unit, string][]}
          current={unit}
          choose={setUnit}
        />
        <span class="spacer" />
        <button type="button" disabled={!comparison} onClick={() => download(`${name}.csv`, csv, "text/csv")}>
          Export CSV
        </button>
        <button
          type="button"
          disabled={!comparison}
          onClick={() => download(`${name}.svg`, chartsAsSvg(charts), "image/svg+xml")}
        >
          Export SVG
        </button>
      </div>
      {result === undefined && <progress aria-label="Running the experiment" />}
      {typeof result === "string" && (
        <p class="callout refuted" role="alert">
          <Prose text={result} />
        </p>
      )}
      {unproved && (
        <p class="callout">Not everything is proved, so some of these figures are those of failed attempts.</p>
      )}
      {comparison && (
        <>
          <div class="charts">
            {charts.map((chart) => (
              <Chart key={chart.title} chart={chart} />
            ))}
          </div>
          <Figures comparison={comparison} unit={unit} />
          <Breaks comparison={comparison} />
          <p class="muted">
            Sizes are steps, with branches in brackets. A goal closes in one step however hard it is, so look at the
            solver's steps and the time too. Times are medians of {RUNS} runs, on a clock that the browser coarsens.
          </p>
        </>
      )}
    </>
  );
}
