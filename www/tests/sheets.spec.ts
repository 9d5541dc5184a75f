import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { expect } from "./playground";
import { downloaded, expectAccessible, expectOutcome, LACUNA, ROOT, retype, test } from "./teaching";

const share = (pre) => `class Share {
    /*@ normal_behavior
      @ requires ${pre};
      @*/
    static int each(int sweets, int children) {
        return sweets / children;
    }
}
`;

const twice = (invariant) => `class Twice {
    //@ requires n >= 0;
    //@ ensures \\result == 2 * n;
    static int of(int n) {
        int sum = 0;
        //@ loop_invariant ${invariant};
        //@ decreases n - i;
        for (int i = 0; i < n; i++) sum += 2;
        return sum;
    }
}
`;

const larger = (post) => `class Larger {
    /*@ normal_behavior
      @ ensures ${post};
      @*/
    static int of(int a, int b) {
        if (a < b) return b;
        return a;
    }
}
`;

const EXACT = "\\result == (a < b ? b : a)";
const LOOSE = "\\result >= a && \\result >= b";
const INVARIANT = "i <= n && sum == 2 * i";

const stored = (name) => readFileSync(join(ROOT, "tests/fixtures", name), "utf8");
const upload = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const receive = (app, text) => app.upload("Workspace", "Import workspace", upload("it.json", text));
const tab = (app, title) => app.page.getByRole("tab", { name: title }).click();
const row = (app, student) => app.page.locator(`[data-student="${student}"]`);

async function copyLink(app) {
  const copied = () => app.page.evaluate(() => navigator.clipboard.readText());
  await app.page.evaluate(() => navigator.clipboard.writeText(""));
  await app.button("Copy link").click();
  await expect.poll(copied).toContain("#share=");
  return copied();
}

async function beginExercise(app, code, title, task, part) {
  await app.openCode(code);
  await expect(app.editor).toContainText(code.split("\n")[0]);
  await app.settled();
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByLabel("Title").fill(title);
  await app.dialog.getByLabel("Task").fill(task);
  await app.dialog.getByRole("checkbox", { name: part }).check();
}

async function addToSheet(app, title, points) {
  await expect(app.dialog).toContainText(/Your workspace solves it.*It is not solved at the start/);
  await app.button("Add to the sheet…").click();
  await app.dialog.getByLabel(`Points for ${title}`).fill(String(points));
}

async function answer(app, title, code, outcome) {
  await tab(app, title);
  await expect(app.editor).toContainText(code.split("\n")[0]);
  await retype(app, code);
  await app.saved(JSON.stringify(code));
  await expectOutcome(app, outcome);
}

async function handIn(app, name, take) {
  await app.button("Hand in…").click();
  await app.dialog.getByLabel("Your name").fill(name);
  const handed = await take();
  await app.button("Close").click();
  return handed;
}

test("a sheet of three goes from its author through three hand-ins to the CSV", async ({ app, page, receiver }) => {
  test.slow();
  const task = "Find a **precondition** for `each`.\n\n- <b>Stays text.</b>\n- [Run](javascript:alert(1))";
  const remote = "\n- ![Picture](https://example.org/a.png)";
  await beginExercise(app, share("children > 0"), "Sharing", task + remote, "the requires of each");
  await addToSheet(app, "Sharing", 2);
  await app.button("Close").click();
  await beginExercise(app, twice(INVARIANT), "Doubling", "Find the invariant.", "the loop_invariant of of");
  await addToSheet(app, "Doubling", 3);
  await app.button("Close").click();
  await beginExercise(app, larger(EXACT), "The larger one", "Write the contract.", "the ensures of of");
  await expect(app.dialog).toContainText("It is solved from the start");
  await app.dialog.getByRole("checkbox", { name: "faults in of" }).check();
  await expect(app.dialog).toContainText("Your contract catches 7 of 8 faulty versions");
  await app.dialog.getByRole("checkbox", { name: "a < b made true" }).uncheck();
  await addToSheet(app, "The larger one", 5);
  await app.dialog.getByLabel("Title of the sheet").fill("Week 1");
  await app.dialog.getByLabel("Introduction").fill("Due on *Friday*.");
  await expectAccessible(page);
  const sheet = await downloaded(app, "Download file");
  for (const solution of ["children > 0", INVARIANT, "? b : a"]) expect(sheet).not.toContain(solution);

  await receiver.page.goto(await copyLink(app));
  const panel = receiver.page.getByRole("region", { name: "Exercise" });
  await expect(panel.locator("strong")).toHaveText("precondition");
  await expect(panel.locator("li", { hasText: "<b>Stays text.</b>" })).toBeVisible();
  await expect(panel.locator("img, b, [href^=javascript]")).toHaveCount(0);
  await answer(receiver, "Sharing", share("children != 0"), "passed");
  await answer(receiver, "The larger one", larger(LOOSE), "failed");
  await expect(panel).toContainText("must catch 6 faulty versions");
  await expect(panel.locator("[data-finding=missed]")).toHaveText([/line 6.*\(b\) \+ 1/, /line 7.*\(a\) \+ 1/]);
  await expect(receiver.page.locator("[data-points]")).toHaveText("2 of 10 points");
  await expectAccessible(receiver.page);
  const wrong = await handIn(receiver, "wrong", () => downloaded(receiver, "Download file"));
  await answer(receiver, "The larger one", larger(EXACT), "passed");
  await answer(receiver, "Doubling", twice(INVARIANT), "passed");
  await receiver.reload();
  await expect(receiver.page.locator("[data-points]")).toHaveText("10 of 10 points");
  await expect(receiver.page.locator("[data-outcome]")).toHaveText("Solved");
  const right = await handIn(receiver, "right", () => copyLink(receiver));
  // The locked text is changed in the answer and in its copy of the sheet alike.
  const altered = wrong.replaceAll("== 2 * n;", "== \\\\result;").replace('"wrong"', '"=altered()"');

  await app.button("Close").click();
  const workspaces = await app.storedKeys("lacuna:workspace:");
  await app.menu("Workspace", "Grade submissions");
  await expect(page.getByLabel("Exercise")).toBeVisible();
  await page.getByLabel("Exercise").setInputFiles(upload("Week 1.lacuna.json", sheet));
  const files = { "1.txt": right, "2.json": wrong, "3.json": altered, "4.json": wrong.slice(0, 300) };
  await page.getByLabel("Submissions").setInputFiles(Object.entries(files).map((file) => upload(...file)));
  const outcomes = { right: "passed", wrong: "failed", "=altered()": "rejected", 4: "unreadable" };
  for (const [student, outcome] of Object.entries(outcomes)) {
    await expect(row(app, student)).toHaveAttribute("data-outcome", outcome);
  }
  const csv = await downloaded(app, "Download CSV");
  expect(
    csv
      .trim()
      .split("\r\n")
      .slice(1)
      .map((line) => line.split(",", 11).join(" ")),
  ).toEqual([
    "right 1.txt passed 10 10 passed 2 passed 3 passed 5",
    "wrong 2.json failed 2 10 passed 2 failed 0 failed 0",
    "'=altered() 3.json rejected 2 10 passed 2 rejected 0 failed 0",
    "'4 4.json unreadable 0 10 unreadable 0 unreadable 0 unreadable 0",
  ]);
  await expectAccessible(page);

  const commonest = page.getByRole("region", { name: "Commonest failures" }).getByRole("button").first();
  await expect(commonest).toContainText(/2×.*The larger one.*still holds/);
  await commonest.click();
  await expect(page.locator("[data-student]")).toHaveCount(2);
  await app.button("=altered()").click();
  await expect(app.dialog.locator(".added", { hasText: "\\result == \\result" })).toBeVisible();
  const [proofs] = await Promise.all([
    page.context().waitForEvent("page"),
    app.button("Show its proofs in a tab").first().click(),
  ]);
  await expect(proofs.locator('[data-obligation="Share.each"]')).toHaveAttribute("data-verdict", "proved");
  expect(await app.storedKeys("lacuna:workspace:")).toHaveLength(workspaces.length);
});

test("the grader agrees with the command line on a folder and a zip", async ({ app, page, folder }) => {
  const bytes = (text) => new Uint8Array(Buffer.from(text));
  const files = {
    "in/a.java": bytes(larger(EXACT)),
    "in/b/src/Larger.java": bytes(larger(LOOSE)),
    "in/b/notes.pdf": bytes("%PDF"),
    "in/c.zip": zipSync({ "Larger.java": bytes(larger("\\result == a")) }),
    "in/d/essay.pdf": bytes("%PDF"),
    "in/e.java": bytes(larger(EXACT).replace("a < b) return", "b > a) return")),
    "in/f.txt": bytes(`größer, #code=${encodeURIComponent(larger("("))}\nabsent\n`),
    "in/.hidden.java": bytes(""),
  };
  const all = { ...files, "all.zip": zipSync(files), "task.json": stored("document-2-faults.json") };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const expected = (name) =>
    spawnSync(LACUNA, ["grade", "task.json", name, "--csv"], { cwd: folder }).stdout.toString();

  await page.goto("index.html#grade");
  await page.getByLabel("Exercise").setInputFiles(upload("plain.json", stored("document-1.json").slice(0, 50)));
  await expect(page.getByRole("alert")).toContainText(/Cannot read the exercise.*cut short/);
  await page.getByLabel("Exercise").setInputFiles(join(folder, "task.json"));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Choose a folder").click()]);
  await chooser.setFiles(join(folder, "in"));
  await expect(page.locator("[data-student]")).toHaveCount(7);
  expect(await downloaded(app, "Download CSV")).toBe(expected("in"));
  await page.getByLabel("Submissions").setInputFiles(join(folder, "all.zip"));
  await expect(row(app, "a")).toContainText("all.zip/in/a.java");
  expect(await downloaded(app, "Download CSV")).toBe(expected("all.zip"));
  await expect(row(app, "a")).toHaveAttribute("data-outcome", "passed");
  expect(await app.storedKeys("lacuna:workspace:")).toEqual([]);

  await app.button("To the playground").click();
  await app.settled();
});

test("an answer that arrives is not vouched for by its own copy of the exercise", async ({ app, page }) => {
  const task = stored("document-2-faults.json");
  const forged = JSON.parse(task.replaceAll("return b;", "return a;"));
  forged.exercise.options.faults = [];
  await app.open();
  await receive(app, JSON.stringify(forged));
  await expect(page.locator("[data-outcome]")).toHaveText("Passes as it was handed out");
  await receive(app, JSON.stringify({ ...forged, student: "forger" }));
  await expectOutcome(app, "unconfirmed");
  await app.menu("Workspace", "Duplicate");
  await app.reload();
  await expect(page.locator("[data-outcome]")).toHaveText("Not confirmed");
  await expect(page.locator("[data-outcome]")).not.toHaveClass(/proved/);

  await app.button("Grade it by the teacher's copy").click();
  await page.getByLabel("Or its link").waitFor();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "task.json"));
    return transfer;
  }, task);
  await page.getByText("Drop your own copy").dispatchEvent("drop", { dataTransfer });
  await expect(row(app, "forger")).toHaveAttribute("data-outcome", "rejected");

  await app.button("forger").click();
  await page.goBack();
  await expect(app.dialog).toBeHidden();
  const link = await app.share();
  await page.goForward();
  await page.getByLabel("Or its link").fill(link);
  await expect(page.getByRole("alert")).toContainText('handed in by "forger"');
});

test("a corrected sheet takes the student's answers over", async ({ app, page, receiver }) => {
  await receiver.open();
  await receive(receiver, stored("document-3.json"));
  await answer(receiver, "Sharing", share("(0 < children)"), "passed");
  await answer(receiver, "The larger one", larger(LOOSE), "failed");

  await beginExercise(app, share("children > 0").replace("sweets /", "2 * sweets /"), "Sharing", "", "the requires");
  await app.button("Close").click();
  await app.menu("Workspace", "Make a sheet");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.dialog.getByText("open a sheet").click()]);
  await chooser.setFiles(upload("sheet.json", stored("document-3.json")));
  await app.button("Move The larger one up").click();
  await app.button("Close").click();
  await app.reload();
  await app.menu("Workspace", "Make an exercise");
  await app.button("Add to the sheet…").click();
  await expect(app.dialog).toContainText("2 exercises, 5 points");
  await app.button("Sharing").click();
  await app.dialog.getByRole("textbox").fill("Sweets");
  await app.button("OK").click();
  await expect(app.button("Sweets")).toBeVisible();

  await receiver.page.goto(await copyLink(app));
  await receiver.button("Carry over my answers Week 1").click();
  await expect(receiver.page.getByRole("tab", { name: "1. The larger one" })).toBeVisible();
  await expect(receiver.editor).toContainText(LOOSE);
  await tab(receiver, "Sweets");
  await expect(receiver.editor).toContainText(/\(0 < children\).*2 \* sweets/);
  await expect(receiver.page.locator("[data-outcome]")).toHaveText("Solved");

  const shorter = JSON.parse(stored("document-3.json"));
  shorter.sheet.tasks.pop();
  shorter.variants.pop();
  await receive(receiver, JSON.stringify(shorter));
  await receiver.button("Carry over my answers Week 1 2").click();
  await expect(receiver.notices).toContainText('work on "The larger one" has no place here');
});

test("a stored task is not read as Markdown", async ({ app, page }) => {
  const old = JSON.parse(stored("document-2-faults.json"));
  old.exercise = { ...old.exercise, text: "Is a *b* c\n# so?", options: undefined };
  await app.open();
  await receive(app, JSON.stringify(old));
  await expect(page.locator(".exercise-text")).toHaveText("Is a *b* c # so?");
});

test("anyone can ask how strong a proved contract is", async ({ app, page }) => {
  await app.openCode(larger(LOOSE));
  await app.button("How strong is this contract?").click();
  await expect(app.dialog.getByRole("status")).toHaveText("The contract catches 5 of 8 faulty versions.");
  await expectAccessible(page);
  await app.dialog.locator("[data-finding=missed]").getByRole("button", { name: "line 7" }).click();
  await expect(app.dialog).toBeHidden();
  await retype(app, larger("false"));
  await app.expectVerdict("Larger.of", "refuted");
  await expect(app.button("How strong is this contract?")).toBeHidden();
});
