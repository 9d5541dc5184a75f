// Programs near the stated limits must not overflow the Worker's stack, which is smaller than a native one.

import { expect, test } from "./playground";

const range = (count) => Array.from({ length: count }, (_, n) => n);
const method = (contract, body) => `class Deep { int f; /*@ ${contract} @*/ int m(int x, int[] a) { ${body} } }`;

const PROGRAMS = {
  "200 nested parentheses": method(
    `ensures \\result == ${"(1 + ".repeat(200)}x${")".repeat(200)};`,
    `return ${"(1 + ".repeat(200)}x${")".repeat(200)};`,
  ),
  "a sum of 5,000 terms": method(
    `ensures \\result == ${range(5000).fill("x").join(" + ")};`,
    `return ${range(5000).fill("x").join(" + ")};`,
  ),
  "120 nested ifs": method("ensures f >= \\old(f);", `${"if (x > f) { ".repeat(120)}f++;${"}".repeat(120)} return 0;`),
  "300 arms of else if": method(
    "ensures \\result >= 0;",
    `${range(300)
      .map((n) => `if (x == ${n}) return ${n}; else `)
      .join("")}return 0;`,
  ),
  "1,000 stores": method(
    "requires a.length == 1000; ensures f == \\old(f) && a[0] == x;",
    `${range(1000)
      .map((n) => `a[${n}] = x;`)
      .join("\n")} return 0;`,
  ),
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(`${name} can be proved and shown`, async ({ app }) => {
    await app.openCode(program);
    await app.expectVerdict("Deep.m", "proved");
    await expect(app.sequent).toContainText("heap");
  });
}

test("nesting past the limit is refused clearly", async ({ app }) => {
  await app.page.goto(
    `index.html#code=${encodeURIComponent(method("", `return ${"(".repeat(9000)}x${")".repeat(9000)};`))}`,
  );
  await expect(app.messages).toContainText("256");
});
