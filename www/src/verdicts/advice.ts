// What to do about a verdict that is not "proved": a clause to fill in, and the place in the reference.

import type { ObligationHeader, Place, Report } from "../generated/types";

export interface Template {
  keyword: string;
  /** What stands in the clause until the user types over it. */
  filler: string;
  /** The loop or the method's name. */
  at: Pick<Place, "file" | "line" | "column">;
  isOfLoop: boolean;
}

export interface Advice {
  text: string;
  /** A section of the reference. */
  section: string;
  template?: Template;
}

/** The note on a step that takes what a specification allows, in place of what the code does. */
export const SUPPOSITION = /^the (loop invariant|contract of .*) allows/;

function ofLoop(keyword: string, filler: string, at: Template["at"] | null | undefined): Template | undefined {
  return at ? { keyword, filler, at, isOfLoop: true } : undefined;
}

function ofMethod(keyword: string, filler: string, at: Place | null | undefined): Template | undefined {
  return at ? { keyword, filler, at, isOfLoop: false } : undefined;
}

/** For what the prover says, in the order of trial. */
const TOPICS: [RegExp, string, string][] = [
  [/has no def/, "jml.md#placeholders", "Give the placeholder a def."],
  [/not supported/, "language.md#not-supported", "Write that part in another way, or move it behind a contract."],
  [/is unspecified/, "jml.md#quantifiers", "Guard the clause, so that it has a value on every input."],
  [/`decreases`|`measured_by`/, "jml.md#termination", "Find a number that gets smaller each time, and stays above −1."],
  [/loop invariant|loop_invariant/, "jml.md#loop-invariants", "Compare the invariant with the state in each round."],
  [/overflow|Java's range/, "jml.md#overflow", "Bound the inputs in a `requires`, or compute in another order."],
  [/assignable|frame|pure/, "jml.md#frames", "List what is written in `assignable`, or do not write it."],
  [/null/i, "jml.md#null", "Rule out `null`, or allow for it."],
  [/invariant/, "jml.md#class-invariants", "See what the class invariant says of these fields."],
  [/precondition/, "jml.md#calls", "Make sure of the callee's precondition before the call."],
  [/Exception|throw/, "jml.md#exceptions", "Rule out this input with a `requires`, or handle it in the code."],
];

function forMissingClause({ reason, problems }: Report, own: Place | null | undefined): Advice | undefined {
  const [, file = "", line, column] = reason?.match(/a loop \((.*?):(\d+):(\d+)\) has no `loop_invariant`/) ?? [];
  const saying = (words: string): Place | null | undefined =>
    problems.find(({ message }) => message.includes(words))?.place;
  const bare = line ? { file, line: Number(line), column: Number(column) } : saying("no `loop_invariant`");
  if (bare) {
    const text = "Say what holds each time that the loop's condition is tested.";
    return { text, section: "jml.md#loop-invariants", template: ofLoop("loop_invariant", "true", bare) };
  }
  const endless = saying("has no `decreases`");
  if (endless) {
    const text = "Name a number that gets smaller in each round, and is never negative.";
    return { text, section: "jml.md#termination", template: ofLoop("decreases", "0", endless) };
  }
  if (!saying("needs `measured_by`")) return;
  const text = "Name a number that gets smaller in each recursive call, and is never negative.";
  return { text, section: "jml.md#termination", template: ofMethod("measured_by", "0", own) };
}

function forWeakClause({ counterexample }: Report, headers: ObligationHeader[]): Advice | undefined {
  const step = counterexample?.path.findLast(({ note }) => SUPPOSITION.test(note ?? ""));
  if (!step || counterexample?.kind === "code") return;
  if (counterexample?.kind === "weak-invariant") {
    const text = "Add to the invariant what rules out this state: usually what the rounds so far have achieved.";
    return { text, section: "jml.md#loop-invariants", template: ofLoop("loop_invariant", "true", step.place) };
  }
  const name = counterexample?.summary.match(/that of [^`]*`([^`]*)`/)?.[1];
  const [callee, other] = headers.filter(({ method, kind }) => method === name && kind === "contract");
  const text = `Make the contract of ${name ? `\`${name}\`` : "the callee"} promise more, or allow fewer writes.`;
  return { text, section: "jml.md#calls", template: ofMethod("ensures", "true", other ? undefined : callee?.place) };
}

/** `headers` are all the obligations and checks. */
export function adviceFor(report: Report, headers: ObligationHeader[]): Advice {
  const own = headers.find(({ id }) => id === report.id);
  const { counterexample, reason } = report;
  const specific = counterexample ? forWeakClause(report, headers) : forMissingClause(report, own?.place);
  if (specific) return specific;
  const words = counterexample ? `${counterexample.summary.split(": ")[0]} ${counterexample.problem.message}` : reason;
  const isAboutResult = counterexample?.problem.message.startsWith("the postcondition");
  const [, section, text] = (!isAboutResult && TOPICS.find(([pattern]) => pattern.test(words ?? ""))) || [];
  const hasContract = headers.some(({ kind, place }) => kind === "contract" && sameLine(place, own?.place));
  const lacksPrecondition = counterexample?.kind === "code" && !hasContract && own?.title !== "implicit constructor";
  const template = lacksPrecondition && own?.id.includes("(") ? ofMethod("requires", "true", own.place) : undefined;
  if (section && text) return { section, text, template };
  return counterexample
    ? { text: "Step through the run, and see where it parts from the contract.", section: "jml.md#contracts", template }
    : {
        text: "State a fact on the way in an `assert`, to see which part is not proved.",
        section: "counterexamples.md#why-an-obligation-is-open",
      };
}

function sameLine(a: Place | null, b: Place | null | undefined): boolean {
  return a?.file === b?.file && a?.line === b?.line;
}
