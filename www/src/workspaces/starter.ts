import type { File } from "../generated/types";

/** What a new workspace holds. */
export const STARTER: File = {
  name: "Main.java",
  text: String.raw`class Main {
    // Lacuna proves this contract as you type. Change the code or a clause, and watch the verdict.
    /*@ normal_behavior
      @ requires low <= high;
      @ ensures low <= \result && \result <= high;
      @ assignable \nothing;
      @*/
    static int clamp(int value, int low, int high) {
        if (value < low) return low;
        if (value > high) return high;
        return value;
    }
}
`,
};
