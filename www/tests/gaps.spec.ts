// Conditions, alternatives and Suggest.

import { EXACT, expect, interceptWorkers, TOO_WEAK } from "./playground";
import { choose, expectAccessible, expectOutcome, test } from "./teaching";

const conditions = (app, name) => app.page.getByRole("list", { name: `Conditions on ${name}` });
const alternative = (app, number, name) => app.page.getByRole("textbox", { name: `Alternative ${number} to ${name}` });
const swept = (app) => app.page.locator("[data-sweep=done]");

/** One click, and then Enter between the texts. */
async function addAlternatives(app, name, texts) {
  await app.button(`Add an alternative to ${name}`).click();
  for (const [at, text] of texts.entries()) {
    if (at > 0) await app.page.keyboard.press("Enter");
    await expect(alternative(app, at + 1, name)).toBeFocused();
    await app.page.keyboard.insertText(text);
  }
}

test("a first visit shows what each def must be, and the marks follow the typing", async ({ app, page }) => {
  await app.open();
  const first = conditions(app, "heatPre").getByRole("listitem").first();
  await expect(first).toHaveText("heatPre must hold when degrees == 80 (line 24)");
  await expect(first).toBeInViewport();
  await expect(page.locator("[data-condition=met]")).toHaveCount(7);

  await app.def("heatPre").fill("degrees < 85");
  await expect(conditions(app, "heatPre").locator("[data-condition=unmet]")).toHaveText([/degrees == 90 \(line 26\)/]);
  await expect(first).toHaveAttribute("data-condition", "met");
  await expectAccessible(page);
  await app.def("heatPre").fill("degrees <");
  await expect(first).toHaveAttribute("data-condition", "pending");
  await app.def("heatPre").fill("degrees < 100");
  await app.def("heatPost").fill(TOO_WEAK);
  await expect(conditions(app, "heatPost").locator("[data-condition=unmet]")).toHaveCount(3);
  await app.button("heatPost: 1 of 4 conditions met").click();
  await expect(conditions(app, "heatPost")).toBeHidden();
});

test("alternatives are combined, ranked, opened and adopted", async ({ app, page }) => {
  await app.open();
  await addAlternatives(app, "heatPre", ["degrees < 85", "degrees <= 200", "degrees != degrees"]);
  await addAlternatives(app, "heatPost", [TOO_WEAK, "true", "degrees = 1"]);
  await expect(swept(app)).toHaveText("2 of 12 combinations work");
  await expect(alternative(app, 3, "heatPost")).toHaveAttribute("aria-invalid", "true");
  await app.expectVerdict("Kettle.boil", "proved");

  await swept(app).click();
  const grid = app.dialog.getByRole("table", { name: "Combinations" });
  await expect(grid.getByRole("columnheader")).toContainText(["heatPre", EXACT, TOO_WEAK, "true"]);
  await expect(grid.getByRole("rowheader")).toHaveText(["degrees < 100", "degrees <= 200"]);
  await app.button("2 rows in which nothing works").click();
  await expect(grid.locator("[data-combination]")).toHaveCount(12);
  const ranking = app.dialog.getByRole("table", { name: "Alternatives" }).getByRole("row");
  await expect(ranking.nth(1)).toContainText("implies 1, 3");
  await expect(ranking.nth(2)).toContainText("weakest that works");
  await expect(ranking.nth(3)).toContainText("vacuous");
  await expect(ranking.nth(4)).toContainText("strongest that works");

  const row = grid.getByRole("row", { name: "degrees <= 200" });
  await row.getByRole("button", { name: "refuted" }).first().click();
  await expect(app.dialog.getByRole("region", { name: "Counterexample" })).toContainText("degrees <= 200");
  await expectAccessible(page);
  await row.getByRole("button", { name: "proved" }).click();
  await expect(app.dialog.getByRole("list", { name: "Proof" })).toContainText("expand_def_heat");
  await app.button("Adopt").click();
  await expect(app.editor).toContainText("def heatPre = degrees <= 200;");
  await expect(alternative(app, 2, "heatPre")).toHaveValue("degrees < 100");
  await expect(swept(app)).toHaveText("2 of 12 combinations work");
});

test("alternatives outlive a reload, a link and their placeholder", async ({ app, page, receiver }) => {
  await app.open();
  await addAlternatives(app, "heatFrame", ["\\nothing", "\\everything"]);
  await expect(swept(app)).toHaveText("2 of 3 combinations work");
  await receiver.page.goto(await app.share());
  await expect(alternative(receiver, 2, "heatFrame")).toHaveValue("\\everything");
  await app.reload();
  await swept(app).click();
  await expect(app.dialog.getByRole("table", { name: "Combinations" }).getByRole("rowheader")).toHaveText([
    "Everything",
    /heat/,
  ]);
  await app.button("Close").click();

  await app.menu("Rewrite", "Make everything concrete");
  await expect(page.getByRole("region", { name: "Placeholders" })).toContainText("\\nothing, \\everything");
  await app.button("Discard them").click();
  await expect(page.getByRole("region", { name: "Placeholders" })).not.toContainText("\\nothing");
});

test("a sweep that hangs holds up nothing, and an edit ends it", async ({ app, page }) => {
  await interceptWorkers(page);
  await app.open();
  await page.evaluate(() => {
    window.onRequest = ({ name }) => {
      window.hung ||= name === "advance";
      return name === "advance";
    };
  });
  await addAlternatives(app, "heatPre", ["true"]);
  await page.waitForFunction(() => window.hung);
  await page.evaluate(() => {
    window.onRequest = undefined;
  });
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await expect(swept(app)).toHaveText("0 of 2 combinations work");
});

test("too many combinations are refused with the limit", async ({ app, page }) => {
  await app.open();
  await app.saved("heatPre");
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((each) => each.startsWith("lacuna:workspace:"));
    const stored = JSON.parse(localStorage[key]);
    const many = Array.from({ length: 100 }, (_, at) => `degrees < ${200 + at}`);
    stored.options.alternatives = { "Kettle.heatPre": many, "Kettle.heatPost": many };
    localStorage[key] = JSON.stringify(stored);
  });
  await app.reload();
  await expect(page.getByRole("alert")).toContainText("101 × 101 combinations, and a sweep takes at most 10000");
});

test("Suggest finds a loop's specification and a check's precondition", async ({ app, page }) => {
  await app.openCode(`class Sums {
    //@ requires n >= 0;
    //@ ensures \\result == 2 * n;
    static int twice(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) sum += 2;
        return sum;
    }

    static int share(int parts) {
        return 60 / parts;
    }
}`);
  await app.button("Suggest what twice lacks").click();
  await expect(app.dialog).toContainText("With this, the kernel proves");
  await expect(app.dialog).toContainText("loop_invariant");
  await expectAccessible(page);
  await expect(app.editor).not.toContainText("loop_invariant");
  await app.button("Add to the code").click();
  await app.expectVerdict("Sums.twice", "proved");

  await app.check("Sums.share").click();
  await app.button("Suggest what share lacks").click();
  await app.button("Add to the code").click();
  await expect(app.editor).toContainText(/requires .*parts/);
  await app.expectStrictPass();
});

test("Suggest leaves a def as it is, and offers its own as an alternative", async ({ app }) => {
  await app.open();
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.button("Suggest a def for heatPost").click();
  await app.button("Add as an alternative").click();
  await expect(app.def("heatPost")).toHaveValue(TOO_WEAK);
  await expect(swept(app)).toHaveText("1 of 2 combinations works");
  await app.button("Adopt alternative 1 to heatPost").click();
  await app.expectVerdict("Kettle.boil", "proved");
});

test("an exercise has Suggest only if its teacher allows it", async ({ app, page }) => {
  await app.open();
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByRole("checkbox", { name: "the def of heatPost" }).check();
  await app.dialog.getByRole("checkbox", { name: "Students may use Suggest" }).check();
  await app.button("Try it").click();
  await expectOutcome(app, "failed");
  await app.saved('"suggestions":true');
  await app.reload();
  await expect(app.button("Suggest a def for heatPost")).toBeVisible();

  await choose(app, "Lessons", "What a def must be");
  await expect(conditions(app, "drainR").locator("[data-condition=unmet]")).toHaveCount(1);
  await expect(page.getByRole("button", { name: /^Suggest/ })).toHaveCount(0);
});

test("the lesson on a loop's gaps shows their conditions, and is solved by Suggest", async ({ app }) => {
  await app.open();
  await choose(app, "Lessons", "Gaps in a loop");
  await expect(conditions(app, "seen")).toContainText("seen must hold when i == 0");
  await app.def("left").fill("beds.length - i");
  await app.settled();
  await app.button("Suggest a def for seen").click();
  await app.button("Add to the code").click();
  await expectOutcome(app, "passed");
});
