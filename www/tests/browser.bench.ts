// The benchmark in Chromium, which pkg-scripts/bench runs. LACUNA_BENCH has one folder for each program.
// It measures and prints; docs/performance.md explains the figures.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "./playground";

const folder = process.env.LACUNA_BENCH;
const cases = readdirSync(folder).map((name) => ({
  name,
  files: readdirSync(join(folder, name)).map((file) => ({
    name: file,
    text: readFileSync(join(folder, name, file), "utf8"),
  })),
}));

test.use({ serviceWorkers: "block" });
test.setTimeout(600_000);

function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1].toFixed(1)} ms, worst ${sorted.at(-1).toFixed(1)} ms`;
}

/** Gives the page `ask(name, ...args)`, which talks to a second copy of the site's own Worker. */
async function connect(app) {
  await app.page.route(/worker.*\.js$/, async (route) => {
    const response = await route.fetch();
    const spy = `const instantiate = WebAssembly.instantiateStreaming;
      WebAssembly.instantiateStreaming = async (...args) => (self.loaded = await instantiate(...args));`;
    await route.fulfill({ response, body: `{${spy}}\n${await response.text()}` });
  });
  await app.open();
  await app.page.evaluate(async (url) => {
    const worker = new Worker(url, { type: "module" });
    const next = () => new Promise((resolve) => worker.addEventListener("message", resolve, { once: true }));
    await next();
    window.ask = async (name, ...args) => {
      worker.postMessage({ name, args });
      const { data } = await next();
      if (data.kind !== "value") throw new Error(data.message);
      return data.value;
    };
    window.verify = async (files) => {
      const outline = await window.ask("load", files, {});
      for (const { id } of outline.obligations) await window.ask("prove", id);
      return outline;
    };
    const replaced = (files, def, rewrite) =>
      files.map(({ name, text }) => ({
        name,
        text:
          name === def.file
            ? text.slice(0, def.from) + rewrite(text.slice(def.from, def.to)) + text.slice(def.to)
            : text,
      }));
    // The same def, as another formula.
    window.edited = (files, { def, kind }, salt) =>
      replaced(files, def, (old) => {
        const unit = `(this == null && this != null && (\\exists int k; k == ${salt}))`;
        const empty = "\\set_minus(\\locset(this.*), \\locset(this.*))";
        return kind !== "assignable" ? `(${old}) || ${unit}` : old.startsWith("\\") ? old : `${old}, ${empty}`;
      });
    // A def that says nothing, which mostly needs a counterexample.
    window.emptied = (files, { def, kind }) =>
      replaced(files, def, () => (kind === "assignable" ? "\\nothing" : "true"));
  }, app.page.workers()[0].url());
  return app.page.workers().at(-1);
}

test("the first download", async ({ app }) => {
  const bodies = [];
  app.page.context().on("response", (response) => bodies.push(response.body()));
  await app.open();
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`download: ${Math.round(bytes / 1000)} kB gzipped, in ${bodies.length} files`);
});

test("the first verdict, in new profiles", async ({ browser, baseURL }) => {
  const times = [];
  while (times.length < 7) {
    const page = await browser.newPage();
    await page.addInitScript(() => {
      const note = () => (window.shown ??= document.querySelector("[data-verdict=proved]") && performance.now());
      new MutationObserver(note).observe(document, { subtree: true, childList: true, attributes: true });
    });
    await page.goto(baseURL);
    times.push(await (await page.waitForFunction(() => window.shown, null, { polling: 500 })).jsonValue());
    await page.close();
  }
  console.log(`first verdict: ${spread(times)}`);
});

test("a thousand combinations", async ({ app }) => {
  await connect(app);
  const sweeps = JSON.parse(readFileSync(new URL("../../tests/bench/sweeps.json", import.meta.url), "utf8"));
  for (const [title, program, axes] of sweeps) {
    const defs = axes.flatMap(([name, texts]) => texts.map((text) => [name, text]));
    const measure = async ([files, defs]) => {
      await window.ask("reset");
      const start = performance.now();
      await window.ask("load", files, {});
      await window.ask("sweep", { defs });
      while ((await window.ask("advance", 100)).length > 0);
      await window.ask("ranked");
      return Math.round(performance.now() - start);
    };
    const [files, times] = [cases.find(({ name }) => name === program)?.files, []];
    while (files && times.length < 4) times.push(await app.page.evaluate(measure, [files, defs]));
    if (files) console.log(`${title}: ${times.join(", ")} ms`);
  }
});

test("suggestions for the programs that were held back", async ({ app }) => {
  await connect(app);
  const read = (set) => readFileSync(new URL(`../../tests/inference/held-back/${set}.java`, import.meta.url), "utf8");
  const programs = ["numeric", "methods"].flatMap((set) => read(set).split("\n// ---- ").slice(1));
  const results = await app.page.evaluate(async (programs) => {
    const results = [];
    for (const program of programs) {
      const ints = /^.* (checked|java)\b/.exec(program)?.[1] ?? "math";
      await window.ask("reset");
      const start = performance.now();
      await window.ask("load", [{ name: "X.java", text: `// ${program}` }], { ints });
      const isSolved = (await window.ask("suggest", [])).every(({ proved }) => proved);
      results.push({ isSolved, time: performance.now() - start });
    }
    return results;
  }, programs);
  const solved = results.filter(({ isSolved }) => isSolved).length;
  console.log(`${solved} of ${results.length} solved: ${spread(results.map(({ time }) => time))}`);
});

test("each obligation from scratch, and each def edited", async ({ app }) => {
  await connect(app);
  const { scratch, edits, breaks } = await app.page.evaluate(async (cases) => {
    const [scratch, edits, breaks] = [[], [], []];
    const least = async (measure) => Math.min(await measure(), await measure(), await measure());
    for (const { files } of cases) {
      const outline = await window.verify(files);
      for (const { id } of outline.obligations) {
        const measure = async () => {
          await window.ask("reset");
          const start = performance.now();
          await window.ask("load", files, {});
          return performance.now() - start + (await window.ask("prove", id)).ms;
        };
        scratch.push(await least(measure));
      }
      for (const placeholder of outline.placeholders.filter(({ def }) => def)) {
        const measure = (edit) => async () => {
          await window.ask("reset");
          await window.verify(files);
          const [edited, start] = [edit(files, placeholder, 0), performance.now()];
          await window.verify(edited);
          return performance.now() - start;
        };
        edits.push(await least(measure(window.edited)));
        breaks.push(await least(measure(window.emptied)));
      }
    }
    return { scratch, edits, breaks };
  }, cases);
  console.log(`${scratch.length} obligations from scratch: ${spread(scratch)}`);
  const total = scratch.reduce((sum, time) => sum + time);
  const printed = execFileSync("cargo", ["bench", "--quiet", "--bench", "bench", "--", folder, "scratch"]).toString();
  const native = Number(printed.match(/in total: (\d+)/)[1]);
  console.log(
    `  in total: ${total.toFixed(0)} ms, which is ${(total / native).toFixed(2)} times ${native} ms natively`,
  );
  console.log(`${edits.length} def edits, to the verdicts of the whole program: ${spread(edits)}`);
  console.log(`  with the def emptied: ${spread(breaks)}`);
});

test("a def edit among 1,000 obligations", async ({ app }) => {
  await connect(app);
  const meter = readFileSync(new URL("../../tests/bench/Meter.java", import.meta.url), "utf8");
  const def = "count == \\old(count) + n";
  const program = (edited) => {
    const classes = Array.from({ length: 250 }, (_, n) => {
      const text = meter.replaceAll("_THIS", n).replaceAll("_NEXT", (n + 1) % 250);
      return n === edited ? text.replace(def, `${def} + ${n} * 0`) : text;
    });
    return [{ name: "Meters.java", text: classes.join("") }];
  };
  const edits = Array.from({ length: 13 }, (_, n) => program(5 + 20 * n));
  const times = await app.page.evaluate(
    async ([whole, edits]) => {
      const timed = async (work) => {
        const start = performance.now();
        await work();
        return performance.now() - start;
      };
      const revise = async (files) => {
        for (const id of (await window.ask("revise", files, {})).outdated) await window.ask("prove", id);
      };
      const [scratch, revised] = [await timed(() => revise(whole)), []];
      for (const files of [...edits, ...edits]) {
        revised.push(await timed(() => revise(files)));
        await revise(whole);
      }
      return { scratch, revised, outline: await timed(() => window.ask("outline")) };
    },
    [program(), edits],
  );
  console.log(`1,000 obligations from scratch: ${times.scratch.toFixed(0)} ms`);
  console.log(`  a def edit to its verdicts: ${spread(times.revised)}; the outline: ${times.outline.toFixed(1)} ms`);
});

test("the main thread while typing", async ({ app }) => {
  await app.open();
  await app.page.evaluate(() => {
    window.longTasks = [];
    const note = (list) => window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const def = app.page.getByRole("textbox", { name: /^Def of/ }).first();
  await def.press("End");
  await def.pressSequentially(" && (true || 1 > 0)".repeat(4), { delay: 90 });
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.type("\nclass More { /*@ ensures \\result > x; @*/ int next(int x) { return x + 1; } }", {
    delay: 90,
  });
  console.log(`tasks over 50 ms: [${await app.page.evaluate(() => window.longTasks)}]`);
});

test("memory over 2,000 edits", async ({ app }) => {
  const worker = await connect(app);
  const size = ({ files }) => files.reduce((sum, { text }) => sum + text.length, 0);
  const largest = cases.filter(({ name }) => name.includes("abstract")).sort((a, b) => size(b) - size(a))[0];
  const megabytes = [];
  for (let done = 0; done < 2000; done += 250) {
    await app.page.evaluate(
      async ([files, done]) => {
        window.defs ??= (await window.verify(files)).placeholders.filter(({ def }) => def);
        for (let n = done; n < done + 250; n++) {
          await window.verify(window.edited(files, window.defs[n % window.defs.length], n));
        }
      },
      [largest.files, done],
    );
    megabytes.push(
      await worker.evaluate(() => Math.round(self.loaded.instance.exports.memory.buffer.byteLength / 1e6)),
    );
  }
  expect(megabytes).toHaveLength(8);
  console.log(`the module's memory after each 250 edits of ${largest.name}: ${megabytes.join(", ")} MB`);
});
