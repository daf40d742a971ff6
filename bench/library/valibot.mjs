import * as v from "valibot";
import { guardedBy } from "./guarding.mjs";

const from = (min, max) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const whole = (min, max) => v.pipe(from(min, max), v.integer());
const point = v.object({ lat: from(-90, 90), lng: from(-180, 180) });
const hour = whole(0, 23);
const km = v.pipe(v.number(), v.finite(), v.minValue(0));
const stop = v.object({
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
  at: point,
  window: v.optional(v.object({ opens: hour, closes: hour })),
});
const area = v.variant("kind", [
  v.object({ kind: v.literal("circle"), center: point, radius: km }),
  v.object({ kind: v.literal("box"), southWest: point, northEast: point }),
]);
const share = from(0, 1);
const path = v.array(point);
const places = v.record(v.string(), point);
const unit = v.picklist(["m", "mi"]);
const digits = v.optional(whole(0, 8));
const text = v.string();
const speed = v.pipe(v.number(), v.gtValue(0), v.maxValue(300));

export default guardedBy(
  (schemas) => (args) => schemas.forEach((schema, at) => v.parse(schema, args[at])),
  [point, stop, area, hour, km, share, path, places, unit, digits, text, speed],
);
