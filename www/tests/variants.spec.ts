import { EXACT, expect, TOO_WEAK } from "./playground";
import { choose, downloaded, expectAccessible, test } from "./teaching";

async function openWithWeakVariant(app) {
  await app.open();
  await app.menu("Variants", "Copy");
  await app.answer("Weak");
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
}

test("a variant is copied, changed, compared, renamed and deleted", async ({ app, page }) => {
  await openWithWeakVariant(app);
  await app.reload();
  await page.getByRole("tab", { name: "Original" }).click();
  await app.expectVerdict("Kettle.boil", "proved");

  await app.menu("Variants", "Differences");
  await expect(app.dialog.locator(".added")).toContainText(TOO_WEAK);
  await expect(app.dialog.locator(".removed")).toHaveCount(1);
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Matrix" }).click();
  const cells = app.dialog.getByRole("row", { name: /Kettle.boil/ }).getByRole("button");
  await expect(cells).toHaveText([/proved.* 0% reused/, /refuted.* [1-9]\d*% reused/]);
  await expectAccessible(page);
  await cells.last().click();
  await expect(page.getByRole("tab", { name: "Weak" })).toHaveAttribute("aria-selected", "true");
  await expect(app.obligation("Kettle.boil")).toHaveAttribute("aria-selected", "true");

  await app.menu("Variants", "Rename");
  await app.answer("Too weak");
  await expect(page.getByRole("tab", { name: "Too weak" })).toBeVisible();
  await app.menu("Variants", "Delete");
  await app.button("Delete").click();
  await app.expectVerdict("Kettle.boil", "proved");
  await expect(page.getByRole("tablist", { name: "Variants" })).toBeHidden();
});

test("an edit to shared lines goes to all variants, while that is asked for", async ({ app, page }) => {
  await openWithWeakVariant(app);
  await page.getByRole("checkbox", { name: "Edit all" }).check();
  await app.def("heatPost").fill("true");
  await expect(app.notices).toContainText('did not go to "Original"');
  await app.def("heatPre").fill("degrees < 1234");
  await app.append("// shared");
  await page.getByRole("checkbox", { name: "Edit all" }).uncheck();
  await app.append(" and mine");

  await page.getByRole("tab", { name: "Original" }).click();
  await expect(app.def("heatPre")).toHaveValue("degrees < 1234");
  await expect(app.def("heatPost")).toHaveValue(EXACT);
  await expect(app.line("// shared")).toHaveText("// shared");
});

test("with many variants, the current tab and the matrix's row names stay in view", async ({ app, page }) => {
  await openWithWeakVariant(app);
  for (let number = 3; number <= 9; number++) {
    await app.menu("Variants", "Copy");
    await app.answer(`A longer name ${number}`);
  }
  await app.reload();
  await expect(page.getByRole("tab", { name: "A longer name 9" })).toBeInViewport({ ratio: 0.95 });
  await app.button("Compare").click();
  const last = app.dialog.getByRole("columnheader").last();
  await expect(last).toContainText(`heatPost = ${TOO_WEAK}`);
  await last.scrollIntoViewIfNeeded();
  await expect(app.dialog.getByRole("columnheader", { name: "Original" })).not.toBeInViewport();
  await expect(app.dialog.getByRole("rowheader", { name: /boil/ })).toBeInViewport({ ratio: 0.95 });
});

test("in each family of the gallery, all is proved and the caller's proof is reused", async ({ app, page }) => {
  const families = {
    "contract changes": "Turnstile.enter",
    "loop after a call": "Greenhouse.firstHot",
    "Frames that": "Office.mail",
  };
  await app.open();
  for (const [title, caller] of Object.entries(families)) {
    await choose(app, "Gallery", title);
    await app.button("Compare").click();
    const cells = app.dialog.getByRole("row", { name: caller }).getByRole("cell");
    await expect(cells.last()).toContainText("reused");
    await expect(app.dialog.getByRole("cell").filter({ hasNotText: "proved" })).toHaveCount(0);
    await expect(cells.filter({ hasText: /\b0% reused/ })).toHaveCount(1);
    await page.keyboard.press("Escape");
  }
});

test("the experiment draws its charts, and exports them and its figures", async ({ app, page }) => {
  await app.open();
  await choose(app, "Gallery", "Frames that differ");
  await app.settled();
  await app.menu("Variants", "Experiment");
  await expect(app.dialog.locator("svg.chart")).toHaveCount(4);
  await expectAccessible(page);

  const [heading, ...rows] = (await downloaded(app, "Export CSV"))
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  const reused = (series) =>
    rows.filter(([name]) => name === series).map((row) => row[heading.indexOf("reused_steps")] > 0);
  // The steps before the call still apply, though the partial proof as a whole does not.
  expect(reused("Partly abstract")).toEqual([false, true, true]);
  expect(reused("Fully abstract")).toEqual([false, true, true]);

  await page.getByRole("tab", { name: "solver steps" }).click();
  const bars = await page.evaluate(
    (svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      return (
        root instanceof SVGSVGElement &&
        root.textContent.includes("in solver steps") &&
        root.querySelectorAll("rect").length
      );
    },
    await downloaded(app, "Export SVG"),
  );
  expect(bars).toBeGreaterThan(24);
});

test("each variant keeps its own undo history, also when another is renamed or deleted", async ({ app, page }) => {
  const show = (name) => page.getByRole("tab", { name }).click();
  await app.open();
  await app.append("// first");
  for (const name of ["Second", "Third"]) {
    await app.menu("Variants", "Copy");
    await app.answer(name);
    await app.append(` ${name}`);
  }
  await app.menu("Variants", "Rename");
  await app.answer("Last");
  await show("Original");
  await app.editor.press("ControlOrMeta+z");
  await expect(app.editor).not.toContainText("// first");
  await app.menu("Variants", "Delete");
  await app.button("Delete").click();
  await expect(app.line("// first")).toHaveText("// first Second");
  await app.editor.press("ControlOrMeta+z");
  await expect(app.line("// first")).toHaveText("// first");
  await show("Last");
  await app.editor.press("ControlOrMeta+z");
  await expect(app.line("// first")).toHaveText("// first Second");
});

test("a variant with an error shows its own last good state, or none", async ({ app, page }) => {
  const show = (name) => page.getByRole("tab", { name }).click();
  await openWithWeakVariant(app);
  await app.settled();
  const rows = await app.tree.innerText();
  await app.def("heatPre").fill("degrees <");
  await expect(app.messages).toBeVisible();
  await show("Original");
  await app.expectVerdict("Kettle.boil", "proved");
  await app.settled();

  await show("Weak");
  await expect(app.verdict).toContainText("out of date");
  await expect(app.obligation("Kettle.boil")).toContainText("refuted");
  await expect(app.def("heatPre")).toHaveValue("degrees <");
  await expect(app.def("heatPost")).toHaveValue(TOO_WEAK);
  await expect(app.tree).toHaveText(rows, { useInnerText: true });

  await show("Original");
  await app.expectVerdict("Kettle.boil", "proved");
  await app.reload();
  await show("Weak");
  await expect(page.getByRole("region", { name: "Obligations" })).toContainText("not checked");
  await expect(page.locator("[data-obligation]")).toHaveCount(0);
  await expect(app.tree).toBeHidden();
});
