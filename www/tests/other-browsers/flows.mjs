// The main flows in Firefox and WebKitGTK, on the built site. pkg-scripts/test-browsers runs this.

import { mkdirSync, writeFileSync } from "node:fs";
import { eventually, firefox, launch, webkit } from "./drivers.mjs";

const port = Number(process.env.LACUNA_TEST_PORT ?? 4179);
const site = `http://localhost:${port}/`;
const ESCAPE = "\uE00C";

async function shoot(browser, step) {
  if (browser?.screenshot) writeFileSync(`test-results/firefox-${step}.png`, await browser.screenshot(), "base64");
}

async function flows(browser) {
  const element = (selector, text = "") =>
    `[...document.querySelectorAll(${JSON.stringify(selector)})].find((own) => own.textContent.includes(${JSON.stringify(text)}))`;
  const see = (selector, text) =>
    eventually(`${selector} ${text ?? ""}`, () => browser.evaluate(`!!${element(selector, text)}`));
  const verdict = (method, word) => see(`[data-obligation="${method}"][data-verdict=${word}]`);
  const keys = (actions) => browser.act({ type: "key", id: "keys", actions });
  const press = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  const type = (text) => keys([...text].flatMap(press));
  async function click(selector, text) {
    await see(selector, text);
    const { x, y, width, height } = await browser.evaluate(
      `${element(selector, text)}.getBoundingClientRect().toJSON()`,
    );
    const move = { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    const buttons = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    await browser.act({ type: "pointer", id: "mouse", actions: [move, ...buttons] });
  }

  await browser.open(site);
  await verdict("Kettle.boil", "proved");
  // A click could miss, as the conditions that arrive move the field.
  const field = element('[aria-label="Def of heatPost"]');
  await browser.evaluate(`[${field}.focus(), ${field}.select()].length`);
  await type("degrees > 1");
  await verdict("Kettle.boil", "refuted");
  await see(".cm-refuted");
  const underline = await browser.evaluate(`getComputedStyle(${element(".cm-refuted")}).textDecorationLine`);
  if (underline !== "underline") throw new Error("a refuted clause is not underlined");
  await shoot(browser, "refuted");

  await eventually("the save", () => browser.evaluate('Object.values(localStorage).join().includes("degrees > 1;")'));
  await browser.open(`${site}index.html`);
  await verdict("Kettle.boil", "refuted");

  await browser.open(
    `${site}#code=${encodeURIComponent("class A {\n  //@ ensures \\result >= 0;\n  int size(int[] a) {\n    return a\n    ; }\n}")}`,
  );
  await verdict("A.size", "open");
  await click(".cm-line", "return a");
  await type(".");
  await click(".cm-tooltip-autocomplete li", "length");
  await verdict("A.size", "proved");

  await click("button", "Learn");
  await click("[role=menu] button", "Lessons");
  await see("dialog[open]", "contract");
  await type(ESCAPE);
  await browser.open(`${site}index.html#grade`);
  await see("label", "Submissions");
  await shoot(browser, "grader");
}

mkdirSync("test-results", { recursive: true });
const stopServer = launch("npm", () => ["run", "preview", "--", "--port", port, "--strictPort"]);
await eventually("the site", () => fetch(site));
let failed = 0;
for (const [offset, start] of [firefox, webkit].entries()) {
  let browser;
  try {
    browser = await start(port + 1 + offset);
    await flows(browser);
    console.log(`${start.name}: all flows work`);
  } catch (error) {
    failed++;
    console.error(`${start.name}:`, error);
    await shoot(browser, "failure");
  }
  await browser?.stop();
}
await stopServer();
console.log(`${2 - failed} passed, ${failed} failed`);
process.exit(failed);
