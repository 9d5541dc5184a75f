// The Java files in www/examples, which the command line can verify as they are.

import type { File } from "../generated/types";

const PREFIX = "../../examples/";

const texts = import.meta.glob<string>("../../examples/**/*.java", { query: "?raw", import: "default", eager: true });

/** The files that stand directly in a folder. */
export function exampleFiles(folder: string): File[] {
  const start = `${PREFIX}${folder}/`;
  return Object.entries(texts)
    .filter(([path]) => path.startsWith(start) && !path.includes("/", start.length))
    .map(([path, text]) => ({ name: path.slice(start.length), text }));
}
