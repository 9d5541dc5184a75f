import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const executablePath =
  process.env.LACUNA_CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** How the tests and the benchmark start the system's browser. */
export const launchOptions = { executablePath, args: ["--disable-gpu", "--disable-quic"] };
