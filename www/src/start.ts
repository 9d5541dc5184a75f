// The Worker fetches the prover and reads the built-in library while the rest of the page loads.

import { prover } from "./prover/client";

prover.tell("load", [], {});
void import("./main");
