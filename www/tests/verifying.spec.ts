import { EXACT, expect, fixture, TOO_WEAK, test } from "./playground";

test("a def edit flips a verdict from the partial proof, and a reload finds both again", async ({ app }) => {
  await app.open();
  await app.expectVerdict("Kettle.heat", "proved");
  await app.expectVerdict("Kettle.boil", "proved");
  await app.expectStrictPass();
  await expect(app.verdict).toContainText("Partial proof built afresh");
  await expect(app.tree.locator("[data-origin=reused]")).toHaveCount(0);

  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.expectVerdict("Kettle.heat", "proved");
  await expect(app.line("def heatPost")).toContainText(TOO_WEAK);
  await expect(app.verdict).toContainText("Partial proof reused");
  await expect(app.verdict).toContainText("A contract is too weak");
  await expect(app.tree.locator("[data-origin=reused]").first()).toBeVisible();

  await app.reload();
  await expect(app.def("heatPost")).toHaveValue(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await expect(app.verdict).toContainText("Partial proof reused");

  await app.def("heatPost").fill(EXACT);
  await app.expectVerdict("Kettle.boil", "proved");
});

for (const [kind, text, place, cause] of [
  ["syntax", "class A { int f() { return 1 } }", "Kettle.java:29:", /;/],
  ["class", "class A extends Missing { }", "Kettle.java:29:17", /Missing/],
]) {
  test(`a ${kind} error names its place and cause, and the last proof stays, out of date`, async ({ app, page }) => {
    await app.open();
    const rows = await app.tree.innerText();
    await app.append(text);
    await expect(app.messages).toContainText(place);
    await expect(app.messages).toContainText(cause);
    await expect(page.locator(".cm-lintRange-error, .cm-lintPoint-error")).not.toHaveCount(0);
    await app.expectVerdict("Kettle.boil", "pending");
    await expect(page.getByRole("region", { name: "Proof" })).toContainText("out of date");
    expect(await app.tree.innerText()).toBe(rows);

    await page.keyboard.press("ControlOrMeta+z");
    await app.expectVerdict("Kettle.boil", "proved");
    await expect(app.messages).toBeHidden();
  });
}

test("a type error leaves open only what depends on its member, and the summary is not green", async ({
  app,
  page,
}) => {
  await app.open();
  await app.append("class A { /*@ ensures \\result > 0; @*/ int f() { return true; } }");
  await expect(app.messages).toContainText("Kettle.java:29:57");
  await app.expectVerdict("Kettle.boil", "proved");
  await app.expectVerdict("A.f", "open");
  await expect(page.locator("[data-standing]").first()).toHaveText("1 error in the code");
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
});

test("defs are typed key by key, through states that do not parse", async ({ app, page }) => {
  await app.open();
  await app.def("heatPre").fill("");
  await expect(app.def("heatPre")).toHaveAttribute("aria-invalid", "true");
  await app.def("heatPost").fill(TOO_WEAK);
  await app.def("heatPre").pressSequentially("degrees < 100 &&\ndegrees > 0", { delay: 60 });
  await app.expectVerdict("Kettle.boil", "refuted");
  await expect(app.editor).toContainText(
    /def heatPre = degrees < 100 &&\s+@\s+degrees > 0;\s+@\s+def heatPost = degrees >=/,
  );

  await app.line("def heatFrame").click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.insertText(", degrees");
  await expect(app.def("heatFrame")).toHaveValue("degrees, degrees");
});

test("a placeholder with no def has a partial proof, and gets its def from the panel", async ({ app }) => {
  await app.openCode("class A {\n  //@ ensures_abs post;\n  int one() { return 1; }\n}");
  await app.expectVerdict("A.one", "open");
  await expect(app.verdict).toContainText("post");
  await app.def("post").pressSequentially("\\result == 1");
  await app.expectVerdict("A.one", "proved");
  await expect(app.line("def post")).toHaveText("  //@ def post = \\result == 1;");
  await expect(app.verdict).toContainText("Partial proof reused");
});

test("an edit of a body says why the partial proof broke", async ({ app, page }) => {
  await app.open();
  await app.line("void boil()").click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(" degrees = 80;");
  await expect(app.verdict).toContainText(/built afresh: .*boil/);
});

test("a counterexample shows values, aliasing and the path", async ({ app, page }) => {
  await app.openCode(fixture("Jugs.java"));
  await app.expectVerdict("Jug.pour", "refuted");
  await expect(app.verdict).toContainText("The code is wrong on this input");
  const [, before, after] = await app.verdict
    .getByRole("row", { name: /\.litres/ })
    .locator("th, td")
    .allInnerTexts();
  expect(Number(before)).toBeGreaterThan(0);
  expect(after).toBe("0");
  await expect(app.verdict.getByRole("img", { name: /this is (Jug#\d).*other is \1/ })).toBeVisible();
  await expect(app.line("other.litres +=")).toHaveClass(/cm-path/);
  await expect(app.line("return;")).not.toHaveClass(/cm-path/);
  await expect(page.locator(".cm-refuted").first()).toBeVisible();
});

test("a verdict names its integer mode, and the unproved contracts that it assumes", async ({ app }) => {
  await app.openCode(`class A {
    //@ ensures \\result > x;
    static int next(int x) { return x + 1; }
    //@ ensures \\result > 0;
    static int one() { return next(0); }
  }`);
  await app.expectVerdict("A.next", "proved");
  await expect(app.obligation("A.next")).toContainText("math");
  await app.menu("Settings", "Integers: java");
  await app.expectVerdict("A.next", "refuted");
  await expect(app.obligation("A.next")).toContainText("java");
  await expect(app.verdict).toContainText("2147483647");
  await app.obligation("A.one").click();
  await expect(app.verdict).toContainText(/Assumes a contract that is not proved\s*A.next\(int\)/);
});

test("a contradictory def gets a warning", async ({ app }) => {
  await app.open();
  await app.obligation("Kettle.heat").click();
  await app.def("heatPre").fill("degrees < 0 && degrees > 0");
  await expect(app.verdict).toContainText("This proof may mean nothing");
  await expect(app.obligation("Kettle.heat").getByRole("img", { name: "has a warning" })).toBeVisible();
});

test("an obligation that is over its budget offers to try harder, and no other does", async ({ app, page }) => {
  await app.openCode("class A { /*@ ensures_abs post; @*/ void f() {} }");
  await expect(app.verdict).toContainText("has no def");
  await expect(app.button("Try harder")).toBeHidden();
  await app.page.goto("about:blank");
  await app.openCode(
    "class B { /*@ requires x > 0 && y > 0; ensures x*x*x + y*y*y != z*z*z; @*/ void f(int x, int y, int z) {} }",
  );
  await expect(app.verdict).toContainText("Trying again with a larger budget", { timeout: 60_000 });
  await app.button("Try harder").click({ timeout: 60_000 });
  await app.button("Settings").click();
  await expect(page.getByRole("menuitemcheckbox", { name: "5 times the effort", exact: true })).toBeChecked();
});

test("a quick fix mends a slip", async ({ app, page }) => {
  await page.goto(`#code=${encodeURIComponent("class A {\n//@ ensures result == 1;\nint f() { return 1; } }")}`);
  await app.messages.getByRole("button", { name: /^(Replace with|Insert) \\/ }).click();
  await app.expectVerdict("A.f", "proved");
  await expect(app.editor).toContainText("\\result == 1");
});

test("a proof saved to a file is reused in another browser", async ({ app, receiver }) => {
  await app.open();
  const proof = await app.download("More", "Save proof");
  await receiver.open();
  await expect(receiver.verdict).toContainText("built afresh");
  await receiver.upload("More", "Reuse proof", proof);
  await expect(receiver.verdict).toContainText("Partial proof reused");
  await receiver.upload("More", "Reuse proof", { ...proof, buffer: proof.buffer.subarray(0, 40) });
  await expect(receiver.notices).toContainText("was not opened");
});

test("a goal exports as SMT-LIB", async ({ app }) => {
  await app.open();
  await app.def("heatPost").fill(TOO_WEAK);
  await app.expectVerdict("Kettle.boil", "refuted");
  await app.button("Next open goal").click();
  await app.settled();
  expect(String((await app.download("More", "Export goal as SMT-LIB")).buffer)).toContain("(check-sat)");
});

test("a contract is made abstract and concrete again", async ({ app }) => {
  await app.openCode(
    "class A {\n  /*@ requires true; ensures \\result == 1; assignable \\nothing; @*/\n  int one() { return 1; }\n}",
  );
  const before = await app.editor.innerText();
  await app.menu("Rewrite", /^Make one abstract$/);
  await expect(app.editor).toContainText("ensures_abs");
  await app.expectVerdict("A.one", "proved");
  await app.menu("Rewrite", "Make one concrete");
  await expect(app.editor).not.toContainText("ensures_abs");
  expect(await app.editor.innerText()).toBe(before);
});

test("a `;` at the end of a def field is not doubled, and one within it stays", async ({ app }) => {
  await app.openCode("class A {\n  //@ ensures_abs post;\n  int one() { return 1; }\n}");
  await app.def("post").fill("true;");
  await expect(app.line("def post")).toHaveText("  //@ def post = true;");
  await app.def("post").fill("");
  const typed = "(\\forall int i; i < 1; i < \\result);";
  await app.def("post").pressSequentially(typed, { delay: 20 });
  await expect(app.line("def post")).toHaveText(`  //@ def post = ${typed}`);
  await app.expectVerdict("A.one", "proved");
});

test("after a reload with an unfinished def, the Placeholders pane leads to the error", async ({ app, page }) => {
  await app.open();
  await app.def("heatPost").fill("degrees >=");
  await app.saved("degrees >=;");
  await page.reload();
  const pane = page.getByRole("region", { name: "Placeholders" });
  await expect(pane).toContainText("once the code has no error");
  await pane.getByRole("button", { name: "line 10" }).click();
  await expect(app.editor).toBeFocused();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.insertText(" 0");
  await expect(app.def("heatPost")).toHaveValue("degrees >= 0");
});
