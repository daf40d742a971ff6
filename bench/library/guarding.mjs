// The least that puts a peer's checks around the functions of examples/library. `checking` makes the check of an argument list.
import * as geo from "../../examples/library/src/geo.ts";

export function guardedBy(
  checking,
  [point, stop, area, hour, km, share, path, places, unit, digits, text, speed],
) {
  const guard = (body, ...schemas) => {
    const check = checking(schemas);
    return function (...args) {
      check(args);
      return body.apply(this, args);
    };
  };
  const { prototype } = geo.Route;
  prototype.add = guard(prototype.add, stop);
  prototype.within = guard(prototype.within, area);
  prototype.hours = guard(prototype.hours, speed);
  return {
    distance: guard(geo.distance, point, point),
    bearing: guard(geo.bearing, point, point),
    between: guard(geo.between, point, point, share),
    length: guard(geo.length, path),
    contains: guard(geo.contains, area, point),
    nearest: guard(geo.nearest, places, point),
    isOpen: guard(geo.isOpen, stop, hour),
    convert: guard(geo.convert, km, unit),
    format: guard(geo.format, point, digits),
    parse: guard(geo.parse, text),
    Route: geo.Route,
  };
}
