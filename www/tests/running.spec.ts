import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, fixture } from "./playground";
import { downloaded, expectAccessible, retype, test } from "./teaching";

const SLIPS = fixture("Slips.java");
const MENDS = [
  ["most + 1", "most"],
  ["i < 2", "i < 3"],
  ["self.count = 0;", ""],
  ["size != Size.LARGE", "true"],
  ["sales++;", ""],
  ["return grid[0][0]", "return 0"],
];

const run = (app) => app.page.getByRole("region", { name: "Run" });

async function runOn(app, name, value) {
  await app.page.getByRole("textbox", { name: `Value of ${name}`, exact: true }).fill(value);
  await app.page.keyboard.press("Enter");
}

test("a counterexample is stepped through, and its input edited", async ({ app, page }) => {
  await app.openCode(SLIPS);
  await app.obligation("Slips.spread").click();
  await expect(app.verdict.getByRole("row", { name: /^row/ })).toHaveText("row{1, 0, 0}{1, 1, 0}");
  await app.button("Step through").click();
  const values = page.getByRole("table", { name: "Values at this step" });
  await expect(values).toHaveText("row{1, 0, 0}");
  await page.getByRole("slider", { name: "Step" }).press("End");
  await expect(page.locator(".cm-step")).toContainText("ensures row[2] == 1");
  await expect(app.line("row[i] = row[i - 1]").locator(".line-values")).toHaveText("row = {1, 1, 0}");
  await expectAccessible(page);
  await page.getByRole("slider", { name: "Step" }).press("Home");
  await app.button("Forward").click();
  await app.button("Forward").click();
  await expect(run(app)).toContainText("i < 2 is true");
  await app.button("Back").click();
  await expect(values).toHaveText("row{1, 0, 0}");

  await runOn(app, "row", "{1, 7, 1}");
  await expect(run(app)).toHaveAttribute("data-ending", "kept");
  await expect(values).toContainText("{1, 1, 1}");
  await runOn(app, "row", "{5, 0, 0}");
  await expect(run(app)).toContainText(/not allowed.*row\[0\] == 1/);
  for (const [value, refusal] of [
    ["{1, x}", "row: write a whole number"],
    ["{1, 2", "is missing"],
    ["new Slips", "does not fit"],
    ["1".repeat(2001), "at most 2000 characters"],
  ]) {
    await runOn(app, "row", value);
    await expect(run(app).getByRole("alert")).toContainText(refusal);
  }

  await runOn(app, "row", "{1, 4, 4}");
  await expect(run(app)).toHaveAttribute("data-ending", "broken");
  await retype(app, SLIPS.replace("i < 2", "i < 3"));
  await expect(run(app)).toHaveAttribute("data-ending", "kept");
  await expect(values).toHaveText("row{1, 4, 4}");
  await app.button("End the run").click();
  await expect(page.locator(".line-values")).toHaveCount(0);
});

test("a method without a contract runs on one's own input", async ({ app, page }) => {
  await app.openCode("class Halves {\n static int half(int n) {\n while (n == 9) {}\n return n / 2;\n }\n}");
  await app.check("Halves.half").click();
  await app.button("Run").click();
  await runOn(app, "n", "-7");
  await expect(run(app)).toContainText("\\result-3");
  await page.setViewportSize({ width: 390, height: 780 });
  await page.getByRole("tab", { name: "Code", exact: true }).click();
  await expect(app.line("return n / 2").locator(".line-values")).toHaveText("\\result = -3");
  await page.getByRole("tab", { name: "Verdict", exact: true }).click();
  await expect(run(app)).toContainText("\\result-3");
  await runOn(app, "n", "9");
  await expect(run(app)).toHaveAttribute("data-ending", "stopped");
});

test("what is typed as soon as the input shows is kept", async ({ app, page }) => {
  await app.openCode("class Halves {\n static int half(int n) {\n return n / 2;\n }\n}");
  await app.check("Halves.half").click();
  await page.evaluate(() => {
    new MutationObserver((_, observer) => {
      const field = document.querySelector(".run-input input");
      if (!field) return;
      observer.disconnect();
      field.value = "18";
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }).observe(document.body, { childList: true, subtree: true });
  });
  await app.button("Run").click();
  await app.button("Run on this input").click();
  await expect(run(app)).toContainText("\\result9");
});

test("exported tests compile, fail on the faulty code, and pass on the mended", async ({ app, folder }) => {
  test.slow();
  await app.openCode(SLIPS);
  const names = [];
  for (const method of ["Slips", "spread", "drain", "fits", "sell", "first"]) {
    await (method === "first" ? app.check("Slips.first") : app.obligation(`Slips.${method}`)).click();
    await app.button("Step through").click();
    if (method === "fits") {
      await runOn(app, "label", '"\\u000a*/\\\\u0022\\"é"');
      await expect(app.page.getByRole("table", { name: "Values at this step" })).toContainText("\\u00e9");
    }
    const text = await downloaded(app, "Export as a JUnit test");
    names.push(text.match(/^class (\w+)/)[1]);
    writeFileSync(join(folder, `${names.at(-1)}.java`), text);
  }
  // Of JUnit, a test uses only this annotation.
  writeFileSync(join(folder, "Test.java"), "package org.junit.jupiter.api; public @interface Test {}");
  const each = names.map(
    (name) => `try { new ${name}().run(); System.out.println("passes"); }
      catch (AssertionError error) { System.out.println("fails"); }`,
  );
  const main = `class All { public static void main(String[] args) throws Throwable { ${each.join("\n")} } }`;
  writeFileSync(join(folder, "All.java"), main);
  function outcomes(code, ...others) {
    writeFileSync(join(folder, "Slips.java"), code);
    execFileSync("javac", ["-J-XX:TieredStopAtLevel=1", "-d", ".", "Slips.java", ...others], { cwd: folder });
    return execFileSync("java", ["All"], { cwd: folder, encoding: "utf8" }).trim().split("\n");
  }
  expect(outcomes(SLIPS, "Test.java", "All.java")).toEqual(names.map(() => "fails"));
  expect(outcomes(MENDS.reduce((code, [old, mended]) => code.replace(old, mended), SLIPS))).toEqual(
    names.map(() => "passes"),
  );
});
