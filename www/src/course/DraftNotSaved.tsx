import type { JSX } from "preact";
import type { DraftSaving } from "../storage/drafts";
import { download } from "../widgets/transfer";

const CAUSES = {
  full: "browser storage is full",
  blocked: "this browser blocks storage",
  unreadable: "an earlier one is in its place, damaged or from a newer version",
};

interface DraftNotSavedProps {
  /** For the name of a download. */
  name: string;
  saving: DraftSaving;
  /** Gives the entry that cannot be read. */
  entry(): string | undefined;
  replace(): void;
}

export function DraftNotSaved({ name, saving, entry, replace }: DraftNotSavedProps): JSX.Element | null {
  if (saving === "saved") return null;
  return (
    <p class="callout" role="alert">
      This draft is not saved: {CAUSES[saving]}.{" "}
      {saving === "unreadable" && (
        <span class="links">
          <button type="button" class="link" onClick={() => download(`set-aside-draft-${name}.json`, entry() ?? "")}>
            Download it
          </button>
          <button type="button" class="link" onClick={replace}>
            Replace it
          </button>
        </span>
      )}
    </p>
  );
}
