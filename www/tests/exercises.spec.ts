import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EXACT, expect } from "./playground";
import { downloaded, example, expectAccessible, expectOutcome, LACUNA, test } from "./teaching";

const copied = (app) => app.page.evaluate(() => navigator.clipboard.readText());

test("an exercise goes from its author through three students to the CSV", async ({ app, page, receiver, folder }) => {
  await app.openCode(example("lessons/placeholders/Taxi.java").replace("\\result == 2 * km + 4;", "\\result > km;"));
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByLabel("Title").fill("Fares");
  await app.dialog.getByLabel("Task").fill("Define `fareE`. <b>Stays text.</b>");
  await app.dialog.getByRole("checkbox", { name: "the def of fareE" }).check();
  await app.dialog.getByLabel("Students start with").fill("\\result > km");
  await expect(app.dialog).toContainText("It is solved from the start");
  await app.dialog.getByLabel("Students start with").fill("true");
  await expect(app.dialog).toContainText("It is not solved at the start");
  await expect(app.dialog).toContainText("Your workspace solves it");
  await expectAccessible(page);
  const exercise = await downloaded(app, "Download file");
  expect(exercise).not.toContain("result > km");
  await app.button("Copy link").click();
  await expect(app.notices).toContainText("Link copied");

  await receiver.page.goto(await copied(app));
  await expect(receiver.page.getByRole("region", { name: "Exercise" })).toContainText("<b>Stays text.</b>");
  async function handIn(name, def, outcome, button) {
    await receiver.def("fareE").fill(def);
    await expect(receiver.editor).toContainText(def);
    await expectOutcome(receiver, outcome);
    await receiver.button("Hand in…").click();
    await receiver.dialog.getByLabel("Your name").fill(name);
    let answer = "";
    if (button === "Copy link") {
      await receiver.button(button).click();
      await expect(receiver.notices).toContainText("Link copied");
      answer = await copied(receiver);
    } else {
      answer = await downloaded(receiver, button);
    }
    await receiver.page.keyboard.press("Escape");
    return answer;
  }
  const right = await handIn("right", "\\result >= km + 4", "passed", "Copy link");
  const wrong = await handIn("wrong", "\\result > 0", "failed", "Download file");
  const cheat = wrong.replaceAll("takings >= ", "true || takings >= ").replace('"wrong"', '"=cheat()"');

  mkdirSync(join(folder, "in"));
  const files = { "exercise.json": exercise, "in/1.txt": right, "in/2.json": wrong, "in/3.json": cheat };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { stdout, status } = spawnSync(LACUNA, ["grade", "exercise.json", "in", "--csv"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(
    stdout
      .trim()
      .split("\r\n")
      .map((line) => line.split(",", 4).join(" ")),
  ).toEqual([
    "student source outcome proved",
    "right in/1.txt passed 2",
    "wrong in/2.json failed 1",
    "'=cheat() in/3.json rejected 0",
  ]);
  expect(status).toBe(1);
});

test("an embedded page proves, and leaves the visitor's workspaces and place alone", async ({ app, page, baseURL }) => {
  await app.open();
  await app.menu("Workspace", "Copy embed code");
  await expect(app.notices).toContainText("iframe");
  const frame = await copied(app);
  await app.append("// mine");
  await app.saved("// mine");

  const body = `<!doctype html><link rel="icon" href="data:,"><p style="height: 200vh">A course page</p>${frame}`;
  await page.route(`${baseURL}course.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("course.html");
  const stored = () => page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  const before = await stored();
  const inside = page.frameLocator("iframe");
  const boil = inside.locator('[data-obligation="Kettle.boil"]');
  await expect(boil).toHaveAttribute("data-verdict", "proved");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(inside.getByRole("button", { name: /^(Workspace|Learn)/ })).toHaveCount(0);
  await inside.getByRole("textbox", { name: "Def of heatPost" }).fill("true");
  await expect(boil).toHaveAttribute("data-verdict", "refuted");
  await page.reload();
  expect(await stored()).toBe(before);
});

/** Makes an exercise of the example, and gives its link. */
async function kettleExercise(app) {
  await app.open();
  await app.menu("Workspace", "Make an exercise");
  await app.dialog.getByLabel("Title").fill("Tea");
  await app.dialog.getByRole("checkbox", { name: "the def of heatPost" }).check();
  await app.button("Copy link").click();
  await expect(app.notices).toContainText("Link copied");
  return copied(app);
}

test("handing in warns of an answer that would be rejected", async ({ app, receiver }) => {
  await receiver.page.goto(await kettleExercise(app));
  await receiver.def("heatPost").fill("true; ensures false");
  await receiver.button("Hand in…").click();
  await expect(receiver.dialog.getByRole("alert")).toContainText(/would be rejected.*Kettle.java/);
  await receiver.button("Close").click();
  await receiver.menu("More about this task", "Start over");
  await receiver.button("Start over").click();
  await expectOutcome(receiver, "failed");
  await receiver.def("heatPost").fill(`${EXACT};`);
  await receiver.button("Hand in…").click();
  await expectOutcome(receiver, "passed");
  await expect(receiver.dialog.getByRole("alert")).toBeHidden();
});

test("an exercise that is opened again offers the earlier attempt", async ({ app, receiver }) => {
  const link = await kettleExercise(app);
  async function follow() {
    await receiver.page.goto("about:blank");
    await receiver.page.goto(link);
  }
  await follow();
  await receiver.settled();
  await follow();
  await receiver.def("heatPost").fill("degrees > 7");
  await receiver.saved("degrees > 7");

  await follow();
  await receiver.button("Continue Tea").click();
  await expect(receiver.def("heatPost")).toHaveValue("degrees > 7");
  expect(await receiver.storedKeys("lacuna:workspace:")).toHaveLength(1);
  await receiver.reload();
  await expect(receiver.dialog).toBeHidden();

  const buffer = Buffer.from(await downloaded(app, "Download file"));
  await receiver.upload("Workspace", "Import workspace", { name: "Tea.lacuna.json", mimeType: "text/plain", buffer });
  await receiver.button("Start a new copy").click();
  await expect(receiver.def("heatPost")).toHaveValue("true");
  expect(await receiver.storedKeys("lacuna:workspace:")).toHaveLength(2);
});
