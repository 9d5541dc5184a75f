import { expect, interceptWorkers, TOO_WEAK, test } from "./playground";

test("the tree names its branches, folds, searches and steps by keyboard", async ({ app, page }) => {
  await app.open();
  await expect(app.rows(/precondition of heat/).first()).toBeVisible();
  await expect(app.rows("degrees < 90").first()).toBeVisible();

  const run = app.rows(/routine steps/).first();
  const id = await run.getAttribute("id");
  await run.click();
  await expect(page.locator(`#${id}`)).not.toContainText("routine steps");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(`#${id}`)).toContainText("routine steps");

  await page.keyboard.press("Home");
  await expect(app.sequent).toContainText("node 0");
  await page.keyboard.press("ArrowDown");
  await expect(app.sequent).not.toContainText("node 0");

  await page.keyboard.press("/");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("usemethodcontract");
  await expect(app.selectedRow).toContainText("useMethodContract");
  const first = await app.selectedRow.getAttribute("id");
  await page.keyboard.press("Enter");
  await expect(app.selectedRow).not.toHaveAttribute("id", first);
  await expect(app.selectedRow).toContainText("useMethodContract");

  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.menu("More", "Collapse closed branches");
  await app.button("Next open goal").click();
  await expect(app.selectedRow).toContainText("open goal");
});

test("a tree of 50,000 nodes draws only the rows in view", async ({ app, page }) => {
  await interceptWorkers(page);
  await app.open();
  // A comb with 5,000 teeth takes the place of the next tree.
  await page.evaluate(() => {
    window.onReply = (reply, deliver) => {
      if (reply.value?.[0]?.parent !== null) return deliver(reply);
      const value = Array.from({ length: 50_000 }, (_, node) => ({
        ...reply.value[0],
        parent: node === 0 ? null : node - (node % 10 === 0 ? 6 : 1),
        rule: node === 49_999 ? null : `rule${node}`,
        branch: node % 5 === 0 ? `branch ${node}` : null,
        routine: false,
        closed: false,
      }));
      deliver({ kind: "value", value });
    };
    window.onRequest = (request) => {
      if (request.name === "node") request.args[1] = 0;
    };
  });
  await app.obligation("Kettle.heat").click();
  await expect(app.rows("rule0")).toBeVisible();
  await app.button("Next open goal").click();
  await expect(app.selectedRow).toContainText("open goal");
  await expect(app.selectedRow).toBeInViewport();
  await page.getByRole("searchbox").fill("rule25001");
  await expect(app.selectedRow).toContainText("rule25001");
  await expect(app.selectedRow).toBeInViewport();
  expect(await app.tree.getByRole("treeitem").count()).toBeLessThan(80);
  await page.getByRole("tab", { name: "Overview" }).click();
  await expect(page.getByRole("img", { name: /shape of the proof/ }).locator("path")).toHaveCount(5);
});

test("the overview shows reused, new and open parts, zooms, selects and exports", async ({ app, page }) => {
  await app.open();
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await page.getByRole("tab", { name: "Overview" }).click();
  const picture = page.getByRole("img", { name: /shape of the proof/ });
  for (const origin of ["reused", "new", "open"]) {
    await expect(picture.locator(`[data-origin=${origin}]`)).toHaveAttribute("d", /^M/);
  }
  await picture.click();
  await expect(app.sequent).not.toContainText("node 0");
  const whole = await picture.getAttribute("viewBox");
  await app.button("Zoom in").click();
  await expect(picture).not.toHaveAttribute("viewBox", whole);
  await picture.press("0");
  await expect(picture).toHaveAttribute("viewBox", whole);

  const svg = String((await app.download("More", "Export overview as SVG")).buffer);
  const paths = (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("svg > path").length;
  expect(await page.evaluate(paths, svg)).toBe(4);
});

test("a sequent reads like Java or raw, and marks changes, defs and what the solver needed", async ({ app, page }) => {
  await app.open();
  await expect(app.formula("Assumptions", "this.degrees = 80")).toBeVisible();
  await expect(app.formula("To show", "this.degrees = 100")).toBeVisible();
  await expect(app.sequent).not.toContainText("select(");
  await page.getByRole("tab", { name: "Raw" }).click();
  await expect(app.formula("Assumptions", "select(").first()).toBeVisible();
  await page.getByRole("tab", { name: "Java", exact: true }).click();

  await app
    .rows(/precondition of heat/)
    .first()
    .click();
  await app.settled();
  await expect(app.sequent.getByRole("listitem").filter({ hasText: "changed" }).last()).toContainText("heatPre");
  await app.sequent.locator(".part-placeholder", { hasText: "heatPre" }).first().hover();
  await expect(app.sequent.getByRole("tooltip")).toContainText("degrees < 100");

  await app.tree.press("End");
  await expect(app.sequent.getByRole("listitem").filter({ hasText: "needed" }).first()).toBeVisible();
});

test("a node and its source line select each other, and a rule has a card", async ({ app, page }) => {
  await app.open();
  await app.rows("useMethodContract").first().click();
  await expect(page.locator(".cm-node")).toHaveText(/^\s+heat\(\);$/);
  const card = app.sequent.getByRole("figure", { name: "Rule useMethodContract" });
  await expect(card).toContainText("precondition");
  await expect(card.locator(".premises > *")).not.toHaveCount(0);

  await app.line("degrees = degrees + 10").click();
  await expect(app.obligation("Kettle.heat")).toHaveAttribute("aria-selected", "true");
  await expect(app.selectedRow).toContainText("degrees");
  await expect(page.locator(".cm-node")).toContainText("degrees = degrees + 10");
});
