// The open workspace: all that the user wrote and chose. Its values are immutable, so identity tells what changed.

import { type ChangeDesc, ChangeSet, Text } from "@codemirror/state";
import { batch, computed, signal } from "@preact/signals";
import type {
  Dialect,
  Document,
  File,
  IntMode,
  Options,
  Place,
  Selection,
  Settings,
  Variant,
} from "../generated/types";

const NO_VARIANT: Variant = { name: "Original", files: [], scripts: {} };

/** How many edits back a place can still be followed. */
const REMEMBERED_EDITS = 2000;

export function newDocument(name: string, files: File[]): Document {
  const variants = [{ ...NO_VARIANT, files }];
  return { format: 2, name, variants, current: 0, settings: { ints: "math", effort: 1 }, options: { strict: true } };
}

const state = signal<Document>(newDocument("", []));
const identity = signal<string | undefined>(undefined);
const chosenFile = signal("");
const edits: { revision: number; variant: number; file: string; changes: ChangeDesc }[] = [];
let latestRevision = 0;
let oldestRevision = 0;
const keys = new WeakMap<Variant, number>();
let latestKey = 0;

export const workspace = computed(() => state.value);
/** Names the workspace in storage. Undefined until the first is open. */
export const workspaceId = computed(() => identity.value);
export const variant = computed(() => state.value.variants[state.value.current] ?? NO_VARIANT);
/** Tells a variant from all others, through edits, renaming and the deletion of its neighbours. It is not stored. */
export const variantKey = computed(() => keys.get(variant.value) ?? 0);
export const files = computed(() => variant.value.files);
export const scripts = computed(() => variant.value.scripts);
export const settings = computed(() => state.value.settings);
/** An exercise has the last word. What was stored before there was a choice is not strict. */
export const isStrict = computed(() => (state.value.exercise ?? state.value).options?.strict ?? false);
export const dialect = computed(() => (state.value.exercise ?? state.value).options?.jml ?? "key");
/** What a program is loaded with. */
export const proverSettings = computed(() => ({ ...settings.value, jml: dialect.value }));
export const selection = computed(() => state.value.selected);
export const activeFile = computed(() => fileNamed(chosenFile.value) ?? files.value[0]);

/** Each may refuse an edit of a file's text, wherever on the page it was made. */
export const editGuards: ((file: File, changes: ChangeSet) => boolean)[] = [];

export function fileNamed(name: string): File | undefined {
  return files.value.find((file) => file.name === name);
}

/** Whether the open workspace still has the variant with this key. */
export function hasVariant(key: number): boolean {
  return state.peek().variants.some((each) => keys.get(each) === key);
}

export function showFile(name: string): void {
  chosenFile.value = name;
}

/** The editor counts a line break as one unit, and the prover must count as it does. */
export function withLineFeeds(file: File): File {
  return file.text.includes("\r") ? { ...file, text: file.text.replace(/\r\n?/g, "\n") } : file;
}

/** Shows another workspace. `openAsNew` and `openStored` also see to its saving. */
export function replaceWorkspace(id: string, document: Document): void {
  edits.length = 0;
  oldestRevision = ++latestRevision;
  const variants = document.variants.map((each) => ({ ...each, files: each.files.map(withLineFeeds) }));
  for (const each of variants) keys.set(each, ++latestKey);
  batch(() => {
    state.value = { ...document, variants };
    identity.value = id;
    chosenFile.value = "";
  });
}

/** The one replacement that turns a text into another. */
export function difference(before: string, after: string): ChangeSet {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  const change = { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
  return ChangeSet.of(change, before.length);
}

/** The present variant that a changed one stands for: by position, or by name when variants come or go. */
function predecessor(changed: Variant, next: Variant[]): Variant | undefined {
  const present = state.peek().variants;
  if (present.length === next.length) return present[next.indexOf(changed)];
  return present.find((old) => old.name === changed.name && !next.some((other) => keys.get(other) === keys.get(old)));
}

function commit(next: Document, known?: ChangeSet): void {
  for (const changed of next.variants.filter((each) => !keys.has(each))) {
    const before = predecessor(changed, next.variants);
    const key = (before && keys.get(before)) ?? ++latestKey;
    keys.set(changed, key);
    for (const file of changed.files) {
      const old = before?.files.find(({ name }) => name === file.name);
      if (!old || old.text === file.text) continue;
      const changes = (known ?? difference(old.text, file.text)).desc;
      edits.push({ revision: ++latestRevision, variant: key, file: file.name, changes });
      if (edits.length > REMEMBERED_EDITS) oldestRevision = edits.shift()?.revision ?? oldestRevision;
    }
  }
  state.value = next;
}

export function updateWorkspace(change: Partial<Document>): void {
  commit({ ...state.peek(), ...change });
}

function withVariant(change: Partial<Variant>): Document {
  const document = state.peek();
  return { ...document, variants: document.variants.with(document.current, { ...variant.peek(), ...change }) };
}

/** Changes the current variant. */
export function updateVariant(change: Partial<Variant>): void {
  commit(withVariant(change));
}

export function updateSettings(change: Partial<Settings>): void {
  updateWorkspace({ settings: { ...settings.peek(), ...change } });
}

export function updateOptions(change: Partial<Options>): void {
  const { format, options } = state.peek();
  updateWorkspace({ format: Math.max(2, format), options: { strict: false, ...options, ...change } });
}

export function setStrict(strict: boolean): void {
  updateOptions({ strict });
}

/** The tools that the dialects of JML follow. */
export const DIALECTS: Record<Dialect, string> = { key: "KeY", openjml: "OpenJML" };
const USUAL_INTS: Record<Dialect, IntMode> = { key: "math", openjml: "checked" };

/** The integers after a change of dialect. They follow it, unless others were chosen. */
export function intsIn(next: Dialect): IntMode {
  const { ints } = settings.value;
  return ints === USUAL_INTS[dialect.value] ? USUAL_INTS[next] : ints;
}

export function setDialect(next: Dialect): void {
  batch(() => {
    updateSettings({ ints: intsIn(next) });
    updateOptions({ jml: next === "key" ? undefined : next });
  });
}

export function select(selected: Selection): void {
  const old = selection.peek();
  if (old?.obligation !== selected.obligation || old.node !== selected.node) updateWorkspace({ selected });
}

export function mayEdit(file: File, changes: ChangeSet): boolean {
  return editGuards.every((guard) => guard(file, changes));
}

/** Records an edit that the guards have allowed. */
export function commitEdit(name: string, changes: ChangeSet, text: string): void {
  commit(withVariant({ files: files.peek().map((file) => (file.name === name ? { name, text } : file)) }), changes);
}

/** Replaces a range of a file's present text. False if a guard refuses. */
export function replaceText({ file: name, from, to }: Range, insert: string): boolean {
  const file = fileNamed(name);
  if (!file) return false;
  const changes = ChangeSet.of({ from, to, insert }, file.text.length);
  if (!mayEdit(file, changes)) return false;
  commitEdit(name, changes, changes.apply(Text.of(file.text.split("\n"))).toString());
  return true;
}

export type Range = Pick<Place, "file" | "from" | "to">;

/** Counts edits. The prover's places belong to the revision that it was given. */
export function revision(): number {
  return latestRevision;
}

/**
 * Where a range of an earlier revision of the current variant stands now. It takes in text typed at its ends, and is
 * lost with either end.
 */
export function follow(range: Range | null | undefined, since: number): Range | undefined {
  const file = range && fileNamed(range.file);
  if (!range || !file || since < oldestRevision) return;
  let { from, to } = range;
  for (const edit of edits.slice(edits.findLastIndex((each) => each.revision <= since) + 1)) {
    if (edit.variant !== variantKey.peek() || edit.file !== range.file) continue;
    let lost = to > edit.changes.length;
    edit.changes.iterChangedRanges((start, end) => {
      lost ||= (start < from && from < end) || (start < to && to < end);
    });
    if (lost) return;
    from = edit.changes.mapPos(from, -1);
    to = edit.changes.mapPos(to, 1);
  }
  return to <= file.text.length ? { file: range.file, from, to } : undefined;
}
