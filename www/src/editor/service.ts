// The language service, in a Worker of its own, so that no proof holds up a hover. It starts with the first question.

import type { Cursor, File } from "../generated/types";
import { ProverClient } from "../prover/client";
import { files } from "../state/workspace";

export const service = new ProverClient();

/** The first arguments of each of the service's functions. */
export function pointIn(file: string, offset: number): [File[], Cursor] {
  return [files.peek(), { file, offset }];
}
