import { computed } from "@preact/signals";
import { Component, type JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ObligationHeader } from "../generated/types";
import { Slot } from "../shell/Slot";
import { slots } from "../shell/slots";
import { preferences } from "../state/preferences";
import { reveal, selectObligation } from "../state/proof";
import {
  accepted,
  hasErrors,
  isCheck,
  isCurrent,
  type Outcome,
  obligations,
  outcomes,
  progress,
  selectedObligation,
  stop,
  stopped,
  verifyAgain,
} from "../state/verification";
import { Icon } from "../widgets/Icon";
import { roveFocus } from "../widgets/Menu";
import { Assumptions } from "./Assumptions";
import { Badge, IntegerTag, ReuseBar, StandingText } from "./Badge";
import { StraySteps } from "./StraySteps";
import { standing } from "./standing";
import { verdictOf } from "./status";
import "./verdicts.css";

/** `Account.update(int)#0` without its number. */
export function signature(id: string): string {
  return id.replace(/#[^#]*$/, "");
}

/** The signatures that several obligations or checks share. */
const ambiguous = computed(() => {
  const seen = new Set<string>();
  return new Set(obligations.value.map(({ id }) => signature(id)).filter((name) => seen.has(name) || !seen.add(name)));
});

interface RowProps {
  header: ObligationHeader;
  titled: boolean;
  outcome: Outcome | undefined;
  current: boolean;
  selected: boolean;
}

/** A class, to skip the rows that a new verdict leaves as they are. */
class Row extends Component<RowProps> {
  override shouldComponentUpdate(next: RowProps): boolean {
    return (Object.keys(next) as (keyof RowProps)[]).some((key) => next[key] !== this.props[key]);
  }

  render(): JSX.Element {
    const { header, titled, outcome, current, selected } = this.props;
    const report = outcome?.report;
    const doubts = [
      report?.assumes.length && "assumes unproved contracts",
      report?.trusts.length && "rests on something taken on trust",
      report?.warnings.length && "has a warning",
    ];
    const hook = { [isCheck(header) ? "data-check" : "data-obligation"]: `${header.class}.${header.method}` };
    const doubt = doubts.filter(Boolean).join(", ");
    return (
      <button
        type="button"
        role="option"
        class="obligation"
        aria-selected={selected}
        tabIndex={selected ? 0 : -1}
        {...hook}
        data-verdict={current ? verdictOf(outcome) : "pending"}
        onClick={() => {
          selectObligation(header.id);
          reveal(header.place, accepted.peek()?.inputs.revision ?? 0, false);
        }}
      >
        <Badge status={verdictOf(outcome)} />
        <span class="obligation-name" title={`${header.id} ${header.title}`}>
          <span class="muted">{header.class}.</span>
          {header.method}
          {titled && (
            <span class="obligation-title"> {header.title.replaceAll("`", "") || header.id.match(/#.*$/)}</span>
          )}
        </span>
        {doubt && (
          <span class="open" role="img" aria-label={doubt} title={doubt}>
            <Icon name="warning" />
          </span>
        )}
        {report?.partial.reused && (
          <span class="obligation-reuse" title={`${report.work.reused_steps} of ${report.steps} steps were reused`}>
            reused <ReuseBar report={report} />
          </span>
        )}
        {isCheck(header) && <span class="tag">check</span>}
        {report?.verdict === "proved" && report.if_it_ends && <span class="tag">if it ends</span>}
        {report && <IntegerTag ints={report.ints} />}
        {outcome && !current && <span class="unseen">out of date</span>}
      </button>
    );
  }
}

function Summary(): JSX.Element {
  const work = progress.value;
  if (stopped.value) {
    return (
      <>
        <span class="muted">Stopped</span>
        <button type="button" class="small" onClick={verifyAgain}>
          Resume
        </button>
      </>
    );
  }
  if (work) {
    return (
      <span class="working">
        <progress aria-label="Proving" max={work.total || 1} value={work.done || undefined} />
        <span class="muted">{work.total > 0 ? `${work.done} of ${work.total}` : "Starting"}</span>
        <button type="button" class="small" onClick={stop}>
          Stop
        </button>
      </span>
    );
  }
  if (hasErrors.value) return <span class="tag stale">{accepted.value ? "out of date" : "not checked"}</span>;
  return <StandingText standing={standing.value} />;
}

export function ObligationPane(): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const selected = selectedObligation.value?.id;
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (!list.current || !row) return;
    // `scrollIntoView` would also scroll a page that embeds this one.
    const least = row.offsetTop + row.offsetHeight - list.current.clientHeight;
    list.current.scrollTop = Math.min(row.offsetTop, Math.max(list.current.scrollTop, least));
  }, [selected, preferences.value.largeType]);
  return (
    <section class="pane" aria-label="Obligations">
      <Slot views={slots.aboveObligations} />
      <div class="pane-head">
        <h2>Obligations</h2>
        <span class="spacer" />
        <Summary />
      </div>
      <StraySteps />
      {obligations.value.length > 0 ? (
        <div ref={list} class="pane-body">
          <div role="listbox" aria-label="Obligations" onKeyDown={(event) => roveFocus(event)?.click()}>
            {obligations.value.map((header) => (
              <Row
                key={header.id}
                header={header}
                titled={ambiguous.value.has(signature(header.id)) || header.kind !== "contract"}
                outcome={outcomes.value.get(header.id)}
                current={isCurrent(outcomes.value.get(header.id))}
                selected={header.id === selected}
              />
            ))}
          </div>
          <Assumptions />
          {obligations.value.every(isCheck) && (
            <p class="list-heading">
              A check does not say that a result is right. For that, give the method a contract.
            </p>
          )}
        </div>
      ) : (
        <p class="empty">
          {hasErrors.value && "Mend the errors in the code first."}
          {!hasErrors.value && accepted.value && "Nothing to prove yet. Give a method a JML contract."}
        </p>
      )}
    </section>
  );
}
