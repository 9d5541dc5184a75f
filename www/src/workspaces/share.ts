import type { Document } from "../generated/types";
import { inform } from "../state/notices";
import { readWith } from "../state/verification";
import { showText } from "../widgets/dialog";

/** Some mail and chat programs cut a link at about this length. */
const SAFE_LENGTH = 2000;

export async function linkTo(document: Document): Promise<string> {
  return `${location.origin}${location.pathname}#${await readWith("writeLink", document)}`;
}

/** Copies a text and says `done`. Where the browser keeps the clipboard from the page, shows it under `request`. */
export async function copyOrShow(title: string, text: string, request: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    inform(done);
  } catch {
    showText(title, request, text);
  }
}

export async function share(document: Document, contents = "the whole workspace"): Promise<void> {
  const link = await linkTo(document);
  const length = link.length > SAFE_LENGTH ? ` It has ${link.length} characters, so check that it arrives whole.` : "";
  const done = `Link copied. It holds ${contents}, and nothing was sent to a server.${length}`;
  await copyOrShow("Share", link, `Copy this link. It holds ${contents}.`, done);
}
