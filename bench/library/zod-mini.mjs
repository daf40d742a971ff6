import * as z from "zod/mini";
import { guardedBy } from "./guarding.mjs";

const from = (min, max, base = z.number()) => base.check(z.gte(min), z.lte(max));
const point = z.object({ lat: from(-90, 90), lng: from(-180, 180) });
const hour = from(0, 23, z.int());
const km = z.number().check(z.gte(0));
const stop = z.object({
  name: z.string().check(z.minLength(1), z.maxLength(80)),
  at: point,
  window: z.optional(z.object({ opens: hour, closes: hour })),
});
const area = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("circle"), center: point, radius: km }),
  z.object({ kind: z.literal("box"), southWest: point, northEast: point }),
]);
const share = from(0, 1);
const path = z.array(point);
const places = z.record(z.string(), point);
const unit = z.enum(["m", "mi"]);
const digits = z.optional(from(0, 8, z.int()));
const text = z.string();
const speed = z.number().check(z.gt(0), z.lte(300));

export default guardedBy(
  (schemas) => (args) => schemas.forEach((schema, at) => z.parse(schema, args[at])),
  [point, stop, area, hour, km, share, path, places, unit, digits, text, speed],
);
