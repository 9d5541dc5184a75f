import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Report } from "../generated/types";
import { ProverClient } from "../prover/client";
import { type Inputs, inputs, progress } from "../state/verification";
import { DIALECTS, dialect, intsIn, setDialect, workspace } from "../state/workspace";

/** A verdict that is edited away sooner is not worth a second opinion. */
const PAUSE = 1500;

/** Offers the other dialect of JML, if the method is proved there. A Worker of its own asks, so that no edit waits. */
export function OtherDialect({ report, from }: { report: Report; from: Inputs }): JSX.Element | null {
  const other = dialect.value === "key" ? "openjml" : "key";
  const ints = intsIn(other);
  const isWanted = from === inputs.value && progress.value === undefined && workspace.value.exercise === undefined;
  const [proved, setProved] = useState<Report>();
  useEffect(() => {
    if (!isWanted) return;
    let client: ProverClient | undefined;
    const timer = setTimeout(() => {
      const own = new ProverClient();
      client = own;
      own
        .call("load", from.files, from.settings)
        .then(() => own.call("holdsInOtherDialect", report.id, ints))
        // Without an answer there is no offer.
        .catch(() => false)
        .then((holds) => {
          own.stop();
          if (holds) setProved(report);
        });
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      client?.stop();
    };
  }, [report, from, isWanted]);
  if (!isWanted || proved !== report) return null;
  return (
    <div class="callout open">
      <h3>Was this written for {DIALECTS[other]}?</h3>
      <p>
        It is proved as {DIALECTS[other]} reads JML{ints === report.ints ? "" : `, with ${ints} integers`}.{" "}
        <button type="button" class="small" onClick={() => setDialect(other)}>
          Read JML as in {DIALECTS[other]}
        </button>
      </p>
    </div>
  );
}
