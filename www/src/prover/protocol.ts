import type * as Wasm from "../generated/wasm/lacuna";

/** Every export of the wasm module, the methods of one `Workspace`, and `reset`, which starts another. */
export type Api = Omit<typeof Wasm, "default" | "initSync" | "Workspace"> &
  Omit<Wasm.Workspace, "free" | symbol> & { reset(): void };

export interface Request {
  name: keyof Api;
  args: unknown[];
}

/** Requests are answered in order. A long list arrives as `items`, with its last part as the `value`. */
export type Reply =
  | { kind: "ready" }
  | { kind: "items"; items: unknown[] }
  | { kind: "value"; value: unknown }
  | { kind: "refused" | "crashed"; message: string };
