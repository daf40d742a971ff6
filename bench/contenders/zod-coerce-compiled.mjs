import { z } from "zod";
import { coercing } from "./zod-coerce.mjs";

export { distinct } from "./zod.mjs";

export const { guards, siblings } = coercing((schema) => z.compile(schema));
