// Backups, sites that share an origin, and frames.

import { expect, fixture, Playground, test } from "./playground";

const stored = (page, prefix) =>
  page.evaluate((start) => Object.entries(localStorage).filter(([key]) => key.startsWith(start)), prefix);
const asFile = (text) => ({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(text) });

for (const granted of [true, false]) {
  test(`persistence is asked for at the first edit, and ${granted ? "granted" : "refused"}`, async ({ app, page }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = async () => {
        window.asked = true;
        return answer;
      };
    }, granted);
    await app.open();
    expect(await page.evaluate(() => window.asked)).toBeUndefined();
    await app.append("// mine");
    await page.waitForFunction(() => window.asked);
    await expect(app.button("This browser may clear your work")).toHaveCount(granted ? 0 : 1);
  });
}

test("a backup brings workspaces, lessons and drafts to another browser, and replaces nothing", async ({
  app,
  page,
  receiver,
}) => {
  await page.addInitScript(
    (items) => {
      if (localStorage.length === 0) for (const [key, value] of Object.entries(items)) localStorage[key] = value;
    },
    JSON.parse(fixture("backup-1.json")).items,
  );
  await app.open();
  await app.append("// mine");
  const backup = await app.download("Workspace", "Export everything");

  await receiver.open();
  await receiver.upload("Workspace", "Import a backup", asFile(fixture("backup-1.json")));
  await expect(receiver.notices).toContainText("with 1 new workspace.");
  // The same ID, with other work.
  await receiver.upload("Workspace", "Import workspace", backup);
  await expect.poll(async () => (await stored(receiver.page, "lacuna:workspace:")).length).toBe(3);
  await receiver.upload("Workspace", "Import a backup", backup);
  await expect(receiver.notices).toContainText("with 0 new workspaces");
  const [[mine]] = (await stored(receiver.page, "lacuna:workspace:")).filter(([, text]) => text.includes("// mine"));
  expect(
    Object.fromEntries(await stored(receiver.page, "lacuna:draft:"))[mine.replace("workspace", "draft")],
  ).toContain("Tea");
  expect(JSON.parse((await stored(receiver.page, "lacuna:lesson:"))[0][1])).toMatchObject({
    done: true,
    workspace: "old1",
  });

  const before = await stored(receiver.page, "lacuna:workspace:");
  for (const [text, said] of [
    ['{"lacunaBackup":2}', "newer version"],
    ['{"lacunaBackup":1,"items":{"lacuna:workspace:x":"","other":""}}', "damaged"],
  ]) {
    await receiver.upload("Workspace", "Import a backup", asFile(text));
    await expect(receiver.notices).toContainText(said);
  }
  expect((await stored(receiver.page, "lacuna:workspace:")).length).toBe(before.length);
});

test("two sites on one origin each reopen their own workspace", async ({ app, page, context }) => {
  await context.route(/\/course-[ab]\//, async (route) =>
    route.fulfill({
      response: await route.fetch({
        url: route
          .request()
          .url()
          .replace(/course-[ab]\//, ""),
      }),
    }),
  );
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  for (const site of ["course-a", "course-b"]) {
    await page.goto(`${site}/`);
    await app.settled();
    await expect(app.editor).not.toContainText("// course");
    await app.append(`// ${site}`);
    await app.saved(`// ${site}`);
  }
  await page.goto("course-a/index.html");
  await expect(app.editor).toContainText("// course-a");
});

async function framed(page, baseURL, link) {
  const body = `<!doctype html><link rel="icon" href="data:,">
    <iframe width="1400" height="850" sandbox="allow-scripts allow-same-origin" src="${link.replace("#", "?embed#")}"></iframe>`;
  await page.route(`${baseURL}course.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("course.html");
  return new Playground(page.frameLocator("iframe"));
}

test("an embedded exercise keeps its answer", async ({ app, page, baseURL }) => {
  await app.open();
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByRole("checkbox", { name: "the def of heatPost" }).check();
  await app.button("Copy link").click();
  await expect(app.notices).toContainText("Link copied");
  const inside = await framed(page, baseURL, await page.evaluate(() => navigator.clipboard.readText()));
  await inside.def("heatPost").fill("degrees > 1234");
  await app.saved("1234");
  await page.reload();
  await expect(inside.def("heatPost")).toHaveValue("degrees > 1234");
  expect(await stored(page, "lacuna:workspace:")).toHaveLength(1);
});

// The browser logs what the sandbox forbids, so this test does without `app`.
test("in a sandbox, rules apply, and what is forbidden has another way", async ({ page, baseURL }) => {
  const code = "class A { /*@ ensures \\result > x; @*/ int f(int x) { return x + 1; } }";
  const inside = await framed(page, baseURL, `${baseURL}#code=${encodeURIComponent(code)}`);
  await inside.settled();
  await inside.startByHand();
  await inside.button("Rules for the whole goal").click();
  await inside.apply("cut", "x > 0");
  await expect(inside.rows("cut")).toHaveCount(1);

  await inside.button("Open in a tab").click();
  await expect(inside.dialog.getByRole("textbox")).toHaveValue(/#share=/);
  await inside.button("Close").click();
  await inside.menu("File", "Download file");
  await inside.button("Show its text").click();
  await expect(inside.dialog.getByRole("textbox")).toHaveValue(code);
});
