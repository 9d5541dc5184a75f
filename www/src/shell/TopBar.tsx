import type { JSX } from "preact";
import { attempt } from "../state/notices";
import { prefer, preferences } from "../state/preferences";
import { EFFORTS } from "../state/verification";
import {
  DIALECTS,
  dialect,
  isStrict,
  setDialect,
  setStrict,
  settings,
  updateSettings,
  workspace,
  workspaceId,
} from "../state/workspace";
import { INTEGER_MODES } from "../verdicts/Badge";
import { Icon } from "../widgets/Icon";
import { Menu, type MenuItem } from "../widgets/Menu";
import { BackupReminder, exportEverything, importEverything } from "../workspaces/Backup";
import { example } from "../workspaces/example";
import { pickAndOpen } from "../workspaces/files";
import { exportWorkspace, openAsNew } from "../workspaces/open";
import { share } from "../workspaces/share";
import { duplicateWorkspace, newWorkspace, renameWorkspace, showWorkspaces } from "../workspaces/WorkspaceList";
import { Slot } from "./Slot";
import { showShortcuts } from "./shortcuts";
import { slots } from "./slots";

function workspaceItems(): MenuItem[] {
  return [
    { label: "All workspaces…", run: showWorkspaces },
    { label: "New workspace…", run: newWorkspace },
    { label: "Rename…", run: renameWorkspace },
    { label: "Duplicate", run: duplicateWorkspace },
    "separator",
    { label: "Add Java files…", run: () => pickAndOpen(".java,.jml") },
    { label: "Open a folder…", run: () => pickAndOpen({ folder: true }) },
    { label: "Open the first example", run: () => openAsNew(example) },
    "separator",
    { label: "Import workspace…", run: () => pickAndOpen(".json") },
    { label: "Export workspace", run: () => exportWorkspace(workspace.peek()) },
    { label: "Export everything", run: exportEverything },
    { label: "Import a backup…", run: importEverything },
    ...slots.workspaceMenu.flatMap((group): MenuItem[] => ["separator", ...group()]),
  ];
}

function settingItems(): MenuItem[] {
  const { theme, largeType } = preferences.value;
  const { ints, effort } = settings.value;
  const themes = { system: "System theme", light: "Light theme", dark: "Dark theme" };
  return [
    ...(["math", "checked", "java"] as const).map((mode) => ({
      label: `Integers: ${mode} (${INTEGER_MODES[mode]})`,
      checked: mode === ints,
      run: () => updateSettings({ ints: mode }),
    })),
    "separator",
    ...(["key", "openjml"] as const).map((choice) => ({
      label: `JML as in ${DIALECTS[choice]}`,
      checked: choice === dialect.value,
      disabled: workspace.value.exercise !== undefined,
      run: () => setDialect(choice),
    })),
    "separator",
    ...EFFORTS.map((level) => ({
      label: level === 1 ? "Normal effort" : `${level} times the effort`,
      checked: level === effort,
      run: () => updateSettings({ effort: level }),
    })),
    "separator",
    {
      label: "Strict: no pass with an assume",
      checked: isStrict.value,
      disabled: workspace.value.exercise !== undefined,
      run: () => setStrict(!isStrict.peek()),
    },
    "separator",
    ...(["system", "light", "dark"] as const).map((choice) => ({
      label: themes[choice],
      checked: choice === theme,
      run: () => prefer({ theme: choice }),
    })),
    { label: "Large type", checked: largeType, run: () => prefer({ largeType: !largeType }) },
    "separator",
    { label: "Keyboard shortcuts", run: showShortcuts },
  ];
}

export function TopBar(): JSX.Element {
  return (
    <div class="top-bar">
      <h1>
        <Icon name="gap" />
        <span>Lacuna</span>
      </h1>
      {workspaceId.value !== undefined && (
        <>
          <Menu label={`Workspace: ${workspace.value.name}`} items={workspaceItems}>
            <span class="workspace-name">{workspace.value.name || "Untitled"}</span>
          </Menu>
          <Slot views={slots.topBar} />
          <span class="spacer" />
          <BackupReminder />
          <Menu label="Settings" items={settingItems} />
          <button type="button" class="primary" onClick={() => attempt(() => share(workspace.peek()))}>
            Share
          </button>
        </>
      )}
    </div>
  );
}
