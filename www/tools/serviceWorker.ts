import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

const SOURCE = join(import.meta.dirname, "../src/course/offlineWorker.ts");

function digest(content: Buffer | string): string {
  return createHash("sha256").update(content).digest("base64");
}

/** Writes sw.js, with the name and the hash of every other file of the site. */
export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    async writeBundle({ dir = "" }) {
      const names = readdirSync(dir, { recursive: true, encoding: "utf8" })
        .filter((name) => name !== "sw.js" && statSync(join(dir, name)).isFile())
        .sort();
      const files = Object.fromEntries(
        names.map((name) => [name.replaceAll(sep, "/"), `sha256-${digest(readFileSync(join(dir, name)))}`]),
      );
      const entry = readFileSync(join(dir, "index.html"), "utf8").match(/assets\/[^"]+\.js/)?.[0];
      if (!entry) this.error("index.html names no script");
      const { code } = await transformWithOxc(readFileSync(SOURCE, "utf8"), SOURCE);
      const release = { version: digest(JSON.stringify(files) + code), entry, files };
      writeFileSync(join(dir, "sw.js"), `const RELEASE = ${JSON.stringify(release)};\n${code}`);
    },
  };
}
