import { deepEqual, equal, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  check,
  enumOf,
  exact,
  extend,
  type Infer,
  is,
  multipleOf,
  omit,
  partial,
  pick,
  predicate,
  SpecError,
} from "argward";
import { judges, same, smuggled } from "../../support.js";

export const user = { id: "int", name: "string+", home: { city: "string" } } as const;
export const patch = partial(omit(user, "id"));
export const summary = pick(user, "id", "name");
export const admin = extend(summary, { id: "uuid", level: "int" });
export const closed = exact(user, { deep: true });

const ada = { id: 1, name: "Ada", home: { city: "Oslo" } };
const ID = "0a1b2c3d-4e5f-4a7b-8c9d-0e1f2a3b4c5d";

test("partial and omit", () => {
  judges(predicate(patch), [{}, { name: "Ada" }, { id: "any" }], [{ name: "" }, { home: {} }, null]);
  judges(predicate(omit(closed, "id")), [{ name: "Ada", home: ada.home }], [ada]);
  const { name } = check(JSON.parse("{}"), patch);
  same<typeof name, string | undefined>(true);
  equal(name, undefined);
});

test("pick and extend", () => {
  judges(predicate(summary), [ada, { id: 1, name: "Ada", home: 1 }], [{ id: 1 }]);
  judges(
    predicate(admin),
    [{ id: ID, name: "Ada", level: 1 }],
    [
      { ...ada, level: 1 },
      { id: ID, name: "Ada" },
    ],
  );
  same<keyof Infer<typeof summary>, "id" | "name">(true);
  same<Infer<typeof admin>["id"], string>(true);
  throws(() => is(ada, pick(user, smuggled("age"))), SpecError);
});

test("a deep exact", () => {
  judges(
    predicate(closed),
    [ada],
    [
      { ...ada, age: 1 },
      { ...ada, home: { city: "Oslo", floor: 2 } },
    ],
  );
});

test("multipleOf and flags", () => {
  judges(predicate(multipleOf(0.1)), [0, 0.3], [0.1 + 0.2, "0.3", Infinity]);
  judges(predicate(enumOf({ Read: 1, Write: 4 }, { flags: true })), [0, 1, 5], [2, 8, "Read"]);
});

test("Numeral", () => {
  judges(predicate("Numeral<int{1,50}>"), ["1", "50", "1e1"], ["0", "51", "1.5", "", 1]);
  judges(predicate("Numeral<bigint{1,}>"), ["9007199254740993"], ["0"]);
  same<Infer<"Numeral<int>">, string>(true);
});

const NAMES = {
  anynumber: [NaN, "1"],
  "codepoints{1}": ["😀", "ab"],
  guid: [ID, ID.slice(1)],
  ulid: ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3NDEK"],
  semver: ["1.2.3-beta.1", "1.2"],
  base64: ["YQ==", "Y Q"],
  base64url: ["a-_b", "a+/b"],
  datetimestring: ["2030-05-01T12:00:00Z", "May"],
  internetemail: ["ada@example.com", "ada@example"],
  ip: ["::1", "localhost"],
  ipv4: ["10.0.0.1", "10.0.0.256"],
  ipv6: ["fe80::1", "10.0.0.1"],
  hostname: ["example.com", "a b"],
  httpurl: ["https://example.com/", "ftp://example.com/"],
};

for (const [name, [good, bad]] of Object.entries(NAMES))
  test(`the name ${name}`, () => deepEqual([is(good, name), is(bad, name)], [true, false]));
