import type { Document } from "../generated/types";
import { inform } from "../state/notices";
import { readWith } from "../state/verification";
import { showDialog } from "../widgets/dialog";

/** Some mail and chat programs cut a link at about this length. */
const SAFE_LENGTH = 2000;

export async function linkTo(document: Document): Promise<string> {
  return `${location.origin}${location.pathname}#${await readWith("writeLink", document)}`;
}

/** Copies a link to a document, or shows it where the browser keeps the clipboard from the page. */
export async function share(document: Document): Promise<void> {
  const link = await linkTo(document);
  try {
    await navigator.clipboard.writeText(link);
    const length =
      link.length > SAFE_LENGTH ? ` It has ${link.length} characters, so check that it arrives whole.` : "";
    inform(`Link copied. It holds the whole workspace, and nothing was sent to a server.${length}`);
  } catch {
    showDialog("Share", () => (
      <label class="field">
        Copy this link. It holds the whole workspace.
        <textarea readOnly rows={6} value={link} autofocus onFocus={(event) => event.currentTarget.select()} />
      </label>
    ));
  }
}
