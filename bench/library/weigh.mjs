// Bundles one way of guarding examples/library, and holds the bundle to the right verdicts before it is weighed.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const ENTRIES = {
  unguarded: "../../examples/library/src/geo.ts",
  compiled: "../../examples/library/src/index.ts",
  valibot: "valibot.mjs",
  "zod mini": "zod-mini.mjs",
  ow: "ow.mjs",
};

const at = { lat: 60, lng: 10 };
const stop = { name: "Oslo", at, window: { opens: 8, closes: 16 } };
const circle = { kind: "circle", center: at, radius: 1 };

/** Each is a call, a value that it takes, and one that it refuses. */
const callsOf = (geo) => [
  [(lng) => geo.distance(at, { lat: 0, lng }), 180, 181],
  [(lat) => geo.bearing({ lat, lng: 0 }, at), -90, "1"],
  [(share) => geo.between(at, at, share), 1, 1.5],
  [(last) => geo.length([at, last]), at, null],
  [(radius) => geo.contains({ ...circle, radius }, at), 0, Infinity],
  [(home) => geo.nearest({ home }, at), at, { lat: 1 }],
  [(closes) => geo.isOpen({ ...stop, window: { opens: 1, closes } }, 3), 23, 1.5],
  [(unit) => geo.convert(1, unit), "mi", "km"],
  [(digits) => geo.format(at, digits), undefined, 9],
  [(text) => geo.parse(text), "1,2", { split: () => [] }],
  [(name) => new geo.Route().add({ name, at }), "a", ""],
  [(kind) => new geo.Route().within({ ...circle, kind }), "circle", "box"],
  [(speed) => new geo.Route().hours(speed), 300, 0],
];

/** The bytes of the library, minified and gzipped. */
export async function weigh(name, more) {
  const options = {
    entryPoints: [here(ENTRIES[name])],
    alias: { "argward/compiled": here("../../dist/compiled.js") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    ...more,
  };
  const { text } = buildSync(options).outputFiles[0];
  const module = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  for (const [call, good, bad] of callsOf(module.default ?? module)) {
    call(good);
    if (name !== "unguarded") assert.throws(() => call(bad), `${name}: ${call}`);
  }
  return gzipSync(text, { level: 9 }).length;
}
