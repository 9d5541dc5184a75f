// The places where a feature joins the page. Fill them before the first render.

import type { Extension } from "@codemirror/state";
import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import type { MenuItem } from "../widgets/Menu";

interface Slots {
  /** After the workspace menu. */
  topBar: ComponentType[];
  /** Under the top bar. With two columns it is above the code or beside it, which leaves the proof its height. */
  task: ComponentType[];
  /** Above the files. */
  aboveSource: ComponentType[];
  /** Above the obligations. */
  aboveObligations: ComponentType[];
  /** Each gives a further group of the workspace menu. */
  workspaceMenu: (() => MenuItem[])[];
  /** Each gives extensions for the editor of the named file. */
  editorExtensions: ((file: string) => Extension)[];
}

/** A page that stands in the place of the playground. */
export const takeover = signal<{ title: string; View: ComponentType } | undefined>(undefined);

export const slots: Slots = {
  topBar: [],
  task: [],
  aboveSource: [],
  aboveObligations: [],
  workspaceMenu: [],
  editorExtensions: [],
};
