// `node zip.mjs FOLDER ARCHIVE` packs a folder's contents.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";

const [folder, archive] = process.argv.slice(2);
const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
const entries = names.sort().map((name) => [name.replaceAll(sep, "/"), readFileSync(join(folder, name))]);
writeFileSync(archive, zipSync(Object.fromEntries(entries), { level: 9 }));
