import { expect, fixture, TOO_WEAK, test } from "./playground";

test("a short link carries the files, the settings and the selected node", async ({ app, receiver }) => {
  await app.open();
  await app.def("heatPost").fill(TOO_WEAK);
  await app.menu("Settings", "Integers: checked");
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.button("Next open goal").click();
  await app.settled();
  const node = await app.page.locator(".sequent").getAttribute("data-node");
  const link = await app.share();
  expect(link).toMatch(/^[^?]*#share=1\./);
  expect(link.length).toBeLessThan(2000);

  await receiver.page.goto(link);
  await receiver.expectVerdict("Kettle.boil", "refuted");
  await expect(receiver.obligation("Kettle.boil")).toContainText("checked");
  await expect(receiver.page.locator(".sequent")).toHaveAttribute("data-node", node);
  await expect(receiver.selectedRow).toContainText("open goal");
});

test("a link opens beside the receiver's work, even under the same name", async ({ app, page }) => {
  await app.open();
  const link = await app.share();
  await app.append("// mine");
  await page.goto(link);
  await expect(app.button("Workspace: Kettle 2")).toBeVisible();
  await expect(app.editor).not.toContainText("// mine");

  await app.append("// theirs, edited");
  await app.reload();
  await expect(app.editor).toContainText("// theirs, edited");
  await app.menu("Workspace", "All workspaces");
  await expect(app.dialog.getByRole("listitem")).toHaveCount(2);
  await app.button("Open Kettle").click();
  await expect(app.editor).toContainText("// mine");
});

test("a link that was cut short says so", async ({ app, receiver }) => {
  await app.open();
  await receiver.page.goto((await app.share()).slice(0, -60));
  await expect(receiver.notices).toContainText("cut short");
  await receiver.expectVerdict("Kettle.boil", "proved");
});

test("a hand-written link opens and verifies, whatever its line endings", async ({ app, page }) => {
  await app.openCode(fixture("Jugs.java").replaceAll("\n", "\r\n"));
  await app.expectVerdict("Jug.pour", "refuted");
  await expect(page.locator(".cm-refuted").first()).toContainText(/^(ensures )?litres \+ other/);
});

test("text from a file stays text, under a strict content security policy", async ({ app, page }) => {
  await app.open();
  const markup = "<b id=made>bold</b>";
  const files = [{ name: `${markup}.java`, text: `class A { ${markup} }` }];
  const workspace = { format: 1, name: markup, variants: [{ name: markup, files }] };
  const buffer = Buffer.from(JSON.stringify(workspace));
  await app.upload("Workspace", "Import workspace", { name: "a.json", mimeType: "application/json", buffer });
  await expect(app.button(`Workspace: ${markup}`)).toBeVisible();
  await expect(app.messages).toContainText(markup);
  await expect(page.locator("#made")).toHaveCount(0);

  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});
