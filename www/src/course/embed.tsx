// `?embed`: a compact page for an iframe, which neither reads nor writes the visitor's workspaces.

import type { JSX } from "preact";
import { attempt } from "../state/notices";
import { prefer } from "../state/preferences";
import { workspace } from "../state/workspace";
import { disableStorage } from "../storage/items";
import { showText } from "../widgets/dialog";
import { copyOrShow, linkTo } from "../workspaces/share";
import { keepEmbeddedAnswers } from "./embeddedAnswer";

const parameters = new URLSearchParams(location.search);

export const embedded = parameters.has("embed");

export function becomeEmbedded(): void {
  disableStorage();
  keepEmbeddedAnswers();
  document.documentElement.dataset.embedded = "";
  const theme = parameters.get("theme");
  // The author of the page around it chooses the look, and not the visitor's last session.
  prefer({
    theme: theme === "light" || theme === "dark" ? theme : "system",
    largeType: parameters.has("large"),
    splits: {},
  });
}

export function OpenInFull(): JSX.Element {
  async function run(): Promise<void> {
    const link = await linkTo(workspace.peek());
    const tab = open(link, "_blank");
    if (tab) tab.opener = null;
    else showText("Open in a tab", "The page around this one forbids new tabs. Copy this link into one.", link);
  }
  return (
    <button type="button" class="quiet" onClick={() => attempt(run)}>
      Open in a tab
    </button>
  );
}

export async function copyEmbedCode(): Promise<void> {
  const frame = document.createElement("iframe");
  const link = (await linkTo(workspace.peek())).replace("#", "?embed#");
  const attributes = {
    title: workspace.peek().name,
    width: "100%",
    height: "560",
    allow: "clipboard-write",
    src: link,
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  await copyOrShow("Embed", frame.outerHTML, "Copy this into your page or slides.", "The HTML of an iframe is copied.");
}
