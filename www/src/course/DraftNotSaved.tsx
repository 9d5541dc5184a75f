import type { JSX } from "preact";
import { type DraftSaving, forgetDraft, unreadableDraft } from "../storage/drafts";
import { download } from "../widgets/transfer";

const CAUSES = {
  full: "browser storage is full",
  blocked: "this browser blocks storage",
  unreadable: "an earlier one is in its place, damaged or from a newer version",
};

interface DraftNotSavedProps {
  workspace: string;
  saving: DraftSaving;
  saveAgain(): void;
}

export function DraftNotSaved({ workspace, saving, saveAgain }: DraftNotSavedProps): JSX.Element | null {
  if (saving === "saved") return null;
  function replace(): void {
    forgetDraft(workspace);
    saveAgain();
  }
  return (
    <p class="callout" role="alert">
      This draft is not saved: {CAUSES[saving]}.{" "}
      {saving === "unreadable" && (
        <span class="links">
          <button
            type="button"
            class="link"
            onClick={() => download(`set-aside-draft-${workspace}.json`, unreadableDraft(workspace) ?? "")}
          >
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
