import { tuning } from "../../src/engine/run";

// Without this, most tests would end before their spec is used often enough to get generated code.
tuning.coldChecks = 0;
