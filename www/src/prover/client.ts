import type { Api, Reply, Request } from "./protocol";

/** The prover declined a request, and says why. */
export class Refusal extends Error {}

/** The Worker ended before it answered. The next call starts a new one. */
export class Interruption extends Error {
  constructor(
    readonly kind: "crashed" | "hung" | "stopped",
    message: string,
  ) {
    super(message);
  }
}

interface Waiting {
  resolve(value: unknown): void;
  reject(error: Error): void;
  items: unknown[];
}

/** A prover in a Worker of its own, which starts with the first call. Calls are answered in order. */
export class ProverClient {
  /** The milliseconds that one call may take before the Worker counts as hung. */
  patience = 30_000;
  /** Runs whenever a Worker starts. Calls made in it go first. */
  onStart: () => void = () => {};

  private worker: Worker | undefined;
  private waiting: Waiting[] = [];
  private ready = false;
  private watchdog: number | undefined;

  get busy(): boolean {
    return this.waiting.length > 0;
  }

  call<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): Promise<ReturnType<Api[Name]>> {
    return new Promise((resolve, reject) => {
      (this.worker ?? this.start()).postMessage({ name, args } satisfies Request);
      this.waiting.push({ resolve: resolve as Waiting["resolve"], reject, items: [] });
      if (this.waiting.length === 1) this.watch();
    });
  }

  /** A call whose outcome does not matter, or shows in a later one. */
  tell<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): void {
    this.call(name, ...args).catch(() => {});
  }

  stop(): void {
    this.end(new Interruption("stopped", "the prover was stopped"));
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const receive = (reply: Reply): void => {
      if (worker === this.worker) this.receive(reply);
    };
    worker.onmessage = (event: MessageEvent<Reply>) => receive(event.data);
    worker.onerror = (event) => receive({ kind: "crashed", message: event.message || "it could not be loaded" });
    this.worker = worker;
    this.onStart();
    return worker;
  }

  private receive(reply: Reply): void {
    switch (reply.kind) {
      case "ready":
        this.ready = true;
        break;
      case "items":
        this.waiting[0]?.items.push(...reply.items);
        break;
      case "value": {
        const call = this.waiting.shift();
        call?.resolve(call.items.length > 0 ? call.items.concat(reply.value) : reply.value);
        break;
      }
      case "refused":
        this.waiting.shift()?.reject(new Refusal(reply.message));
        break;
      case "crashed":
        this.end(new Interruption("crashed", `the prover crashed (${reply.message})`));
        break;
    }
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    // A slow download is not a hang.
    if (!this.ready || !this.busy) return;
    const message = `the prover gave no answer in ${Math.round(this.patience / 1000)} seconds`;
    this.watchdog = setTimeout(() => this.end(new Interruption("hung", message)), this.patience);
  }

  private end(reason: Interruption): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
    for (const call of this.waiting.splice(0)) call.reject(reason);
  }
}

/** The one that verifies the open workspace. */
export const prover = new ProverClient();
