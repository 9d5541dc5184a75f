// Grades a class in a few Workers. Nothing is stored.

import { effect, signal } from "@preact/signals";
import { unchecked } from "../course/grading";
import type { Document, Exercise, Grade, Mark } from "../generated/types";
import { Interruption, ProverClient } from "../prover/client";
import type { Api } from "../prover/protocol";
import { tasksOf } from "../sheets/sheet";
import { sentence } from "../state/notices";
import type { FoundFile } from "../widgets/transfer";
import { readSubmissions } from "./reading";

export type Submission = ReturnType<Api["readSubmissions"]>[number];

export interface Row extends Submission {
  mark?: Mark;
}

interface Batch {
  rows: Row[];
  done: boolean;
  failure?: string;
}

const MOST_WORKERS = 4;
/** For one answer, as in `lacuna grade`. */
const SECONDS = 60;
/** The milliseconds between two drawings of the table. */
const REDRAW = 200;

/** The teacher's own copy. */
export const exercise = signal<Document | undefined>(undefined);
export const handedIn = signal<FoundFile[]>([]);
export const batch = signal<Batch | undefined>(undefined);

async function gradeAfresh(client: ProverClient, task: Exercise, answer: Document): Promise<Grade> {
  // Proofs that are left from one answer must not help with the next.
  client.tell("reset");
  try {
    return await client.call("grade", task, answer);
  } catch (error) {
    if (!(error instanceof Interruption) || error.kind === "stopped") throw error;
    return unchecked(task, error.kind === "hung" ? `checking it took more than ${SECONDS} seconds` : error.message);
  }
}

async function gradeAll(own: Document, rows: Row[], clients: ProverClient[], isWanted: () => boolean): Promise<void> {
  const [tasks, waiting] = [tasksOf(own), rows.values()];
  const seen = new Map<string, Promise<Grade>>();
  function grade(client: ProverClient, at: number, answer: Document): Promise<Grade> {
    const { files, scripts } = answer.variants[answer.current] ?? {};
    const key = JSON.stringify([at, files, scripts, answer.settings, answer.exercise !== undefined]);
    const graded = seen.get(key) ?? gradeAfresh(client, tasks[at] as Exercise, answer);
    seen.set(key, graded);
    return graded;
  }
  async function work(client: ProverClient): Promise<void> {
    client.patience = 1000 * SECONDS;
    for (const row of waiting) {
      const grades: Grade[] = [];
      for (const [at, answer] of row.answers.entries()) {
        if (isWanted()) grades.push("Ok" in answer ? await grade(client, at, answer.Ok) : answer.Err);
      }
      if (isWanted()) row.mark = await client.call("mark", own, row.student, row.source, grades);
    }
  }
  await Promise.all(clients.map(work));
}

effect(() => {
  const [own, files] = [exercise.value, handedIn.value];
  batch.value = own && files.length > 0 ? { rows: [], done: false } : undefined;
  if (!own || files.length === 0) return;
  const reader = new ProverClient();
  const others = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1) - 1;
  const clients = [reader, ...Array.from({ length: others }, () => new ProverClient())];
  let [rows, wanted] = [[] as Row[], true];
  const redraw = setInterval(() => {
    batch.value = { rows, done: false };
  }, REDRAW);
  function stop(): void {
    wanted = false;
    clearInterval(redraw);
    for (const client of clients) client.stop();
  }
  function finish(failure?: string): void {
    if (wanted) batch.value = { rows, done: true, failure };
    stop();
  }
  async function run(own: Document): Promise<void> {
    rows = await readSubmissions(reader, own, files);
    if (rows.length === 0) throw new Error("there is no submission in these files");
    await gradeAll(own, rows, clients, () => wanted);
  }
  run(own).then(
    () => finish(),
    (error) => finish(sentence(error)),
  );
  return stop;
});
