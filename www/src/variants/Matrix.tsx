import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Assumption, Document, Report } from "../generated/types";
import { nameOf } from "../placeholders/alternatives";
import { defIn } from "../placeholders/defText";
import { Interruption, ProverClient } from "../prover/client";
import { showPane } from "../shell/panes";
import { sentence } from "../state/notices";
import { CHECK_SUFFIX, withChecks } from "../state/verification";
import { dialect, isStrict, workspace } from "../state/workspace";
import { Badge, IntegerTag, ReuseBar, StandingText } from "../verdicts/Badge";
import { standingOf } from "../verdicts/standing";
import { Icon } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import { showVariant } from "./edits";

const SHOWN_DEFS = 3;

interface Column {
  /** An obligation is listed before its report is there. */
  reports: Map<string, Report | undefined>;
  assumptions: Assumption[];
  /** Their texts, by `Class.name`. */
  defs: Map<string, string>;
  failure?: string;
}

/** One workspace proves the variants in order, so that each reuses what those before it left. */
async function proveAll(client: ProverClient, document: Document, show: (columns: Column[]) => void): Promise<void> {
  const columns: Column[] = [];
  client.patience *= document.settings.effort;
  for (const { files, scripts } of document.variants) {
    const column: Column = { reports: new Map(), assumptions: [], defs: new Map() };
    columns.push(column);
    try {
      const outline = await client.call("load", files, { ...document.settings, jml: dialect.peek() });
      const error = outline.diagnostics.find(({ severity }) => severity === "error");
      if (error) column.failure = `${error.file}, line ${error.line}: ${error.message}`;
      await client.call("setScripts", scripts);
      column.assumptions = outline.assumptions;
      for (const entry of outline.placeholders) column.defs.set(nameOf(entry), defIn(files, entry) ?? "no def");
      for (const { id } of withChecks(outline)) column.reports.set(id, undefined);
      for (const { id } of withChecks(outline)) {
        column.reports.set(id, await client.call("prove", id));
        show([...columns]);
      }
    } catch (error) {
      if (error instanceof Interruption && error.kind === "stopped") return;
      column.failure = sentence(error);
    }
    show([...columns]);
  }
}

function Cell({ report, open }: { report: Report; open(): void }): JSX.Element {
  const { reused_steps } = report.work;
  const assumed = new Set([...report.assumes, ...report.trusts.map(({ id }) => id)]);
  const doubt = report.warnings[0]?.message ?? (assumed.size > 0 ? `assumes ${[...assumed].join(", ")}` : "");
  return (
    <button
      type="button"
      class="quiet cell"
      title={report.partial.broken ?? `${reused_steps} of ${report.steps} steps were reused`}
      onClick={open}
    >
      <span>
        <Badge status={report.verdict} />{" "}
        {doubt && (
          <span role="img" aria-label={doubt} title={doubt}>
            <Icon name="warning" />
          </span>
        )}
      </span>
      <span class="muted">
        <ReuseBar report={report} /> {Math.round((100 * reused_steps) / Math.max(1, report.steps))}% reused
      </span>
    </button>
  );
}

function Total({ column }: { column: Column | undefined }): JSX.Element | null {
  if (!column || column.failure) return null;
  const statuses = [...column.reports.values()].map((report) => report?.verdict ?? "pending");
  return <StandingText standing={standingOf(statuses, column.assumptions, isStrict.peek())} />;
}

/** The first few defs of a variant that tell it from some other. */
function Defs({ column, columns }: { column: Column | undefined; columns: Column[] }): JSX.Element {
  const telling = [...(column?.defs ?? [])].filter(([name, text]) =>
    columns.some(({ defs }) => defs.has(name) && defs.get(name) !== text),
  );
  return (
    <>
      {telling.slice(0, SHOWN_DEFS).map(([name, text]) => (
        <code key={name} class="telling" title={`${name} = ${text}`}>
          {name.split(".").at(-1)} = {text}
        </code>
      ))}
    </>
  );
}

export function Matrix({ close }: { close(): void }): JSX.Element {
  const [document] = useState(workspace.peek());
  const [columns, setColumns] = useState<Column[]>([]);
  useEffect(() => {
    const client = new ProverClient();
    void proveAll(client, document, setColumns);
    return () => client.stop();
  }, []);
  const ids = [...new Set(columns.flatMap((column) => [...column.reports.keys()]))];

  function cell(id: string, at: number): JSX.Element {
    const column = columns[at];
    const report = column?.reports.get(id);
    function open(): void {
      close();
      showVariant(at, id);
      showPane("proof");
    }
    if (report) return <Cell report={report} open={open} />;
    if (column?.failure) return <span class="muted">not checked</span>;
    return column && !column.reports.has(id) ? <span class="muted">absent</span> : <Badge status="pending" />;
  }

  return (
    <>
      <p class="muted">
        The variants are proved from left to right, and each reuses the partial proofs and the closed goals of those
        before it. A step counts as reused if it came from an earlier proof. A cell opens its proof.{" "}
        <IntegerTag ints={document.settings.ints} />
      </p>
      <div class="scrolls" tabIndex={0}>
        <table class="grid matrix">
          <thead>
            <tr>
              <th scope="col">Obligation</th>
              {document.variants.map(({ name }, at) => (
                <th key={at} scope="col">
                  <div>{name}</div>
                  <Defs column={columns[at]} columns={columns} />
                  <Total column={columns[at]} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ids.map((id) => (
              <tr key={id}>
                <th scope="row">
                  <code>
                    {id
                      .replace(/#(0|check)$/, "")
                      .split(/(?<=[.(,])/)
                      .flatMap((piece, at) => [piece, <wbr key={at} />])}
                  </code>{" "}
                  {CHECK_SUFFIX.test(id) && <span class="tag">check</span>}
                </th>
                {document.variants.map((_, at) => (
                  <td key={at}>{cell(id, at)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {columns.map(
        ({ failure }, at) =>
          failure && (
            <p key={at} class="callout refuted">
              <strong>{document.variants[at]?.name}:</strong> <Prose text={failure} />
            </p>
          ),
      )}
    </>
  );
}
