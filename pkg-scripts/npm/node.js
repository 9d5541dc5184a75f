// Node cannot fetch a file, so here the module is read from disk.
import { readFile } from "node:fs/promises";
import load from "./lacuna.js";

export * from "./lacuna.js";

/** @type {typeof load} */
export default function init(options) {
  return load(options ?? { module_or_path: readFile(new URL("lacuna_bg.wasm", import.meta.url)) });
}
