// `?embed`: a compact page for an iframe, which neither reads nor writes the visitor's workspaces.

import type { JSX } from "preact";
import { attempt } from "../state/notices";
import { prefer } from "../state/preferences";
import { workspace } from "../state/workspace";
import { disableStorage } from "../storage/items";
import { copyOrShow, linkTo } from "../workspaces/share";

const parameters = new URLSearchParams(location.search);

export const embedded = parameters.has("embed");

export function becomeEmbedded(): void {
  disableStorage();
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
  const run = async (): Promise<unknown> => open(await linkTo(workspace.peek()), "_blank", "noopener");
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
