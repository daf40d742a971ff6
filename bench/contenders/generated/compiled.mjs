import { guard } from "../../../dist/compiled.js";
import * as specs from "../../.work/compiled/specs.mjs";
import * as others from "../../.work/compiled/others.mjs";
import { eachWorkload } from "../forms.mjs";

export const guards = eachWorkload(specs, (spec, body) => guard(body, spec));

export const distinct = (key, body) => guard(body, others[key]);
