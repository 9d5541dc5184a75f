import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { attempt } from "../state/notices";
import { accepted, hasErrors, isCurrent } from "../state/verification";
import { workspace } from "../state/workspace";

/** In an exercise it is for the teacher to say. */
const allowed = computed(() => {
  const { exercise } = workspace.value;
  return !exercise || exercise.options?.suggestions === true;
});

interface SuggestButtonProps {
  /** The id of an obligation or a check, or a placeholder as `Class.name`. */
  subject: string;
  label: string;
}

export function SuggestButton({ subject, label }: SuggestButtonProps): JSX.Element | null {
  if (!allowed.value) return null;
  return (
    <button
      type="button"
      class="small"
      aria-label={label}
      title={label}
      disabled={!isCurrent(accepted.value) || hasErrors.value}
      onClick={() => attempt(async () => (await import("./Suggestions")).showSuggestions(subject))}
    >
      Suggest
    </button>
  );
}
