import { guard, guardAll } from "argward/compiled";
import * as geo from "./geo.js";
import * as specs from "./specs.gen.js";

export type { Area, Hour, Km, Point, Stop } from "./geo.js";

export const distance = guard(geo.distance, specs.distance);
export const bearing = guard(geo.bearing, specs.bearing);
export const between = guard(geo.between, specs.between);
export const length = guard(geo.length, specs.length);
export const contains = guard(geo.contains, specs.contains);
export const nearest = guard(geo.nearest, specs.nearest);
export const isOpen = guard(geo.isOpen, specs.isOpen);
export const convert = guard(geo.convert, specs.convert);
export const format = guard(geo.format, specs.format);
export const parse = guard(geo.parse, specs.parse);

guardAll(geo.Route, specs.Route);
export { Route } from "./geo.js";
