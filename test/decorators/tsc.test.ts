import { tsc } from "./builds.mjs";
import { testSuite } from "./run-suite";

testSuite(tsc, { loadsCycles: true });
