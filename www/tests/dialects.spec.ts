import { expect, test } from "./playground";

const JAR = `class Jar {
  int beans;
  //@ invariant beans >= 0;

  //@ ensures \\result >= 0;
  static int count(Jar jar) { return jar.beans; }
}`;

test("a verdict that fails only for the dialect offers the switch, and the workspace keeps it", async ({ app }) => {
  await app.openCode(JAR);
  await app.expectVerdict("Jar.count", "refuted");
  await app.button("Read JML as in OpenJML").click();
  await app.expectVerdict("Jar.count", "proved");
  await expect(app.verdict).toContainText("No arithmetic overflows");
  await app.saved('"jml":"openjml"');
  await app.reload();
  await app.expectVerdict("Jar.count", "proved");
  await app.menu("Settings", "JML as in KeY");
  await app.expectVerdict("Jar.count", "refuted");
});

test("a proof without a measure says that it is about the runs that end", async ({ app }) => {
  await app.openCode(`class Dice {
    //@ ensures \\result % 2 == 1;
    static int odd(int n) {
      //@ maintaining true;
      while (n % 2 != 1) n = n / 2;
      return n;
    }
  }`);
  await app.menu("Settings", "JML as in OpenJML");
  await app.expectVerdict("Dice.odd", "proved");
  await expect(app.obligation("Dice.odd")).toContainText("if it ends");
});
