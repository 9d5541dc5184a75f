import { expect } from "./playground";
import { downloaded, test } from "./teaching";

const author = (app) => app.menu("Workspace", "Make an exercise");
const part = (app, name) => app.dialog.getByRole("checkbox", { name });

test("a draft survives a reload, and goes with its workspace", async ({ app }) => {
  const fields = { Title: "Tea", Task: "Boil it.", Hints: "One\nTwo", "Students start with": "degrees > 0" };
  await app.open();
  await author(app);
  await part(app, "the def of heatPost").check();
  await part(app, "Kettle.heat()").uncheck();
  for (const [label, text] of Object.entries(fields)) await app.dialog.getByLabel(label).fill(text);
  await app.reload();
  await author(app);
  for (const [label, text] of Object.entries(fields)) await expect(app.dialog.getByLabel(label)).toHaveValue(text);
  await expect(part(app, "Kettle.heat()")).not.toBeChecked();

  await app.button("Close").click();
  await app.menu("Workspace", "All workspaces");
  await app.button("Delete Kettle").click();
  await app.button("Delete").click();
  await expect.poll(() => app.storedKeys("lacuna:draft:")).toEqual([]);
});

for (const entry of ['{"format":1,"title":', '{"format":1,"starts":null,"optional":[]}', '{"format":2}']) {
  test(`a stored draft that cannot be read is kept until it is replaced: ${entry}`, async ({ app, page }) => {
    await app.open();
    await page.evaluate((text) => localStorage.setItem(`lacuna:draft:${localStorage["lacuna:open"]}`, text), entry);
    await author(app);
    await app.dialog.getByLabel("Title").fill("Tea");
    await expect(app.dialog.getByRole("alert")).toContainText("not saved");
    expect(await downloaded(app, "Download it")).toBe(entry);
    await app.button("Replace it").click();
    await app.saved('"title":"Tea"');
    await expect(app.dialog.getByRole("alert")).toBeHidden();
  });
}

for (const [error, cause] of [
  ["QuotaExceededError", "storage is full"],
  ["SecurityError", "blocks storage"],
]) {
  test(`a draft that cannot be stored says so, and outlasts its dialog: ${cause}`, async ({ app, page }) => {
    await page.addInitScript((name) => {
      Storage.prototype.setItem = () => {
        throw new DOMException("", name);
      };
    }, error);
    await app.open();
    await author(app);
    await app.dialog.getByLabel("Title").fill("Tea");
    await expect(app.dialog.getByRole("alert")).toContainText(cause);
    await app.button("Close").click();
    await author(app);
    await expect(app.dialog.getByLabel("Title")).toHaveValue("Tea");
  });
}
