// How the student stands with each exercise of the open sheet.

import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { gradeIn } from "../course/grading";
import type { Grade, Variant } from "../generated/types";
import { ProverClient } from "../prover/client";
import { workspace, workspaceId } from "../state/workspace";
import { withTask } from "./sheet";

const known = signal({ grades: new WeakMap<Variant, Grade>() });

export function gradeOf(variant: Variant | undefined): Grade | undefined {
  return variant && known.value.grades.get(variant);
}

export function noteGrade(variant: Variant, grade: Grade): void {
  known.value = { grades: known.peek().grades.set(variant, grade) };
}

/** Grades the exercises that are not in front, one after another. The panel notes the grade of the one that is. */
export function useOtherGrades(): void {
  const { variants, current } = workspace.value;
  const lacking = variants.flatMap((variant, at) => (at === current || gradeOf(variant) ? [] : [at]));
  useEffect(() => {
    const [document, client] = [workspace.peek(), new ProverClient()];
    let wanted = true;
    async function gradeAll(): Promise<void> {
      for (const at of lacking) {
        const grade = await gradeIn(client, withTask(document, at));
        if (!wanted) return;
        noteGrade(document.variants[at] as Variant, grade);
      }
    }
    void gradeAll();
    return () => {
      wanted = false;
      client.stop();
    };
  }, [workspaceId.value, current, lacking.length > 0]);
}
