import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "./playground";
import { choose, expectAccessible, ROOT, test } from "./teaching";

test("templates lead from a bare loop and a weak callee to a proof", async ({ app, page }) => {
  await app.openCode(`class Steps {
    /*@ normal_behavior requires n >= 0; ensures \\result == n; @*/
    static int count(int n) {
        int i = 0;
        while (i < n) i++;
        return i;
    }

    //@ ensures \\result > 0;
    static int one() { return 1; }

    //@ ensures \\result == 2;
    static int two() { return one() + one(); }

    static int share(int n) { return 12 / n; }
}`);
  async function fillIn(keyword, text) {
    await app.button(`Add ${keyword}`).click();
    await expect(app.editor).toBeFocused();
    await page.keyboard.insertText(text);
    await expect(app.editor).toContainText(`//@ ${keyword} ${text};`);
  }
  await app.obligation("Steps.count").click();
  await fillIn("loop_invariant", "i <= n");
  await fillIn("decreases", "n - i");
  await app.expectVerdict("Steps.count", "proved");
  await expect(page.getByRole("region", { name: "Next step" })).toBeHidden();
  await app.obligation("Steps.two").click();
  await fillIn("ensures", "\\result == 1");
  await app.check("Steps.share").click();
  await fillIn("requires", "n > 0");
  await app.expectStrictPass();
});

test("the reference opens at a verdict's topic, and can be searched", async ({ app, page }) => {
  await app.openCode("class Bell { int rings; /*@ assignable \\nothing; @*/ void ring() { rings++; } }");
  await app.button("Read about it").click();
  const heading = app.dialog.getByRole("article").getByRole("heading");
  await expect(heading).toHaveText("Frames");
  await expectAccessible(page);
  await app.dialog.getByRole("searchbox").fill("overflow PRECONDITION");
  await expect(heading).toHaveText("Overflow");
  await app.dialog.getByRole("link", { name: "integer mode" }).click();
  await expect(heading).toHaveText("Integers");
  await app.dialog.getByRole("searchbox").fill("<b>(");
  await expect(heading).toContainText("No section");
});

test("a new workspace and the reference's examples are proved", async ({ app }) => {
  const examples = [...readFileSync(join(ROOT, "docs/jml.md"), "utf8").matchAll(/```java\n(.*?)```/gs)];
  await app.openCode(examples.map(([, code]) => code).join("\n"));
  await app.expectStrictPass();
  await app.menu("Workspace", "New workspace");
  await app.answer("Mine");
  await app.expectVerdict("Main.clamp", "proved");
});

for (const [width, height, largeType] of [
  [1366, 650, false],
  [1280, 720, true],
]) {
  test(`a lesson's postcondition and counterexample are in view at ${width} by ${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    if (largeType) await app.menu("Settings", "Large type");
    await choose(app, "Lessons", "A loop invariant");
    await app.expectVerdict("Wages.raiseTo", "refuted");
    await expect(app.line("ensures")).toBeInViewport({ ratio: 0.99 });
    await expect(app.verdict.getByRole("table")).toBeInViewport({ ratio: 0.99 });
    await expect(app.tree).toBeHidden();
  });
}
