import { LESSONS } from "../src/course/lessons";
import { expect } from "./playground";
import { choose, example, expectAccessible, expectOutcome, retype, test } from "./teaching";

/** The file, then the edits that the last hint gives. */
const SOLUTIONS = {
  "first-contract": ["Shelf", ["requires true", "requires count <= books"]],
  counterexample: ["Podium", [" > ", " >= "]],
  updates: ["Pair", ["ensures true", "ensures x == 2 * \\old(y) && y == \\old(x) - \\old(y)"]],
  "loop-invariant": [
    "Wages",
    ["@ decreases", "@ loop_invariant (\\forall int k; 0 <= k && k < i; pay[k] >= floor);\n@ decreases"],
  ],
  frames: ["Lamp", ["level;\n      @ assignable \\everything", "level;\n      @ assignable brightness, changes"]],
  "changed-callee": ["Taxi", ["== 2 * km", "== 2 * km + 4"]],
  placeholders: ["Taxi", ["== 2 * km + 4", "== (km > 20 ? km + 24 : 2 * km + 4)"]],
  "abstract-frames": [
    "Tank",
    ["pourA = level", "pourA = level, spilled"],
    ["tankI = true", "tankI = level <= capacity"],
  ],
  conditions: [
    "Camera",
    ["drainR = true", "drainR = charge >= units"],
    ["drainE = true", "drainE = charge == \\old(charge) - units"],
  ],
  "loop-gaps": [
    "Garden",
    ["left;", "left; def left = beds.length - i;"],
    ["seen;", "seen; def seen = 0 <= i && (\\forall int k; 0 <= k && k < i; beds[k] >= damp);"],
  ],
};

/** What a lesson's text says will be seen once it is solved. */
const CLAIMS = {
  "changed-callee": async (app) => {
    await expect(app.obligation("Taxi.ride")).not.toContainText("reused");
    await expect(app.verdict).toContainText(/no longer fits: .*fare.* checked again one by one.* marks as reused/);
    await expect(app.verdict).not.toContainText("afresh");
    await app.page.getByRole("tab", { name: "Proof", exact: true }).click();
    await expect(app.tree.locator("[data-origin=reused]").first()).toBeVisible();
  },
  placeholders: async (app) => {
    await expect(app.obligation("Taxi.ride")).toContainText("reused");
    await expect(app.verdict).toContainText("reused as it stands");
  },
  "abstract-frames": (app) => expect(app.page.locator("[data-obligation]", { hasText: "reused" })).toHaveCount(3),
};

test("every lesson starts unsolved, can be solved, and is remembered", async ({ app, page }) => {
  test.slow();
  await app.open();
  await choose(app, "Lessons", LESSONS[0].title);
  for (const lesson of LESSONS) {
    await test.step(lesson.title, async () => {
      await expect(page.getByRole("region", { name: "Lesson" })).toContainText(lesson.title);
      await expectOutcome(app, "failed");
      await app.settled();
      await expect(page.locator(`[data-verdict=${lesson.suggestions ? "open" : "refuted"}]`).first()).toBeVisible();
      if (!lesson.suggestions) await expect(page.getByRole("button", { name: /^Suggest/ })).toHaveCount(0);
      await expect(page.getByText(/\d of \d proved/)).toHaveCount(1);
      if (lesson.shows === "steps") await expect(app.tree).toBeVisible();
      await page.getByRole("tab", { name: "Verdict", exact: true }).click();
      if (lesson.id !== "counterexample") await expect(app.verdict).not.toContainText("code is wrong");
      const [name, ...edits] = SOLUTIONS[lesson.id];
      const start = example(`lessons/${lesson.id}/${name}.java`);
      await retype(
        app,
        edits.reduce((text, [old, mended]) => text.replaceAll(old, mended), start),
      );
      await expectOutcome(app, "passed");
      await app.settled();
      await expect(page.locator("[data-outcome]")).toHaveText("Solved");
      await app.expectStrictPass();
      await CLAIMS[lesson.id]?.(app);
      if (lesson !== LESSONS.at(-1)) await app.button("Next lesson").click();
    });
  }
  await app.reload();
  await app.menu("Learn", "Lessons");
  await expect(app.dialog.getByText("solved")).toHaveCount(LESSONS.length);
  await expectAccessible(page);
  await app.dialog.getByRole("button", { name: LESSONS[0].title }).click();
  await expect(app.editor).toContainText("count <= books");
});

test("a lesson gives hints, keeps its locks, refuses a contradiction and starts over", async ({ app, page }) => {
  await app.open();
  await choose(app, "Lessons", "A first contract");
  const lesson = page.getByRole("region", { name: "Lesson" });
  await app.button("Hint 1 of 2").click();
  await expect(lesson).toContainText("How do count and books compare");
  await expect(lesson).not.toContainText("count <= books");
  await expect(page.locator(".editable-part")).toHaveText("true");

  await app.append("// mine");
  await expect(app.notices).toContainText("locked");
  await expect(app.editor).not.toContainText("mine");
  await retype(app, example("lessons/first-contract/Shelf.java").replace("requires true", "requires false"));
  await expectOutcome(app, "rejected");
  await expectAccessible(page);

  await app.menu("More about this task", "Start over");
  await app.button("Start over").click();
  await expect(page.locator(".editable-part")).toHaveText("true");
  await expectOutcome(app, "failed");
});

test("the gallery's programs have the verdicts that it speaks of", async ({ app, page }) => {
  const refuted = {
    "Binary search": [],
    Aliasing: ["Jug.decant"],
    Overflow: ["Midpoint.bySum"],
    Exceptions: [],
    Generics: [],
  };
  await app.open();
  for (const [title, methods] of Object.entries(refuted)) {
    await choose(app, "Gallery", title);
    await expect(app.button(`Workspace: ${title}`)).toBeVisible();
    await app.settled();
    for (const method of methods) await app.expectVerdict(method, "refuted");
    await expect(page.locator("[data-obligation]:not([data-verdict=proved])")).toHaveCount(methods.length);
  }
});

test("the gallery's programs pass strictly, once their faults are mended", async ({ app, page }) => {
  const mended = {
    Aliasing: example("gallery/aliasing/Jug.java").replace("@ ensures", "@ requires from != to; ensures"),
    Overflow: example("gallery/overflow/Midpoint.java").replace("(low + high) / 2", "high - (high - low) / 2"),
  };
  await app.open();
  await app.menu("Learn", "Gallery");
  await app.dialog.locator(".card").first().waitFor();
  const titles = await app.dialog.locator(".card strong").allInnerTexts();
  await app.button("Close").click();
  for (const title of titles) {
    await choose(app, "Gallery", title);
    await expect(app.button(`Workspace: ${title}`)).toBeVisible();
    if (title in mended) await retype(app, mended[title]);
    await app.expectStrictPass();
    for (const variant of await page.getByRole("tablist", { name: "Variants" }).getByRole("tab").all()) {
      await variant.click();
      await app.expectStrictPass();
    }
  }
});

test("the last hint takes the keyboard focus to the task", async ({ app, page }) => {
  await app.open();
  await choose(app, "Lessons", "A first contract");
  await app.button("Hint 1 of 2").press("Enter");
  await expect(app.button("Hint 2 of 2")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Lesson" }).locator(":focus")).toContainText("count <= books");
});

for (const [width, height, largeType] of [
  [1280, 720, true],
  [390, 780, false],
  [390, 780, true],
]) {
  test(`a lesson leaves the proof room at ${width} by ${height}${largeType ? ", in large type" : ""}`, async ({
    app,
    page,
  }) => {
    await app.open();
    await choose(app, "Lessons", "A loop invariant");
    await app.button("Hint 1 of 2").click();
    if (largeType) await app.menu("Settings", "Large type");
    await page.setViewportSize({ width, height });
    await page.getByRole("tab", { name: "Proof", exact: true }).click();
    await app.settled();
    const heightOf = async (element) => (await element.boundingBox()).height;
    const row = await heightOf(app.selectedRow);
    await expect.poll(async () => (await heightOf(app.tree)) / row).toBeGreaterThan(width < 720 && largeType ? 4 : 6);
    for (const name of ["More", "More about this task", "Redo proof step", "Hint 2 of 2"]) {
      await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    }
    await expect(page.getByRole("region", { name: "Placeholders" })).toBeHidden();
  });
}
