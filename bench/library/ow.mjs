import ow from "ow";
import { guardedBy } from "./guarding.mjs";

const point = ow.object.partialShape({ lat: ow.number.inRange(-90, 90), lng: ow.number.inRange(-180, 180) });
const hour = ow.number.integer.inRange(0, 23);
const km = ow.number.finite.greaterThanOrEqual(0);
const stop = ow.object.partialShape({
  name: ow.string.minLength(1).maxLength(80),
  at: point,
  window: ow.optional.object.partialShape({ opens: hour, closes: hour }),
});
const area = ow.any(
  ow.object.partialShape({ kind: ow.string.equals("circle"), center: point, radius: km }),
  ow.object.partialShape({ kind: ow.string.equals("box"), southWest: point, northEast: point }),
);
const share = ow.number.inRange(0, 1);
const path = ow.array.ofType(point);
const places = ow.object.valuesOfType(point);
const unit = ow.string.oneOf(["m", "mi"]);
const digits = ow.optional.number.integer.inRange(0, 8);
const text = ow.string;
const speed = ow.number.greaterThan(0).lessThanOrEqual(300);

export default guardedBy(
  (schemas) => (args) => schemas.forEach((schema, at) => ow(args[at], `${at}`, schema)),
  [point, stop, area, hour, km, share, path, places, unit, digits, text, speed],
);
