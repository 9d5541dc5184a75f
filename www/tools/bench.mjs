// Measures the built site in Chromium: `node www/tools/bench.mjs [FOLDER]`. FOLDER has one folder for each program.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "./chromium.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

function programsIn(folder) {
  return readdirSync(folder).map((program) =>
    readdirSync(join(folder, program))
      .filter((name) => name.endsWith(".java"))
      .map((name) => ({ name, text: readFileSync(join(folder, program, name), "utf8") })),
  );
}

function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)].map((time) => time?.toFixed(1));
  return `${median} ms at the median, ${worst} ms at worst, of ${times.length}`;
}

/** Runs in the page, before its own scripts. */
function watchPage() {
  window.longTasks = [];
  const observer = new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map((task) => task.duration)),
  );
  observer.observe({ type: "longtask" });
  new MutationObserver(() => {
    if (document.querySelector("[data-verdict=proved]")) window.firstVerdict ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ["data-verdict"] });
}

/** Runs in the page. Times are taken around the messages to a Worker, and are each the least of three. */
async function timeProver([script, programs]) {
  const worker = new Worker(script, { type: "module" });
  const call = (name, ...args) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => {
        if (data.kind === "value") resolve(data.value);
        else if (data.message) reject(new Error(data.message));
      };
      worker.postMessage({ name, args });
    });
  const verify = async (files) => {
    for (const { id } of (await call("load", files, {})).obligations) await call("prove", id);
  };
  async function least(prepare, work) {
    const times = [];
    for (let round = 0; round < 3; round++) {
      await call("reset");
      await prepare();
      const start = performance.now();
      await work();
      times.push(performance.now() - start);
    }
    return Math.min(...times);
  }

  const times = { scratch: [], edits: [] };
  for (const files of programs) {
    const load = () => call("load", files, {});
    const { obligations, placeholders } = await load();
    for (const { id } of obligations) times.scratch.push(await least(load, () => call("prove", id)));
    for (const { kind, def } of placeholders) {
      if (!def || kind === "assignable") continue;
      // Another formula with the same meaning, as in the native benchmark.
      const edit = (text) =>
        `${text.slice(0, def.from)}(${text.slice(def.from, def.to)}) || (this == null && this != null)${text.slice(def.to)}`;
      const edited = files.map(({ name, text }) => ({ name, text: name === def.file ? edit(text) : text }));
      if (!(await call("load", edited, {})).loaded) continue;
      times.edits.push(
        await least(
          () => verify(files),
          () => verify(edited),
        ),
      );
    }
  }
  return times;
}

const server = await preview({ root, logLevel: "silent" });
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const fetched = new Set();
  page.on("request", (request) => fetched.add(new URL(request.url()).pathname.replace(/\/$/, "/index.html")));
  await page.addInitScript(watchPage);
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator(".sequent[aria-busy=false]").waitFor();
  const bytes = [...fetched].reduce((sum, path) => sum + gzipSync(readFileSync(join(root, "../dist", path))).length, 0);
  console.log(`First download, gzipped: ${Math.round(bytes / 1000)} kB in ${fetched.size} files`);
  console.log(`First verdict: ${Math.round(await page.evaluate(() => window.firstVerdict))} ms`);

  await page.evaluate(() => window.longTasks.splice(0));
  await page.locator(".cm-line", { hasText: "def heatPost" }).click();
  for (const key of ["End", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.type(" + 1 - 1 && degrees > 0 || degrees < 0 - 1", { delay: 150 });
  const tasks = await page.evaluate(() => window.longTasks);
  console.log(`Tasks over 50 ms while typing a def: ${tasks.length > 0 ? spread(tasks) : "none"}`);

  if (process.argv[2]) {
    const { scratch, edits } = await page.evaluate(timeProver, [page.workers()[0].url(), programsIn(process.argv[2])]);
    console.log(`An obligation from scratch: ${spread(scratch)}`);
    console.log(`A def edit to all of the program's verdicts, parsing included: ${spread(edits)}`);
  }
} finally {
  await browser.close();
  await server.close();
}
