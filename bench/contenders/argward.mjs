import { guard } from "../../dist/index.js";
import { eachWorkload } from "./forms.mjs";
import { distinctSpecs, specs } from "./specs.mjs";

export const guards = eachWorkload(specs, (list, body) => guard(body, list));

export const distinct = (key, body) => guard(body, distinctSpecs(key));
