// A sheet is one workspace. Each exercise has a variant, and the current one's is the workspace's `exercise`.

import type { Document, Exercise, Options, Sheet, Task } from "../generated/types";
import { updateWorkspace, withLineFeeds, workspace } from "../state/workspace";

/** Those of an exercise's options that the workspace of an answer has too. */
export function sharedOptions({ options }: Exercise): Options | undefined {
  return options && { ...options, faults: undefined, markdown: undefined };
}

function atTask(task: Task, current: number): Pick<Document, "current" | "exercise" | "settings" | "options"> {
  const { id: _id, points: _points, ...exercise } = task;
  return { current, exercise, settings: task.settings, options: sharedOptions(task) };
}

/** The workspace that a student starts from. The sheet must have an exercise. */
export function handOutSheet(sheet: Sheet): Document {
  const [first] = sheet.tasks;
  if (!first) throw new Error("a sheet needs an exercise");
  const variants = sheet.tasks.map(({ title, files }) => ({ name: title, files, scripts: {} }));
  return { format: 3, name: sheet.title, variants, sheet, ...atTask(first, 0) };
}

/** A lone exercise counts as a sheet of one. */
export function tasksOf({ sheet, exercise }: Partial<Document>): Task[] {
  if (sheet) return sheet.tasks;
  return exercise
    ? [{ ...exercise, id: exercise.title, points: 1, options: exercise.options ?? { strict: false } }]
    : [];
}

export function totalPoints(tasks: Task[]): number {
  return tasks.reduce((sum, { points }) => sum + points, 0);
}

/** The workspace with another of its sheet's exercises in front. */
export function withTask(document: Document, at: number): Document {
  const task = document.sheet?.tasks[at];
  return task && at !== document.current ? { ...document, ...atTask(task, at), selected: undefined } : document;
}

export function showTask(at: number): void {
  updateWorkspace(withTask(workspace.peek(), at));
}

/** Whether its programs are just as they were handed out. */
export function isUntouched({ sheet, exercise, variants }: Document): boolean {
  return variants.every(({ files, scripts }, at) => {
    const [start, own] = [(sheet?.tasks[at] ?? exercise)?.files, files].map((each) => each?.map(withLineFeeds));
    const isSame = own?.every(({ name, text }, at) => name === start?.[at]?.name && text === start[at].text);
    return isSame && own?.length === start?.length && Object.keys(scripts).length === 0;
  });
}
