import type * as Wasm from "../generated/wasm/lacuna";

/**
 * Every export of the wasm module, and the methods of one `Workspace` and of its latest `Sweep`. `reset` starts another
 * workspace.
 */
export type Api = Omit<typeof Wasm, "default" | "initSync" | "Workspace" | "Sweep"> &
  Omit<Wasm.Workspace & Wasm.Sweep, "free" | "sweep" | symbol> & {
    reset(): void;
    sweep(request: Partial<Wasm.SweepRequest>): void;
  };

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
