import * as wasm from "../generated/wasm/lacuna";
import type { Reply, Request } from "./protocol";

/** Few enough that the page receives them in a short task. */
const ITEMS_PER_MESSAGE = 4000;

let workspace: wasm.Workspace | undefined;
let sweep: wasm.Sweep | undefined;

function reply(message: Reply): void {
  self.postMessage(message);
}

function carryOut({ name, args }: Request): unknown {
  if (name === "reset") {
    workspace?.free();
    workspace = undefined;
    return;
  }
  workspace ??= new wasm.Workspace();
  if (name === "sweep") {
    sweep?.free();
    sweep = undefined;
    sweep = workspace.sweep(args[0] as wasm.SweepRequest);
    return;
  }
  const owner = [workspace, sweep, wasm].find((each) => each && name in each);
  if (!owner) throw new Error("no sweep has begun");
  return Reflect.apply(Reflect.get(owner, name), owner, args);
}

function answer(request: Request): void {
  try {
    const value = carryOut(request);
    while (Array.isArray(value) && value.length > ITEMS_PER_MESSAGE) {
      reply({ kind: "items", items: value.splice(0, ITEMS_PER_MESSAGE) });
    }
    reply({ kind: "value", value });
  } catch (error) {
    // The module refuses with a plain `Error`. A trap or a stack overflow has another name, and leaves it unusable.
    if (error instanceof Error && error.name === "Error") reply({ kind: "refused", message: error.message });
    else reply({ kind: "crashed", message: String(error) });
  }
}

const ready = wasm.default().then(
  () => reply({ kind: "ready" }),
  (error: unknown) => reply({ kind: "crashed", message: `it could not be loaded: ${error}` }),
);

self.onmessage = (event: MessageEvent<Request>) => void ready.then(() => answer(event.data));
