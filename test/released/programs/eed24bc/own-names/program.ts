// Most of these names are likely to be built in one day, as strings. Here none of them is a string.
import { deepEqual, equal } from "node:assert/strict";
import { test } from "node:test";
import { args, check, createGuards, define, guard, type Infer, is, type Spec, type Types } from "argward";
import { judges, refuses, same, smuggled } from "../../support.js";

export interface Version {
  major: number;
}

declare module "argward" {
  interface Types {
    semver: Version;
    IP: number[];
    guid: bigint;
    ulid: Uint8Array;
    hostname: URL;
    base64: { bytes: number };
    numeral: number;
    email: { address: string };
  }
}

const SPECS = {
  semver: { major: "int" },
  ip: "uint8[]{4}",
  guid: "bigint",
  ulid: "uint8array",
  hostname: "url",
  base64: { bytes: "int" },
  numeral: "int",
} as const;
const ALL = "[semver, Ip, GUID, ulid, hostname, base64, positive numeral]";
type All = [Version, number[], bigint, Uint8Array, URL, { bytes: number }, number];
const all: All = [
  { major: 1 },
  [10, 0, 0, 1],
  1n,
  new Uint8Array(16),
  new URL("https://example.com/"),
  { bytes: 1 },
  1,
];
const texts = [
  "1.0.0",
  "10.0.0.1",
  "0a1b2c3d-4e5f-4a7b-8c9d-0e1f2a3b4c5d",
  "01ARZ3NDEKTSV4RRFFQ69G5FAV",
  "example.com",
  "YQ==",
  "1",
];
/** `all`, with a text in each place in turn. */
const withTexts = texts.map((text, at) => all.map((item, index) => (index === at ? text : item)));
const input: unknown = all;

const defining = createGuards();
const typed = createGuards({ types: SPECS });
const untyped = createGuards({ types: SPECS as Record<string, Spec> });
for (const [name, spec] of Object.entries<Spec>(SPECS)) {
  define(name, spec, `our ${name}`);
  defining.define(name, spec);
}
define("email", { address: "string" });

test("names of the top-level define", () => {
  same<Infer<typeof ALL>, All>(true);
  same<Types["semver"], Version>(true);
  equal(check(input, ALL)[0].major, 1);
  judges((value) => is(value, ALL), [all], withTexts);
  judges((value) => is(value, "non-semver"), ["1.0.0"], [{ major: 1 }]);
  equal(guard((version) => version.major, "semver")({ major: 2 }), 2);
});

test("names of an instance's define", () => {
  const checked = defining.check(input, ALL);
  same<typeof checked, All>(true);
  equal(checked[1].length, 4);
  judges((value) => defining.is(value, ALL), [all], withTexts);
});

test("names of an instance's types", () => {
  const checked: All = typed.check(input, ALL);
  equal(checked[2], 1n);
  judges((value) => typed.is(value, ALL), [all], withTexts);
  judges((value) => untyped.is(value, ALL), [all], withTexts);
});

test("the application's email does not reach an instance", () => {
  const [ours, builtIn]: unknown[] = [{ address: "a" }, "a@b"];
  deepEqual([check(ours, "email").address, defining.check(builtIn, "email").toUpperCase()], ["a", "A@B"]);
  deepEqual([is(builtIn, "email"), typed.is(ours, "email")], [false, false]);
});

export class Registry {
  @args("semver", "ip") top(_version: Version, _address: number[]) {}
  @defining.args("guid", "hostname") defining(_id: bigint, _host: URL) {}
  @typed.args("ulid", "base64") typed(_id: Uint8Array, _data: { bytes: number }) {}
  @untyped.args("semver") untyped(_version: Version) {}
}

test("decorators", () => {
  const registry = new Registry();
  registry.top(all[0], all[1]);
  registry.defining(all[2], all[4]);
  registry.typed(all[3], all[5]);
  registry.untyped(all[0]);
  refuses(() => registry.top(smuggled(texts[0]), all[1]));
  refuses(() => registry.defining(smuggled(texts[2]), all[4]));
  refuses(() => registry.typed(smuggled(texts[3]), all[5]));
  refuses(() => registry.untyped(smuggled(texts[0])));
});
