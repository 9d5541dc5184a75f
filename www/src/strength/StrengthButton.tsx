import type { JSX } from "preact";
import { attempt } from "../state/notices";

/** For the obligation of a contract that is proved. */
export function StrengthButton({ id }: { id: string }): JSX.Element {
  const show = async (): Promise<void> => (await import("./Strength")).showStrength(id);
  return (
    <button type="button" class="link" onClick={() => attempt(show)}>
      How strong is this contract?
    </button>
  );
}
