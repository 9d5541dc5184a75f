// How long the page takes to grade a class. No two submissions are alike, so each is proved.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect } from "./playground";
import { downloaded, example, ROOT, test } from "./teaching";

const STUDENTS = 200;

test.use({ serviceWorkers: "block" });
test.setTimeout(600_000);

/** `answer(n)` replaces the start of the only editable part. Half of the answers must pass. */
async function measure(page, title, exercise, answer) {
  const blank = JSON.parse(exercise);
  const { files, editable } = blank.exercise;
  const [{ from, to }] = editable;
  const handIns = Array.from({ length: STUDENTS }, (_, n) => {
    const own = files.map(({ name, text }) => ({ name, text: text.slice(0, from) + answer(n) + text.slice(to) }));
    const handIn = { ...blank, student: `student ${n}`, variants: [{ name: "Original", files: own }] };
    return [`${n}.json`, new Uint8Array(Buffer.from(JSON.stringify(handIn)))];
  });
  const upload = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  const zip = upload("class.zip", zipSync(Object.fromEntries(handIns)));
  await page.goto("index.html#grade");
  await page.getByLabel("Or its link").waitFor();
  await page.getByLabel("Exercise").setInputFiles(upload("exercise.json", exercise));
  const start = performance.now();
  await page.getByLabel("Submissions").setInputFiles(zip);
  await page.locator("table[aria-busy=false]").waitFor({ timeout: 500_000 });
  console.log(`${STUDENTS} submissions, ${title}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  await expect(page.locator("[data-outcome=passed]")).toHaveCount(STUDENTS / 2);
  await expect(page.locator("[data-outcome=failed]")).toHaveCount(STUDENTS / 2);
}

test("grading an exercise with a def and two goals", async ({ app, page }) => {
  await app.openCode(example("lessons/placeholders/Taxi.java"));
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByRole("checkbox", { name: "the def of fareE" }).check();
  const exercise = await downloaded(app, "Download file");
  await measure(page, "a def", exercise, (n) => `${n % 2 ? "\\result >= km + 4 && " : ""}\\result > -${n}`);
});

test("grading a contract that must catch two faults", async ({ page }) => {
  const exercise = readFileSync(join(ROOT, "tests/fixtures/document-2-faults.json"), "utf8");
  const answer = (n) => `\\result ${n % 2 ? "==" : ">="} (a + ${n} < b + ${n} ? b : a)`;
  await measure(page, "a contract with two faults", exercise, answer);
});
