import { EXACT, expect, fixture, TOO_WEAK, test } from "./playground";

const byHand = (app) => app.tree.locator(".step[data-origin=manual]");

test("a proof is finished by hand, shared, and rechecked in a clean profile", async ({ app, receiver }) => {
  await app.openCode(fixture("Scores.java"));
  await app.startByHand();
  await app.expectVerdict("Scores.check", "open");

  await app.formula("Assumptions", "known").locator(".part-placeholder").click();
  await expect(app.sequent.getByRole("region", { name: "Preview" })).toContainText("∀");
  await app.apply("expand_def_known");

  await app.offersFor("Assumptions", "∀");
  await app.sequent.getByRole("option", { name: "allLeft" }).click();
  await app.sequent.getByRole("textbox").fill("nowhere");
  await app.button("Apply").click();
  await expect(app.sequent.getByRole("alert")).toContainText("nowhere");
  await app.apply("allLeft", "2");
  await expect(app.formula("Assumptions", "points[2] ≥ 0")).toBeVisible();

  await app.offersFor("Assumptions", "∀");
  await app.apply("hide");
  await expect(app.formula("Assumptions", "∀")).toHaveCount(0);
  const unfinished = await app.share();

  await app.menu("Prove", "Finish the proof");
  await app.expectVerdict("Scores.check", "proved");
  await app.rows("allLeft").click();

  await receiver.page.goto(await app.share());
  await receiver.expectVerdict("Scores.check", "proved");
  await expect(receiver.selectedRow).toContainText(/allLeft.*by hand/);
  await expect(receiver.rows(/hide.*by hand/)).toBeVisible();
  await receiver.page.goto(unfinished);
  await receiver.expectVerdict("Scores.check", "open");
});

test("steps by hand can be undone, and survive a def edit and a reload", async ({ app, page }) => {
  await app.open();
  await app.startByHand();
  await app.button("Rules for the whole goal").click();
  await app.apply("cut", "degrees == 80");
  await expect(app.rows("open goal")).toHaveCount(2);

  await app.button("Undo proof step").click();
  await expect(app.tree.getByRole("treeitem")).toHaveCount(1);
  await app.button("Redo proof step").click();
  await expect(app.rows("open goal")).toHaveCount(2);
  await app.settled();

  await app.tree.press("Home");
  await app.menu("Prove", "Finish abstract proof");
  await expect(app.rows("useMethodContract").first()).toBeVisible();
  await app.expectVerdict("Kettle.boil", "open");
  await expect(app.rows("expand_def")).toHaveCount(0);
  await app.settled();
  await app.tree.press("Home");
  await page.keyboard.press("a");
  await app.expectVerdict("Kettle.boil", "proved");
  await expect(app.rows("partial proof ends").first()).toBeVisible();

  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.def("heatPost").fill(EXACT);
  await app.reload();
  await app.expectVerdict("Kettle.boil", "proved");
  await app.tree.press("Home");
  await expect(byHand(app).first()).toContainText("cut");

  await app.menu("Prove", "Back to the automatic proof");
  await expect(byHand(app)).toHaveCount(0);
  await app.expectVerdict("Kettle.boil", "proved");
});

test("the keyboard alone prunes, chooses a rule and applies it", async ({ app, page }) => {
  await app.open();
  await app.rows("useMethodContract").first().click();
  await app.settled();
  await page.keyboard.press("Delete");
  await app.expectVerdict("Kettle.boil", "open");
  await expect(app.selectedRow).toContainText("open goal");

  await app.offersFor("To show", "heat()");
  const rules = app.sequent.getByRole("listbox", { name: "Rules" });
  await expect(rules.getByRole("option", { name: "useMethodContract" })).toBeFocused();
  await expect(app.sequent.getByRole("region", { name: "Preview" })).toContainText("heatPre");
  await page.keyboard.press("ArrowRight");
  await expect(rules.getByRole("option", { selected: true })).toContainText(/inline/i);
  await page.keyboard.press("Enter");
  await expect(byHand(app)).toContainText(/inline/i);
  await expect(app.sequent.locator(":focus")).toHaveCount(1);
});

test("a loop offers its invariant or unrolling, and an equation rewrites", async ({ app }) => {
  await app.openCode(`class A {
    //@ requires n == m && n >= 0; ensures \\result <= m;
    static int down(int n, int m) {
      //@ loop_invariant 0 <= n && n <= m; decreases n;
      while (n > 0) n--;
      return n;
    }
  }`);
  await app.startByHand();
  await app.offersFor("To show", "while");
  await expect(app.sequent.getByRole("option", { name: /^loop/ })).toHaveText(["loopInvariant", "loopUnwind"]);
  await app.button("Cancel").click();
  await app.offersFor("Assumptions", "n₀ ≥ 0");
  await app.apply("applyEq: n₀ by m");
  await expect(app.formula("Assumptions", "m ≥ 0")).toBeVisible();
  await app.menu("Prove", "Finish symbolic execution");
  await expect(app.rows("invariant preserved").first()).toBeVisible();
});

test("steps by hand whose method has changed are pointed out, and moved or discarded", async ({ app, page }) => {
  const strays = page.getByRole("list", { name: "Steps without an obligation" });
  async function declare(signature) {
    await app.line(/void (boil|cook|brew)/).click();
    await page.keyboard.press("End");
    await page.keyboard.press("Shift+Home");
    await page.keyboard.insertText(`void ${signature} {`);
    await expect(strays).toBeVisible();
    await app.settled();
  }
  await app.open();
  await app.startByHand();
  await app.button("Rules for the whole goal").click();
  await app.apply("cut", "degrees == 80");

  await declare("cook()");
  await expect(strays).toContainText("Kettle.boil() is gone, but has 2 steps made by hand");
  await app.button("Move to Kettle.cook()").click();
  await expect(byHand(app)).toContainText("cut");
  await expect(strays).toBeHidden();

  await declare("cook(int cups)");
  await app.reload();
  await app.button("Move to Kettle.cook(int)").click();
  await expect(byHand(app)).toContainText("cut");

  await declare("brew()");
  await app.reload();
  await app.menu("Move to", "Kettle.brew()");
  await expect(byHand(app)).toContainText("cut");

  await declare("boil()");
  await app.button("Discard…").click();
  await app.button("Discard").click();
  await expect(strays).toBeHidden();
  await app.saved('"scripts":{}');
});
