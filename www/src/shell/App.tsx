import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { attempt, dismiss, notices } from "../state/notices";
import { prefer, preferences } from "../state/preferences";
import { files, workspace, workspaceId } from "../state/workspace";
import { saving } from "../storage/workspaces";
import { Dialogs } from "../widgets/dialog";
import { Icon, IconButton } from "../widgets/Icon";
import { Prose } from "../widgets/Prose";
import { droppedFiles } from "../widgets/transfer";
import { EXAMPLE_HINT } from "../workspaces/example";
import { openFiles } from "../workspaces/files";
import { exportWorkspace } from "../workspaces/open";
import { Layout } from "./Layout";
import { columns } from "./panes";
import { Slot } from "./Slot";
import { handleShortcut } from "./shortcuts";
import { slots, takeover } from "./slots";
import { TopBar } from "./TopBar";
import "./shell.css";
import "../widgets/widgets.css";

function Hint(): JSX.Element | null {
  const onExample = files.value.some(({ name, text }) => name === "Kettle.java" && text.includes("heatPost"));
  if (!onExample || workspace.value.exercise || preferences.value.hintDismissed) return null;
  return (
    <div class="banner">
      <p>
        <Prose text={EXAMPLE_HINT} />
      </p>
      <IconButton icon="close" label="Dismiss the hint" onClick={() => prefer({ hintDismissed: true })} />
    </div>
  );
}

function NotSaving(): JSX.Element | null {
  if (saving.value === "saved") return null;
  const cause = saving.value === "full" ? "browser storage is full" : "this browser blocks storage";
  return (
    <div class="banner warning" role="alert">
      <Icon name="warning" />
      <p>Not saving: {cause}. Export or share your work to keep it.</p>
      <button type="button" onClick={() => exportWorkspace(workspace.peek())}>
        Export
      </button>
    </div>
  );
}

function Notices(): JSX.Element {
  return (
    <div class="notices" role="status" aria-label="Notices">
      {notices.value.map((notice) => (
        <div key={notice.text} class={`notice ${notice.kind}`}>
          {notice.kind === "warning" && <Icon name="warning" />}
          <p>
            <Prose text={notice.text} />
          </p>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

/** Takes files that are dropped anywhere, before the editor can paste their text. */
function DropZone(): JSX.Element | null {
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    function handle(event: DragEvent): void {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") void attempt(() => droppedFiles(transfer).then(openFiles));
    }
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return hovering ? <div class="drop-zone">Drop Java files, a folder, a workspace or a proof</div> : null;
}

export function App(): JSX.Element {
  useSignalEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = preferences.value.theme;
    root.dataset.type = preferences.value.largeType ? "large" : "normal";
    root.dataset.columns = String(columns.value);
    const title = takeover.value?.title ?? workspace.value.name;
    document.title = title ? `${title} · Lacuna` : "Lacuna";
  });
  const Page = takeover.value?.View;
  useLayoutEffect(() => {
    if (!Page) addEventListener("keydown", handleShortcut);
    return () => removeEventListener("keydown", handleShortcut);
  }, [Page]);
  if (Page) {
    return (
      <>
        <Page />
        <Notices />
        <Dialogs />
      </>
    );
  }
  return (
    <>
      <header>
        <TopBar />
        <NotSaving />
        <Hint />
        {columns.value !== 2 && <Slot views={slots.task} />}
      </header>
      <main class="stack">{workspaceId.value === undefined ? <p class="empty">Opening…</p> : <Layout />}</main>
      <Notices />
      <DropZone />
      <Dialogs />
    </>
  );
}
