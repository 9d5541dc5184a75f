import type { Document } from "../generated/types";
import { newDocument } from "../state/workspace";
import text from "./Kettle.java?raw";

/** What a first visit opens on. */
export const example: Document = {
  ...newDocument("Kettle", [{ name: "Kettle.java", text }]),
  selected: { obligation: "Kettle.boil()#0", node: 0 },
};

export const EXAMPLE_HINT =
  "Under each gap stands what its def must be. Try it: change `==` to `>=` in the def of `heatPost`, and see which " +
  "conditions fail. Then add alternatives with +, and every combination is verified.";
