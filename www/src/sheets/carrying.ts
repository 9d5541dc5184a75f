// Carries a student's answers over to another issue of an exercise or a sheet.

import { writtenParts } from "../course/locks";
import type { Document, Exercise, File, Region, Variant } from "../generated/types";
import { tasksOf } from "./sheet";

/** The same for a part in both issues, though its file be renamed: its label, and how many before it have that. */
function keyOf(part: Region, { editable }: Exercise): string {
  return `${part.label} ${editable.filter(({ label }) => label === part.label).indexOf(part)}`;
}

/** By key, the parts that no longer hold their start. Nothing if the locked text is not intact. */
function answersIn(files: File[], exercise: Exercise): Map<string, string> | undefined {
  const answers = new Map<string, string>();
  for (const start of exercise.files) {
    const own = files.find(({ name }) => name === start.name);
    const [written, given] = [own, start].map((file) => file && writtenParts(exercise, file));
    if (!written) return;
    for (const [at, part] of exercise.editable.filter(({ file }) => file === start.name).entries()) {
      if (written[at] !== given?.[at]) answers.set(keyOf(part, exercise), written[at] ?? "");
    }
  }
  return answers;
}

function filledIn(exercise: Exercise, answers: Map<string, string>): File[] {
  return exercise.files.map(({ name, text }) => {
    const parts = exercise.editable.filter(({ file }) => file === name);
    const fill = (filled: string, part: Region): string => {
      const answer = answers.get(keyOf(part, exercise));
      return answer === undefined ? filled : filled.slice(0, part.from) + answer + filled.slice(part.to);
    };
    return { name, text: parts.reduceRight(fill, text) };
  });
}

/** Gives the new issue with the answers, and the titles of the exercises of which some work has no place in it. */
export function carryOver(earlier: Document, blank: Document): { document: Document; left: string[] } {
  const [tasks, variants, left] = [tasksOf(blank), [...blank.variants], [] as string[]];
  for (const [from, old] of tasksOf(earlier).entries()) {
    const work = earlier.variants[earlier.sheet ? from : earlier.current] as Variant;
    const answers = answersIn(work.files, old);
    const task = tasks.find(({ id }) => id === old.id) ?? tasks.find(({ title }) => title === old.title);
    const places = task?.editable.map((part) => keyOf(part, task)) ?? [];
    if (!answers || [...answers.keys()].some((key) => !places.includes(key))) left.push(old.title);
    if (!task || !answers) continue;
    const to = blank.sheet ? tasks.indexOf(task) : blank.current;
    variants[to] = { name: variants[to]?.name ?? task.title, files: filledIn(task, answers), scripts: work.scripts };
  }
  return { document: { ...blank, variants, student: earlier.student }, left };
}
