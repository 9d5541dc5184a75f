import { mkdirSync, writeFileSync } from "node:fs";
import { EXACT, expect, fixture, interceptWorkers, Playground, TOO_WEAK, test } from "./playground";

const ONE = "class Größe { /*@ ensures \\result == 1; @*/ int one() { return 1; } }";

test("workspaces and files are made, renamed, exported, imported and deleted", async ({ app, receiver, page }) => {
  await app.open();
  await app.menu("Workspace", "New workspace");
  await app.answer("Lab 1");
  await app.button("New file").click();
  await app.answer("Extra");
  await app.append(ONE);
  await app.expectVerdict("Größe.one", "proved");
  await app.menu("File", "Rename file");
  await app.answer("Sizes.java");
  await expect(page.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["Main.java", "Sizes.java"]);

  await receiver.open();
  await receiver.upload("Workspace", "Import workspace", await app.download("Workspace", "Export workspace"));
  await expect(receiver.button("Workspace: Lab 1")).toBeVisible();
  await receiver.expectVerdict("Größe.one", "proved");

  await app.menu("Workspace", "All workspaces");
  await app.button("Delete Lab 1").click();
  await app.button("Delete").click();
  await expect(app.dialog.getByRole("listitem")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await app.expectVerdict("Kettle.boil", "proved");
  expect(await app.storedKeys("lacuna:workspace:")).toHaveLength(1);
});

for (const encoding of ["utf16le", "latin1"]) {
  test(`a dropped file in ${encoding} joins the workspace`, async ({ app, page }) => {
    await app.open();
    const bytes = [...Buffer.from(`${encoding === "utf16le" ? "\ufeff" : ""}// a\r\n${ONE}`, encoding)];
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "Sizes.java"));
      return transfer;
    }, bytes);
    await app.editor.dispatchEvent("drop", { dataTransfer });
    await app.expectVerdict("Größe.one", "proved");
    await app.expectVerdict("Kettle.boil", "proved");
  });
}

test("a folder opens as a workspace", async ({ app }, testInfo) => {
  const folder = testInfo.outputPath("week3");
  mkdirSync(`${folder}/src`, { recursive: true });
  writeFileSync(`${folder}/src/Sizes.java`, ONE);
  writeFileSync(`${folder}/Jugs.java`, fixture("Jugs.java"));
  writeFileSync(`${folder}/notes.txt`, "not Java");
  await app.open();
  await app.upload("Workspace", "Open a folder", folder);
  await expect(app.button("Workspace: week3")).toBeVisible();
  await app.expectVerdict("Größe.one", "proved");
  await app.expectVerdict("Jug.pour", "refuted");
});

test("storage in the first format still opens", async ({ app, page }) => {
  await page.addInitScript((items) => Object.assign(localStorage, items), JSON.parse(fixture("storage-1.json")));
  await app.open();
  await expect(app.button("Workspace: Kept")).toBeVisible();
  await app.expectVerdict("A.one", "proved");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.menu("Workspace", "Make an exercise");
  await expect(app.dialog.getByLabel("Title")).toHaveValue("One");
  await expect(app.dialog.getByLabel("Students start with")).toHaveValue("false");
});

function fillStorage(page) {
  return page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; size >>= 1) {
      try {
        for (;;) localStorage.setItem(`other${key++}`, "x".repeat(size));
      } catch {}
    }
  });
}

test("a full storage drops proofs first, and then says that it is not saving", async ({ app, page }) => {
  await app.open();
  await app.saved("heatPost");
  expect(await app.storedKeys("lacuna:proof:")).toHaveLength(3);
  await fillStorage(page);
  await app.append("// a comment that needs room of its own");
  await expect(app.notices).toContainText("partial proofs were dropped");
  expect((await app.storedKeys("lacuna:proof:")).length).toBeLessThan(3);
  await app.reload();
  await expect(app.editor).toContainText("room of its own");

  await app.append(` ${"and more ".repeat(20_000)}`);
  await expect(page.getByRole("alert")).toContainText("Not saving: browser storage is full");
  await app.saved("room of its own");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByRole("alert")).toBeHidden();
});

for (const [entry, reason] of [
  ['{"format":1,"name":"Lab","variants":[{"na', "damaged"],
  ['{"format":99,"name":"Lab"}', "newer version"],
]) {
  test(`a stored entry is set aside and can be downloaded: ${reason}`, async ({ app, page }) => {
    await app.open();
    const [key] = await app.storedKeys("lacuna:workspace:");
    await page.evaluate((item) => localStorage.setItem(...item), [key, entry]);
    await app.reload();
    await expect(app.notices).toContainText(new RegExp(`set aside.*${reason}`));
    await app.append("// new work");
    await app.saved("new work");

    await app.menu("Workspace", "All workspaces");
    const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
    expect((await (await download.createReadStream()).toArray()).join("")).toBe(entry);
  });
}

test("two tabs follow each other, and keep both versions when they clash", async ({ app, page, context }) => {
  await app.open();
  const second = new Playground(await context.newPage());
  await second.open();
  await second.append("// from the second\n");
  await expect(app.editor).toContainText("from the second");

  // A tab that the browser has frozen hears nothing of the other's changes.
  await page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await app.reload();
  await second.append("// second again");
  await second.saved("second again");
  await app.append("// first, unaware");
  await expect(app.notices).toContainText("Both are kept");
  await app.reload();
  await second.reload();
  await expect(app.editor).toContainText("first, unaware");
  await expect(second.editor).toContainText("second again");
  await expect(second.editor).not.toContainText("first, unaware");
});

test("with storage blocked the page works, and says that it is not saving", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await app.open();
  await expect(page.getByRole("alert")).toContainText("Not saving");
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await expect(app.verdict).toContainText("Partial proof reused");
});

test.describe("the Worker", () => {
  test.beforeEach(async ({ app, page }) => {
    await interceptWorkers(page);
    await page.clock.install();
    await app.open();
  });

  /** The next proof never ends. */
  async function hangOnEdit(app) {
    await app.page.evaluate(() => {
      window.onRequest = ({ name }) => name === "prove" && delete window.onRequest;
    });
    await app.def("heatPost").fill(TOO_WEAK);
    await app.page.waitForFunction(() => !window.onRequest);
  }

  test("is restarted after a crash, with its partial proofs", async ({ app, page }) => {
    await page.evaluate(() => {
      window.onRequest = ({ name }, worker) => {
        if (name !== "prove") return;
        setTimeout(() => worker.dispatchEvent(new ErrorEvent("error", { message: "out of memory" })));
        return delete window.onRequest;
      };
    });
    await app.def("heatPost").fill(TOO_WEAK);
    await expect(app.notices).toContainText("crashed");
    await app.expectVerdict("Kettle.boil", "refuted");
    await expect(app.verdict).toContainText("Partial proof reused");
    expect(await page.evaluate(() => window.workersStarted)).toBe(2);
  });

  test("is restarted after a hang, and goes on with the other obligations", async ({ app, page }) => {
    await hangOnEdit(app);
    await page.clock.fastForward(31_000);
    await app.expectVerdict("Kettle.boil", "open");
    await app.expectVerdict("Kettle.heat", "proved");
    await app.button("Try again").click();
    await app.expectVerdict("Kettle.boil", "refuted");
  });

  test("shows progress, can be stopped, and does not hold up Share", async ({ app, page }) => {
    await hangOnEdit(app);
    await expect(page.getByRole("progressbar")).toBeVisible();
    expect(await app.share()).toContain("#share=");
    await app.button("Stop").click();
    await app.expectVerdict("Kettle.boil", "pending");
    await app.button("Resume").click();
    await app.expectVerdict("Kettle.boil", "refuted");
  });

  test("gives way to a newer edit", async ({ app }) => {
    await hangOnEdit(app);
    await app.def("heatPost").fill(EXACT);
    await app.expectVerdict("Kettle.boil", "proved");
  });

  test("never has a late answer taken for the newest", async ({ app, page }) => {
    await page.evaluate(() => {
      window.onReply = (reply, deliver) => {
        if (reply.value?.verdict === "refuted") window.held = [];
        if (window.held) window.held.push(() => deliver(reply));
        else deliver(reply);
      };
    });
    await app.def("heatPost").fill(TOO_WEAK);
    await page.waitForFunction(() => window.held);
    await app.def("heatPost").fill(EXACT);
    await page.evaluate(() => {
      const row = document.querySelector('[data-obligation="Kettle.boil"]');
      window.seen = [];
      new MutationObserver(() => window.seen.push(row.dataset.verdict)).observe(row, { attributes: true });
      delete window.onReply;
      for (const deliver of window.held) deliver();
    });
    await app.expectVerdict("Kettle.boil", "proved");
    expect(await page.evaluate(() => window.seen)).not.toContain("refuted");
  });
});
