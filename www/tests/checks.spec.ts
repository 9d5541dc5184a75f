import { expect } from "./playground";
import { choose, downloaded, expectAccessible, expectOutcome, test } from "./teaching";

const DICE = `class Dice {
  //@ ensures \\result == 7 - top;
  static int bottom(int top) { return 7 - top; }

  static int last(int[] throwsSoFar) { return throwsSoFar[throwsSoFar.length - 1]; }
}`;

const TRUSTING = `interface Sensor {
  //@ ensures \\result >= 0;
  /*@ helper @*/ int read();
}
class Meter {
  //@ ensures \\result > 0;
  static int positive(int x) {
    //@ assume x > 0;
    return x;
  }
  //@ ensures \\result > 0;
  static int caller() { return positive(0); }
  //@ ensures \\result >= 0;
  static int level(Sensor sensor) { return sensor.read(); }
}`;

const upload = (app, document) =>
  app.upload("Workspace", "Import workspace", {
    name: "Old.lacuna.json",
    mimeType: "text/plain",
    buffer: Buffer.from(JSON.stringify(document)),
  });

/** As the first release stored it. */
const stored = (text) => ({ format: 1, name: "Old", variants: [{ name: "Old", files: [{ name: "A.java", text }] }] });

test("a failed check comes with its counterexample, and no summary looks like success", async ({ app, page }) => {
  await app.openCode(DICE);
  await app.expectVerdict("Dice.bottom", "proved");
  await expect(app.check("Dice.last")).toHaveAttribute("data-verdict", "refuted");
  await expect(app.standing).toHaveAttribute("data-standing", "refuted");
  await expect(app.standing).toHaveText(/2 of 3 proved/);
  await expect(page.locator(".gutter-verdict.refuted")).toHaveCount(1);
  await expect(page.locator(".gutter-verdict.proved")).toHaveCount(1);
  await expect(app.verdict).toContainText(/The method fails on this input.*out of bounds/);
  await expect(app.verdict.getByRole("row", { name: /throwsSoFar/ })).toContainText("{}");
  await expectAccessible(page);

  await app.menu("Variants", "Matrix of verdicts");
  await expect(app.dialog.getByRole("row", { name: /Dice.*last/ })).toContainText(/check.*refuted/);
  await expect(app.dialog.locator("[data-standing]")).toHaveAttribute("data-standing", "refuted");
  await app.button("Close").click();

  await app.line("static int last").click({ position: { x: 10, y: 10 } });
  await page.keyboard.press("Home");
  await page.keyboard.insertText("/*@ requires throwsSoFar.length > 0; @*/ ");
  await app.expectVerdict("Dice.last", "proved");
  await expect(app.standing).toHaveAttribute("data-standing", "proved");
});

test("what is taken on trust is listed with the verdicts that rest on it", async ({ app, page }) => {
  await app.openCode(TRUSTING);
  const trusted = page.getByRole("list", { name: "Taken on trust" }).getByRole("listitem");
  await expect(trusted.filter({ hasText: "x > 0" })).toContainText(/line 8.*Meter.positive.*Meter.caller/);
  await expect(trusted.filter({ hasText: "read" })).toContainText("Meter.level");
  await trusted.getByRole("button", { name: "Meter.caller" }).click();
  await expect(app.verdict).toContainText(/Rests on what is taken on trust.*x > 0/);
  await expect(app.standing).toHaveAttribute("data-standing", "open");
  await expectAccessible(page);

  await app.menu("Settings", "Strict");
  await expect(app.standing).toHaveAttribute("data-standing", "proved");
  await app.saved('"strict":false');
  await app.reload();
  await expect(app.standing).toHaveAttribute("data-standing", "proved");
  await expect(trusted).toHaveCount(2);
});

test("a stored workspace is not strict, and keeps its format", async ({ app, page }) => {
  await app.open();
  await upload(app, stored(TRUSTING));
  await app.expectVerdict("Meter.caller", "proved");
  await expect(app.standing).toHaveAttribute("data-standing", "proved");
  await expect(page.getByRole("list", { name: "Taken on trust" })).toContainText("x > 0");
  expect(JSON.parse((await app.download("Workspace", "Export workspace")).buffer).format).toBe(1);
});

test("a new exercise asks for the checks, and a stored one passes without looking solved", async ({ app, page }) => {
  await app.openCode(DICE);
  await app.menu("Workspace", "Make an exercise");
  await expect(app.dialog).toContainText(/does not solve it.*Dice.last/);
  await app.dialog.getByRole("checkbox", { name: "Strict" }).uncheck();
  await expect(app.dialog).toContainText("Your workspace solves it");
  await app.dialog.getByRole("checkbox", { name: "Strict" }).check();
  const { options, ...exercise } = JSON.parse(await downloaded(app, "Download file")).exercise;
  expect(options.strict).toBe(true);
  await app.button("Try it").click();
  await expectOutcome(app, "failed");
  await expect(page.getByRole("list", { name: "To be proved" })).toContainText(/Dice.last.*check.*refuted/);

  await upload(app, { ...stored(""), variants: [{ name: "Old", files: exercise.files }], exercise });
  await expectOutcome(app, "passed");
  await expect(page.locator("[data-outcome]")).toHaveText("Accepted, with 1 check not proved");
  await expect(page.locator("[data-outcome]")).not.toHaveClass(/proved/);
});

test("correct code is not called wrong for its loop invariant, nor where it is locked", async ({ app }) => {
  await app.openCode(`class A {
    //@ requires n >= 0; ensures \\result == n;
    static int count(int n) {
      int i = 0;
      //@ loop_invariant i < n; decreases n - i;
      while (i < n) i++;
      return i;
    }
  }`);
  await expect(app.verdict).toContainText("The loop invariant does not fit the loop");
  await choose(app, "Lessons", "A first contract");
  await expect(app.verdict).toContainText("The specification does not fit the code");
  await expect(app.verdict).not.toContainText("wrong");
  await choose(app, "Lessons", "Reading a counterexample");
  await expect(app.verdict).toContainText("The code is wrong on this input");
});
