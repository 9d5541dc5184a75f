// The language service, in a Worker of its own, so that no proof holds up a hover. It starts with the first question.

import type { Cursor, File } from "../generated/types";
import { ProverClient } from "../prover/client";
import { dialect, files } from "../state/workspace";

export const service = new ProverClient();

/** The first arguments of the next question, for which the service is told the dialect. */
export function pointIn(file: string, offset: number): [File[], Cursor] {
  service.tell("setEditorDialect", dialect.peek());
  return [files.peek(), { file, offset }];
}
