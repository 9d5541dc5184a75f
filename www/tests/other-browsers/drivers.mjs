// Firefox over WebDriver BiDi, and WebKitGTK over classic WebDriver. Playwright drives only its own builds of these.

import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

export async function eventually(what, attempt) {
  let last;
  for (const end = Date.now() + 90_000; Date.now() < end; await pause(150)) {
    last = await attempt().catch((error) => error);
    if (last && !(last instanceof Error)) return last;
  }
  throw new Error(`gave up waiting for ${what}`, { cause: last });
}

/** With a home of its own. Gives the function that ends it. */
export function launch(command, args) {
  const home = mkdtempSync(join(tmpdir(), "lacuna-"));
  const env = { ...process.env, HOME: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const child = spawn(command, args(home), { detached: true, stdio: "ignore", env });
  return async () => {
    process.kill(-child.pid);
    await pause(1000);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
}

export async function firefox(port) {
  const stop = launch("firefox-esr", (home) => ["--headless", "--profile", home, "--remote-debugging-port", port]);
  const connect = () =>
    new Promise((resolve, reject) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}/session`);
      socket.onopen = () => resolve(socket);
      socket.onerror = () => reject(new Error("no connection"));
    });
  const [socket, waiting] = [await eventually("Firefox", connect), []];
  socket.onmessage = ({ data }) => waiting[JSON.parse(data).id]?.(JSON.parse(data));
  async function send(method, params) {
    const reply = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (reply.type === "error") throw new Error(reply.message);
    return reply.result;
  }
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: { width: 1366, height: 768 } });
  return {
    open: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async evaluate(expression) {
      const request = {
        expression: `JSON.stringify((${expression}) ?? null)`,
        target: { context },
        awaitPromise: false,
      };
      return JSON.parse((await send("script.evaluate", request)).result?.value ?? "null");
    },
    act: (source) => send("input.performActions", { context, actions: [source] }),
    screenshot: async () => (await send("browsingContext.captureScreenshot", { context })).data,
    stop,
  };
}

export async function webkit(port) {
  const screen = "--server-args=-screen 0 1440x900x24";
  const stop = launch("xvfb-run", () => ["--auto-servernum", screen, "WebKitWebDriver", `--port=${port}`]);
  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      signal: AbortSignal.timeout(40_000),
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  }
  await eventually("WebKit", () => send("status"));
  const session = `session/${(await send("session", { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, { width: 1366, height: 800 }).catch(() => {});
  return {
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    act: (source) => send(`${session}/actions`, { actions: [source] }),
    // It has no `screenshot`: under Xvfb that command sometimes never answers, and holds up all later ones.
    stop,
  };
}
