import { useEffect, useMemo, useState } from "preact/hooks";
import type { Document, Exercise, Grade } from "../generated/types";
import { ProverClient } from "../prover/client";
import { sentence } from "../state/notices";
import { newDocument } from "../state/workspace";

const TYPING_PAUSE = 250;

/** The workspace that a student starts from. */
export function handOut(exercise: Exercise): Document {
  return {
    ...newDocument(exercise.title, exercise.files),
    settings: exercise.settings,
    options: exercise.options,
    exercise,
  };
}

/** The first few reasons why an answer is not accepted or not checked, as sentences. */
export function objections(grade: Grade | undefined): string[] {
  if (!grade || grade.outcome === "failed") return [];
  return grade.notes.slice(0, 3).map((note) => (/^[\w$]+\.java/.test(note) ? note : sentence(note)));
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
    const exercise = answer?.exercise;
    if (!answer || !exercise) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      if (client.busy) client.stop();
      client.patience = 60_000 * exercise.settings.effort;
      const failed = (error: unknown): Grade => ({
        outcome: "unreadable",
        proved: 0,
        goals: [],
        notes: [sentence(error)],
      });
      const grade = await client.call("grade", exercise, answer).catch(failed);
      if (wanted) setLast({ answer, grade });
    }, TYPING_PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [answer]);
  return [last?.grade, last !== undefined && last.answer === answer];
}
