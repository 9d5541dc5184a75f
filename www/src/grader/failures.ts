// What goes wrong for several students at once.

import type { GoalState, Grade, Task } from "../generated/types";
import type { Row } from "./batch";

export interface Failure {
  text: string;
  rows: Row[];
}

const STATES: Partial<Record<GoalState, string>> = {
  refuted: "is refuted",
  open: "is neither proved nor refuted",
  conditional: "leans on a contract that is not proved",
  vacuous: "is proved from a contradiction",
};

/** Without the lines and the values, which differ from one student to the next. */
function causes({ goals, notes }: Grade): string[] {
  return notes.map((note) => {
    const goal = goals.find(({ id, state }) => STATES[state] && note.startsWith(`\`${id}\``));
    if (goal) return `\`${goal.id.replace(/#0$/, "")}\` ${STATES[goal.state]}`;
    return note.replace(/(,| in) line \d+|(?<=\.java)(:\d+)+/g, "");
  });
}

/** The commonest first. */
export function failuresAmong(rows: Row[], tasks: Task[]): Failure[] {
  const failures = new Map<string, Set<Row>>();
  for (const row of rows) {
    const isUnread = row.answers.every((answer) => "Err" in answer);
    for (const [at, grade] of row.mark?.grades.entries() ?? []) {
      for (const cause of causes(grade)) {
        const text = tasks.length > 1 && !isUnread ? `${tasks[at]?.title}: ${cause}` : cause;
        failures.set(text, (failures.get(text) ?? new Set<Row>()).add(row));
      }
    }
  }
  return [...failures].map(([text, own]) => ({ text, rows: [...own] })).sort((a, b) => b.rows.length - a.rows.length);
}
