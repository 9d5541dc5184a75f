import AxeBuilder from "@axe-core/playwright";
import { expect, TOO_WEAK, test } from "./playground";

test("completion goes by type, and offers JML's words and the placeholders that lack a def", async ({ app, page }) => {
  await app.openCode("class A {\n  int[] slots;\n  //@ ensures_abs gap;\n  // here\n  void m() {}\n}");
  await app.line("// here").click();
  await page.keyboard.press("Shift+Home");
  for (const [typed, offered] of [
    ["//@ def ga", "gap"],
    [" = \\ol", "\\old"],
    ["(this.sl", "slots"],
    [".", "length"],
    [") > 0; requires_a", "requires_abs"],
  ]) {
    await page.keyboard.type(typed);
    await page.locator(".cm-tooltip-autocomplete").getByRole("option", { name: offered }).first().click();
  }
  await expect(app.editor).toContainText("//@ def gap = \\old(this.slots.length) > 0; requires_abs");
});

test("a hover shows a call's contract and a keyword's meaning", async ({ app, page }) => {
  await app.openCode(
    "class A {\n  //@ ensures \\result > 0;\n  int one() { return 1; }\n  int two() { return\none(); }\n}",
  );
  await app.line("one();").hover({ position: { x: 18, y: 8 } });
  await expect(page.locator(".hover pre")).toHaveText("ensures \\result > 0;\nint one()");
  await page.mouse.move(0, 0);
  await app.editor.getByText("ensures").first().hover();
  await expect(page.locator(".hover")).toContainText("A postcondition");
});

test("uses are listed, and a placeholder is renamed in one step", async ({ app, page }) => {
  await app.open();
  await app.line("requires_abs").getByText("heatPre").click();
  await page.keyboard.press("Shift+F12");
  await expect(app.dialog.getByRole("listitem")).toHaveCount(2);
  await app.dialog.getByRole("listitem").last().getByRole("button").click();
  await expect(app.editor).toBeFocused();
  await page.keyboard.press("F2");
  await app.dialog.getByLabel("New name").fill("notBoiling");
  await page.keyboard.press("Enter");
  await expect(app.def("notBoiling")).toHaveValue("degrees < 100");
  await app.expectVerdict("Kettle.boil", "proved");
  await app.editor.press("ControlOrMeta+z");
  await expect(app.editor).not.toContainText("notBoiling");
});

test("the editor indents, and continues a JML comment", async ({ app, page }) => {
  await app.openCode("class A {\n  //@ ensures true;\n  void m() {}\n}");
  await app.editor.press("ControlOrMeta+End");
  await page.keyboard.type("\nclass B {\n/*@ requires x > 0;\nensures x > 0;");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("End");
  await page.keyboard.type("\nvoid n(int x) {\n//@ assert x > 0;\nassert x > -1;\n\nx++;");
  const lines = await page.locator(".cm-line").allTextContents();
  expect(lines.slice(4)).toEqual([
    "class B {",
    "  /*@ requires x > 0;",
    "    @ ensures x > 0;",
    "    @*/",
    "  void n(int x) {",
    "    //@ assert x > 0;",
    "    //@ assert x > -1;",
    "    x++;",
    "  }",
    "}",
  ]);
});

test("the list of errors does not cover the line that is being typed", async ({ app }) => {
  await app.openCode(`${"\n".repeat(80)}class Last { /*@ ensures true; @*/ void m() {} }`);
  await app.append(" stray");
  await expect(app.messages).toBeVisible();
  await expect(app.line("stray")).toBeInViewport({ ratio: 0.9 });
});

test("the gutter shows verdicts, and JML is highlighted", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".gutter-verdict.proved")).toHaveCount(2);
  await app.def("heatPost").fill(TOO_WEAK);
  await expect(page.locator(".gutter-verdict.refuted")).toHaveCount(1);
  await page.locator(".gutter-verdict.proved").click();
  await expect(app.obligation("Kettle.heat")).toHaveAttribute("aria-selected", "true");
  await expect(app.line("def heatPost").locator(".jml-keyword")).toHaveText(["def", "\\old"]);
});

test("a placeholder and its def lead to each other", async ({ app, page }) => {
  await app.open();
  const selected = () => page.evaluate(() => getSelection().toString());
  await app
    .line("requires_abs")
    .getByText("heatPre")
    .click({ modifiers: ["ControlOrMeta"] });
  await expect.poll(selected).toBe("degrees < 100");
  await page.keyboard.press("ControlOrMeta+b");
  await expect.poll(selected).toBe("heatPre");
});

test("theme, large type and pane sizes are kept", async ({ app, page }) => {
  await app.open();
  const look = () =>
    page.evaluate(() => ({
      paper: getComputedStyle(document.body).backgroundColor,
      type: getComputedStyle(document.querySelector(".cm-content")).fontSize,
    }));
  const width = async () => (await page.getByRole("region", { name: "Code" }).boundingBox()).width;
  const [before, narrow] = [await look(), await width()];

  const divider = page.getByRole("separator", { name: "Resize code and proof" });
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(700, 400);
  await page.mouse.up();
  await expect.poll(width).toBeGreaterThan(narrow + 100);
  await divider.press("ArrowRight");
  await app.reload();
  expect(await width()).toBeGreaterThan(720);

  await app.menu("Settings", "Dark theme");
  await app.menu("Settings", "Large type");
  await app.reload();
  const after = await look();
  expect(after.paper).not.toBe(before.paper);
  expect(Number.parseFloat(after.type)).toBeGreaterThan(1.25 * Number.parseFloat(before.type));
});

test("the keyboard reaches every pane, and the menus", async ({ app, page }) => {
  await app.open();
  const panes = [
    app.editor,
    app.def("heatPre"),
    app.obligation("Kettle.boil"),
    app.tree,
    page.locator(".formula").first(),
  ];
  for (const [at, pane] of panes.entries()) {
    await page.keyboard.press(`Alt+Shift+Digit${at + 1}`);
    await expect(pane).toBeFocused();
  }
  await app.obligation("Kettle.boil").press("ArrowUp");
  await expect(app.verdict).toContainText("Kettle.heat()");

  await app.editor.press("Escape");
  await page.keyboard.press("Tab");
  await expect(app.editor).not.toBeFocused();

  await app.button("Settings").press("Enter");
  await expect(page.getByRole("menu")).toBeVisible();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expect(app.dialog).toContainText("Next open goal");
  await page.keyboard.press("Escape");
  await expect(app.button("Settings")).toBeFocused();
});

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open();
    await app.def("heatPost").fill(TOO_WEAK);
    await app.expectVerdict("Kettle.boil", "refuted");
    await app.offersFor("To show", "");
    await expect(app.button("Apply")).toBeVisible();
    await expectAccessible(page);

    await page.getByRole("tab", { name: "Overview" }).click();
    await app.def("heatPre").fill("degrees <");
    await expect(app.messages).toBeVisible();
    await app.button("Settings").click();
    await expectAccessible(page);
    await app.menu("Workspace", "All workspaces");
    await expect(app.button("Open Kettle")).toBeVisible();
    await expectAccessible(page);
  });
}

test("at phone width every pane is a tab, and nothing spills over", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await app.open();
  await page.getByRole("tab", { name: "Defs" }).click();
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  for (const [name, content] of [
    ["Proof", app.tree],
    ["Code", app.line(TOO_WEAK)],
    ["Verdict", app.verdict.getByRole("table")],
  ]) {
    await page.getByRole("tab", { name, exact: true }).click();
    await expect(content).toBeInViewport();
    const spilling = () =>
      [...document.querySelectorAll("#app, .pane-head, .toolbar")]
        .filter((bar) => bar.scrollWidth > bar.clientWidth)
        .map((bar) => bar.textContent);
    expect(await page.evaluate(spilling)).toEqual([]);
  }
  await expectAccessible(page);
  await app.verdict.getByRole("button", { name: /^line/ }).first().click();
  await expect(app.editor).toBeFocused();
});

test("typing over a selection keeps to the content security policy", async ({ app, page }) => {
  await app.open();
  await app.line("void heat()").locator(".java-keyword").dblclick();
  await page.keyboard.type("void");
  await app.line("requires_abs").locator(".placeholder").dblclick();
  await page.keyboard.type("heatPre");
  await app.line("degrees = degrees + 10").locator(".literal").dblclick();
  await page.keyboard.type("(5");
  await expect(app.line("degrees = degrees +")).toHaveText("    degrees = degrees + (5);");
  await app.line("// Its proof").click();
  await page.keyboard.press("Home");
  await page.keyboard.press("Shift+End");
  await page.keyboard.type("// mine");
  await expect(app.line("// mine")).toHaveText("  // mine");
  await app.expectVerdict("Kettle.heat", "refuted");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("class A");
  await expect(app.editor).toHaveText("class A");
});
