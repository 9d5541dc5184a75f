import { useEffect, useMemo, useState } from "preact/hooks";
import type { Document, Exercise, Grade } from "../generated/types";
import { ProverClient } from "../prover/client";
import { sharedOptions } from "../sheets/sheet";
import { sentence } from "../state/notices";
import { newDocument } from "../state/workspace";

const TYPING_PAUSE = 250;

export const OUTCOME_ICONS = { passed: "proved", failed: "open", rejected: "refuted", unreadable: "warning" } as const;

/** The workspace that a student starts from. */
export function handOut(exercise: Exercise): Document {
  return {
    ...newDocument(exercise.title, exercise.files),
    settings: exercise.settings,
    options: sharedOptions(exercise),
    exercise,
  };
}

/** The first few reasons why an answer is not accepted or not checked, as sentences. */
export function objections(grade: Grade | undefined): string[] {
  if (!grade || grade.outcome === "failed") return [];
  return grade.notes.slice(0, 3).map((note) => (/^[\w$]+\.java/.test(note) ? note : sentence(note)));
}

/** The grade of an answer that could not be checked. */
export function unchecked({ goals }: Exercise, why: string): Grade {
  return { outcome: "unreadable", proved: 0, goals: goals.map((id) => ({ id, state: "unchecked" })), notes: [why] };
}

/** By the answer's own copy of the exercise, which it must have. */
export function gradeIn(client: ProverClient, answer: Document): Promise<Grade> {
  const exercise = answer.exercise as Exercise;
  client.patience = 60_000 * exercise.settings.effort;
  return client.call("grade", exercise, answer).catch((error) => unchecked(exercise, sentence(error)));
}

/**
 * Grades in a Worker of its own, as `lacuna grade` would, whenever `answer` is a new object. Gives the last grade,
 * and whether it is this answer's.
 */
export function useGrade(answer: Document | undefined): [Grade | undefined, boolean] {
  const client = useMemo(() => new ProverClient(), []);
  const [last, setLast] = useState<{ answer: Document; grade: Grade }>();
  useEffect(() => () => client.stop(), []);
  useEffect(() => {
    if (!answer?.exercise) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      if (client.busy) client.stop();
      const grade = await gradeIn(client, answer);
      if (wanted) setLast({ answer, grade });
    }, TYPING_PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [answer]);
  return [last?.grade, last !== undefined && last.answer === answer];
}
