import type { Binding, ExecutionStep, Place } from "../generated/types";

/** The latest step before this one in the same method. */
function stepBefore(steps: ExecutionStep[], at: number): ExecutionStep | undefined {
  return steps.slice(0, at).findLast(({ method }) => method === steps[at]?.method);
}

/** The values of a step that the one before it did not have. */
export function changesAt(steps: ExecutionStep[], at: number): Binding[] {
  const before = stepBefore(steps, at)?.values ?? [];
  return (steps[at]?.values ?? []).filter(
    ({ name, value }) => !before.some((old) => old.name === name && old.value === value),
  );
}

/** For each line that has run before a step, what it changed the last time that it changed anything. */
export function changesByLine(steps: ExecutionStep[], upTo: number): { place: Place; text: string }[] {
  const lines = new Map<string, { place: Place; text: string }>();
  for (const [at, step] of steps.slice(0, upTo + 1).entries()) {
    const { place } = stepBefore(steps, at) ?? step;
    const text = changesAt(steps, at)
      .map(({ name, value }) => `${name.replace(/^this\./, "")} = ${value}`)
      .join(", ");
    if (text) lines.set(`${place.line} ${place.file}`, { place, text });
  }
  return [...lines.values()];
}
