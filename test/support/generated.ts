import { tuning } from "../../src/engine/run";
import { shared } from "../../src/spec/shared";

// Without this, most tests would end before their spec is used often enough to get generated code.
tuning.coldChecks = 0;
shared("platform", { isForbidden: false, generated: 0 }).isForbidden = false;
