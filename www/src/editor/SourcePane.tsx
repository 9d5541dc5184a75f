import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { Slot } from "../shell/Slot";
import { slots } from "../shell/slots";
import { attempt } from "../state/notices";
import { checked } from "../state/verification";
import { activeFile, files, showFile } from "../state/workspace";
import { Icon, IconButton } from "../widgets/Icon";
import { Menu, type MenuItem } from "../widgets/Menu";
import { PlaceLink } from "../widgets/PlaceLink";
import { Prose } from "../widgets/Prose";
import { Tabs } from "../widgets/Tabs";
import { download } from "../widgets/transfer";
import { deleteFile, newFile, renameFile } from "../workspaces/files";
import { applyFix, fixLabel } from "./marks";
import { editor } from "./view";
import "./editor.css";

const SHOWN_MESSAGES = 100;

const faultyFiles = computed(
  () => new Set(checked.value?.messages.filter(({ severity }) => severity === "error").map(({ file }) => file)),
);

function Messages(): JSX.Element | null {
  if (!checked.value?.messages.length) return null;
  const { messages, inputs } = checked.value;
  const errorsFirst = messages.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <ul class="messages" aria-label="Errors and warnings">
      {errorsFirst.slice(0, SHOWN_MESSAGES).map(({ severity, message, fix, ...place }, at) => (
        <li key={at} class={severity}>
          <Icon name={severity} />
          <p>
            <span class="unseen">{severity} </span>
            <PlaceLink place={place} since={inputs.revision} label={`${place.file}:${place.line}:${place.column}`} />{" "}
            <Prose text={message} />{" "}
            {fix && (
              <button type="button" class="small" onClick={() => applyFix(fix, inputs.revision)}>
                {fixLabel(fix)}
              </button>
            )}
          </p>
        </li>
      ))}
      {messages.length > SHOWN_MESSAGES && <li>and {messages.length - SHOWN_MESSAGES} more</li>}
    </ul>
  );
}

function fileItems(): MenuItem[] {
  const file = activeFile.value;
  if (!file) return [];
  return [
    { label: "Rename file…", run: () => renameFile(file.name) },
    { label: "Download file", run: () => download(file.name, file.text) },
    { label: "Delete file…", run: () => deleteFile(file.name), disabled: files.value.length === 1 },
  ];
}

function mount(host: HTMLElement | null): void {
  host?.append(editor.dom);
}

export function SourcePane(): JSX.Element {
  const title = (name: string): JSX.Element => (
    <>
      {name}
      {faultyFiles.value.has(name) && <Icon name="error" />}
    </>
  );
  return (
    <section class="pane" aria-label="Code">
      <Slot views={slots.aboveSource} />
      <div class="pane-head files">
        <Tabs
          label="Files"
          tabs={files.value.map(({ name }) => [name, title(name)])}
          current={activeFile.value?.name}
          choose={showFile}
        />
        <IconButton icon="plus" label="New file" onClick={() => attempt(newFile)} />
        <span class="spacer" />
        {activeFile.value && <Menu label="File" items={fileItems} />}
      </div>
      {activeFile.value ? <div class="editor" ref={mount} /> : <p class="empty">Add a file, or drop one here.</p>}
      <Messages />
    </section>
  );
}
