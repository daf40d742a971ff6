import { shared } from "../../src/copies/record";

// As if the platform had already refused to generate code.
shared("platform", { isForbidden: true, generated: 0 }).isForbidden = true;
