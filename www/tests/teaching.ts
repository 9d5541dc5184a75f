// What the tests of lessons, exercises and packages share.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "./playground";

export const ROOT = join(import.meta.dirname, "../..");

/** `cargo test` has built it. */
export const LACUNA = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/lacuna");

export const example = (path) => readFileSync(join(ROOT, "www/examples", path), "utf8");

export const test = base.extend({
  /** An empty folder outside the checkout. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "lacuna-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

export async function retype(app, text) {
  await app.editor.focus();
  await app.page.keyboard.press("ControlOrMeta+a");
  await app.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await app.page.keyboard.press("ControlOrMeta+v");
}

export async function expectOutcome(app, outcome) {
  await expect(app.page.locator("[data-outcome]")).toHaveAttribute("data-outcome", outcome);
}

export async function choose(app, list, card) {
  await app.menu("Learn", list);
  await app.dialog.getByRole("button", { name: card }).click();
}

export async function downloaded(app, button) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(button).click()]);
  return readFileSync(await download.path(), "utf8");
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
