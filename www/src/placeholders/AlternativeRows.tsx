import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { SweptDef } from "../generated/types";
import { inform } from "../state/notices";
import { Icon, IconButton } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import { adopt, alternativesOf, setAlternatives } from "./alternatives";
import { findingOn, isSweepCurrent, sweep } from "./sweep";

const VACUOUS = {
  contradictory: "It cannot hold, alone or with what is assumed beside it",
  trivial: "It always holds, so it promises nothing",
};

/** The field that is to get the focus once it is there. */
const awaited = signal<string | undefined>(undefined);

/** Adds one after the others, and selects its text for typing over. */
export function addAlternative(name: string, text: string): void {
  awaited.value = `${name} ${alternativesOf(name).length}`;
  setAlternatives(name, [...alternativesOf(name), text]);
}

export function adoptOrSay(defs: [string, string][]): boolean {
  const done = adopt(defs);
  if (!done) inform("Not every def could be adopted: it is locked, or the code around it has an error.");
  return done;
}

/** Whether a def works with some choice of the others, and what else is special about it. */
export function Marks({ def }: { def: SweptDef | undefined }): JSX.Element | null {
  if (!def || def.error || !sweep.value?.done) return null;
  return (
    <span class={`marks ${isSweepCurrent.value ? "" : "outdated"}`}>
      {def.vacuous && (
        <span class="tag stale" title={VACUOUS[def.vacuous]}>
          vacuous
        </span>
      )}
      <span class={def.works ? "proved" : "muted"}>
        <Icon name={def.works ? "proved" : "minus"} />{" "}
        {def.best ? `${def.best} that works` : def.works ? "works" : "never works"}
      </span>
    </span>
  );
}

/** `label` is the placeholder's own name, and `name` has its class too. */
export function AlternativeRows({ name, label }: { name: string; label: string }): JSX.Element {
  const texts = alternativesOf(name);
  function row(text: string, at: number): JSX.Element {
    const finding = findingOn(name, text);
    const which = `${at + 1} to ${label}`;
    function mounted(field: HTMLTextAreaElement | null): void {
      if (!field || awaited.peek() !== `${name} ${at}`) return;
      awaited.value = undefined;
      field.focus();
      field.select();
    }
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      addAlternative(name, text);
    }
    return (
      <div key={at} class="alternative">
        <span class="muted">or</span>
        <textarea
          ref={mounted}
          aria-label={`Alternative ${which}`}
          aria-invalid={Boolean(finding?.error)}
          title="Enter adds another"
          rows={text.split("\n").length}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          value={text}
          onInput={(event) => setAlternatives(name, texts.with(at, event.currentTarget.value))}
          onKeyDown={onKeyDown}
        />
        <span class="actions">
          <IconButton
            icon="swap"
            label={`Adopt alternative ${which}`}
            disabled={!text.trim() || Boolean(finding?.error)}
            onClick={() => adoptOrSay([[name, text]])}
          />
          <IconButton
            icon="close"
            label={`Remove alternative ${which}`}
            onClick={() => setAlternatives(name, texts.toSpliced(at, 1))}
          />
        </span>
        {finding?.error && (
          <p class="fault">
            <Prose text={finding.error} />
          </p>
        )}
        <Marks def={finding} />
      </div>
    );
  }
  return <>{texts.map(row)}</>;
}
