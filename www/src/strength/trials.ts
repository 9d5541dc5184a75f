// Tries faulty versions of a method against its contract.

import { useEffect, useState } from "preact/hooks";
import type { Fault, Trial } from "../generated/types";
import { ProverClient } from "../prover/client";
import { sentence } from "../state/notices";
import type { Inputs } from "../state/verification";
import { workspace } from "../state/workspace";

export interface Trials {
  /** In the order of the text. */
  trials: Trial[];
  /** How many there will be, once that is known. */
  total?: number;
  failure?: string;
  done: boolean;
}

const NONE: Trials = { trials: [], done: false };

export function keyOf({ token, old, new: replacement }: Fault): string {
  return `${token} ${old} → ${replacement}`;
}

/** A contract that the code itself breaks would seem to catch everything. */
export async function faultsOfProved(client: ProverClient, method: string): Promise<Fault[]> {
  const [, ids = []] = (await client.call("contracts")).find(([own]) => own === method) ?? [];
  for (const id of ids) {
    if ((await client.call("prove", id)).verdict !== "proved") throw new Error(`\`${id}\` must be proved first`);
  }
  return client.call("faults", method);
}

/** Works in a Worker of its own, and gives the results as they come. It starts again when `program` is a new object. */
export function useTrials(program: Inputs, choose: (client: ProverClient) => Promise<Fault[]> | Fault[]): Trials {
  const [last, setLast] = useState<Trials & { program: Inputs }>();
  useEffect(() => {
    const client = new ProverClient();
    let [state, wanted] = [NONE, true];
    function report(change: Partial<Trials>): void {
      state = { ...state, ...change };
      if (wanted) setLast({ ...state, program });
    }
    async function tryAll(): Promise<void> {
      const { options } = workspace.peek().exercise ?? workspace.peek();
      client.patience *= 2 * program.settings.effort;
      const { loaded } = await client.call("load", program.files, { ...program.settings, jml: options?.jml });
      if (!loaded) throw new Error("the program has an error");
      await client.call("setScripts", program.scripts);
      const faults = await choose(client);
      report({ total: faults.length });
      for (const fault of faults) report({ trials: [...state.trials, await client.call("tryFault", fault)] });
    }
    tryAll().then(
      () => report({ done: true }),
      (error) => report({ done: true, failure: sentence(error) }),
    );
    return () => {
      wanted = false;
      client.stop();
    };
  }, [program]);
  return last?.program === program ? last : NONE;
}
