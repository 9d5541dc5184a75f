import { expect } from "./playground";
import { downloaded, example, expectOutcome, test } from "./teaching";

const author = (app) => app.menu("Workspace", "Make an exercise");
const part = (app, name) => app.dialog.getByRole("checkbox", { name });
const starts = (app) => app.dialog.getByLabel("Students start with");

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

test("no part starts from the solution, and each that does gets a warning", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".banner")).toContainText("Try it");
  await author(app);
  for (const name of ["heatPre", "heatPost", "heatFrame"]) await part(app, `the def of ${name}`).check();
  await expect(starts(app).nth(1)).toHaveValue("true");
  await expect(starts(app).nth(2)).toHaveValue("\\everything");
  await expect(app.dialog).toContainText("It is not solved at the start");
  const warnings = app.dialog.getByText("will see your solution");
  await expect(warnings).toHaveCount(0);
  expect(await downloaded(app, "Download file")).not.toContain("old(degrees)");

  await starts(app).nth(0).fill("degrees<100");
  await starts(app).nth(2).fill("degrees");
  await expect(warnings).toHaveText([/heatPre/, /heatFrame/]);
  await app.button("Copy link").click();
  await expect(app.notices).toContainText("It holds the exercise as students start it");
  await app.button("Try it").click();
  await expectOutcome(app, "failed");
  await expect(page.locator(".banner")).toHaveCount(0);
});

for (const kind of [/^the (requires|ensures|assignable|loop_invariant|decreases)/, /^the specification/, /^the body/]) {
  test(`the first start of a part is free of errors: ${kind.source}`, async ({ app }) => {
    await app.openCode(example("gallery/timetable/Timetable.java"));
    await author(app);
    await part(app, kind).first().waitFor();
    for (const box of await part(app, kind).all()) await box.check();
    await expect(app.dialog).toContainText("It is not solved at the start");
    await expect(app.dialog).toContainText("Your workspace solves it");
    await app.button("Try it").click();
    await expectOutcome(app, "failed");
    await app.settled();
    await expect(app.messages.locator(".error")).toHaveCount(0);
  });
}
