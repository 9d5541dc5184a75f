// What pkg-scripts/package makes, used from outside the checkout.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, Playground } from "./playground";
import { choose, expectOutcome, ROOT, test } from "./teaching";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

let zip = "";
let tarball = "";

test.use({ serviceWorkers: "allow" });

test.beforeAll(() => {
  const written = execFileSync(join(ROOT, "pkg-scripts/package"), ["--no-build"], { encoding: "utf8" });
  [zip, tarball] = written
    .trim()
    .split("\n")
    .map((path) => join(ROOT, path));
});

/** A plain static host on this machine. */
async function host(folder) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html"));
    if (!existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "text/plain" }).end(readFileSync(path));
  });
  await new Promise((resolve) => server.unref().listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

async function visitSite(page, folder) {
  const site = join(folder, "courses/~year-2/lacuna");
  for (const [name, content] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(site, name)), { recursive: true });
    writeFileSync(join(site, name), content);
  }
  const server = await host(folder);
  const app = new Playground(page);
  await page.goto(`${server.origin}/courses/~year-2/lacuna/`);
  await app.expectVerdict("Kettle.boil", "proved");
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return { app, site, server };
}

test("the zip proves an example from a sub-path, and again offline", async ({ page, folder }) => {
  const { app, server } = await visitSite(page, folder);
  server.close();
  await app.reload();
  await app.def("heatPost").fill("true");
  await app.expectVerdict("Kettle.boil", "refuted");
  await choose(app, "Lessons", "A loop invariant");
  await expectOutcome(app, "failed");
});

test("an update arrives whole or not at all", async ({ page, folder }) => {
  const { app, site, server } = await visitSite(page, folder);
  const edit = (name, old, text) =>
    writeFileSync(join(site, name), readFileSync(join(site, name), "utf8").replace(old, text));
  const update = () =>
    page.evaluate(async () => {
      const { installing, waiting } = await (await navigator.serviceWorker.ready).update();
      const worker = installing ?? waiting;
      while (worker?.state === "installing")
        await new Promise((resolve) => worker.addEventListener("statechange", resolve));
      return worker?.state ?? "redundant";
    });
  const isNew = () => page.evaluate(() => document.documentElement.lang === "en-GB");

  // The upload of a second version has reached the page and the service worker, but not the prover.
  const prover = join(
    "assets",
    readdirSync(join(site, "assets")).find((name) => name.endsWith(".wasm")),
  );
  edit("index.html", 'lang="en"', 'lang="en-GB"');
  edit("sw.js", '"version":"', '"version":"second ');
  renameSync(join(site, prover), join(folder, "whole"));
  writeFileSync(join(site, prover), "half a file");
  expect(await update()).toBe("redundant");
  await app.reload();
  expect(await isNew()).toBe(false);

  renameSync(join(folder, "whole"), join(site, prover));
  await expect.poll(update).toBe("installed");
  server.close();
  await app.reload();
  expect(await isNew()).toBe(false);
  await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
  await app.expectVerdict("Kettle.boil", "proved");
  expect(await isNew()).toBe(true);
  await app.reload();
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
});

test("the npm tarball proves its README's example in Node and in a browser, with types", async ({ page, folder }) => {
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", "install", "--offline", "--no-audit", tarball);
  const code = readFileSync(join(folder, "node_modules/lacuna-prover/README.md"), "utf8").match(/```js\n(.*?)```/s)[1];
  const expected = "Dice.bottom(int)#0 proved";

  writeFileSync(join(folder, "main.js"), code);
  expect(run("node", "main.js").trim()).toBe(expected);

  writeFileSync(join(folder, "typed.ts"), `${code}// @ts-expect-error\nworkspace.prove("").verdict = "perhaps";\n`);
  run(join(ROOT, "www/node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "typed.ts");

  const imports = JSON.stringify({ imports: { "lacuna-prover": "./node_modules/lacuna-prover/lacuna.js" } });
  writeFileSync(
    join(folder, "index.html"),
    `<script type="importmap">${imports}</script><script type="module" src="main.js"></script>`,
  );
  const server = await host(folder);
  await Promise.all([page.waitForEvent("console", (message) => message.text() === expected), page.goto(server.origin)]);
  server.close();
});
