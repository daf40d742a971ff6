import { shared } from "../../src/interop/record";

// As if the platform had already refused to generate code.
shared("platform", { isForbidden: true, generated: 0 }).isForbidden = true;
