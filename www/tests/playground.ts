// The page as the tests drive it.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const EXACT = "degrees == \\old(degrees) + 10";
export const TOO_WEAK = "degrees >= \\old(degrees) + 10";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export class Playground {
  constructor(page) {
    this.page = page;
    this.editor = page.locator(".cm-content");
    this.tree = page.getByRole("tree");
    this.selectedRow = this.tree.getByRole("treeitem", { selected: true });
    this.sequent = page.getByRole("region", { name: "Sequent" });
    this.verdict = page.getByRole("region", { name: "Verdict" });
    this.standing = page.getByRole("region", { name: "Obligations" }).locator("[data-standing]");
    this.notices = page.getByRole("status", { name: "Notices" });
    this.messages = page.getByRole("list", { name: "Errors and warnings" });
    this.dialog = page.getByRole("dialog").last();
  }

  /** Opens the example, or whatever this browser had open. */
  async open() {
    await this.page.goto("./");
    await this.settled();
  }

  async openCode(code) {
    await this.page.goto(`index.html#code=${encodeURIComponent(code)}`);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  /** Waits for every verdict, and for the sequent where it is on screen. */
  async settled() {
    await expect(this.page.locator("[data-verdict]").first()).toBeVisible();
    await expect(this.page.locator("[data-verdict=pending]")).toHaveCount(0);
    if (await this.sequent.isVisible()) await expect(this.page.locator(".sequent[aria-busy=false]")).toBeVisible();
  }

  obligation(name) {
    return this.page.locator(`[data-obligation="${name}"]`);
  }

  check(name) {
    return this.page.locator(`[data-check="${name}"]`);
  }

  async expectVerdict(name, verdict) {
    await expect(this.obligation(name)).toHaveAttribute("data-verdict", verdict);
  }

  def(name) {
    return this.page.getByRole("textbox", { name: `Def of ${name}` });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  rows(text) {
    return this.tree.getByRole("treeitem").filter({ hasText: text });
  }

  line(text) {
    return this.page.locator(".cm-line", { hasText: text });
  }

  async menu(menu, item) {
    await this.page.getByRole("button", { name: new RegExp(`^${menu}(:|$)`) }).click();
    await this.page.getByRole("menu").locator("button", { hasText: item }).click();
  }

  async answer(text) {
    await this.dialog.getByRole("textbox").fill(text);
    await this.page.keyboard.press("Enter");
    await expect(this.dialog).toBeHidden();
  }

  /** Everything is proved, checks too, in a strict workspace. */
  async expectStrictPass() {
    await expect(this.standing).toHaveAttribute("data-standing", "proved");
    await this.button("Settings").click();
    await expect(this.page.getByRole("menuitemcheckbox", { name: "Strict" })).toBeChecked();
    await this.page.keyboard.press("Escape");
  }

  /** Types at the end of the open file. */
  async append(text) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.insertText(text);
  }

  async download(menu, item) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.menu(menu, item)]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()), mimeType: "text/plain" };
  }

  async upload(menu, item, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.menu(menu, item)]);
    await chooser.setFiles(files);
  }

  async share() {
    const copied = () => this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.button("Share").click();
    await expect.poll(copied).toContain("#share=");
    return copied();
  }

  formula(side, text) {
    return this.sequent.getByRole("list", { name: side }).locator(".formula", { hasText: text });
  }

  /** Shows the rules for a whole formula. */
  async offersFor(side, text) {
    await this.settled();
    await this.formula(side, text).first().press("Enter");
  }

  /** Applies one of the rules on offer. */
  async apply(rule, term) {
    await this.sequent.getByRole("option", { name: rule, exact: true }).click();
    if (term) await this.sequent.getByRole("textbox").fill(term);
    await this.button("Apply").click();
    await expect(this.button("Apply")).toBeHidden();
    await this.settled();
  }

  async startByHand() {
    await this.menu("Prove", "Start again by hand");
    await expect(this.tree.getByRole("treeitem")).toHaveCount(1);
    await this.settled();
  }

  storedKeys(prefix) {
    return this.page.evaluate((start) => Object.keys(localStorage).filter((key) => key.startsWith(start)), prefix);
  }

  /** Waits until some stored workspace holds a text. */
  async saved(text) {
    await this.page.waitForFunction((wanted) => Object.values(localStorage).join().includes(wanted), text);
  }
}

/** Every test fails on an uncaught error, a breach of the content security policy, or a request to another origin. */
export const test = base.extend({
  app: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(baseURL) || faults.push(request.url()));
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
  /** Somebody else, with a clean browser profile. */
  receiver: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(new Playground(await context.newPage()));
    await context.close();
  },
});

/**
 * Lets a test stand between the page and its Workers. `window.onRequest(request, worker)` swallows a request by
 * returning true, and `window.onReply(reply, deliver)` takes over the delivery of replies.
 */
export function interceptWorkers(page) {
  return page.addInitScript(() => {
    window.workersStarted = 0;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workersStarted++;
      }

      postMessage(request) {
        // Like a Worker in an endless loop, it answers nothing more.
        this.stuck ||= window.onRequest?.(request, this);
        if (!this.stuck) super.postMessage(request);
      }

      set onmessage(listener) {
        const deliver = (data) => listener({ data });
        this.addEventListener("message", ({ data }) =>
          window.onReply ? window.onReply(data, deliver) : deliver(data),
        );
      }
    };
  });
}
