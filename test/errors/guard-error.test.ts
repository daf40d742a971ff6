import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { assert, guard, GuardError, isGuardError, SpecError } from "argward";
import { thrown } from "../support/thrown";

const refusal = (options = {}) => thrown(() => assert(0.5, "n: int", options));
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test("JSON has the name, code and message too", () => {
  expect(throughJson(refusal())).toStrictEqual({
    name: "GuardError",
    code: "ERR_ARGWARD",
    message: "n must be an integer (received a fraction)",
    kind: "value",
    target: "n",
    issues: [
      {
        label: "n",
        path: [],
        code: "value",
        expected: "an integer",
        received: "a fraction",
        rule: { name: "integer" },
      },
    ],
  });
});

test("a subclass keeps its own code and fields, in JSON too", () => {
  class BadRequest extends GuardError {
    status = 400;
    get code() {
      return "BAD_REQUEST";
    }
  }
  const error = refusal({ error: BadRequest });
  expect(throughJson(error)).toMatchObject({ code: "BAD_REQUEST", status: 400, kind: "value" });
  expect(isGuardError(error)).toBe(true);
  expect(refusal({ error: class extends GuardError {} }).code).toBe("ERR_ARGWARD");
});

test.each([
  ["one that was thrown", refusal],
  ["one that was made by hand", () => new GuardError()],
  ["its JSON", () => throughJson(refusal())],
  ["its own properties", () => ({ ...refusal() })],
  ["an error that has its code", () => Object.assign(new Error(), { code: refusal().code })],
  [
    "one of the first release, in another realm",
    () => runInNewContext('Object.assign(new TypeError(), { name: "GuardError", issues: [] })'),
  ],
])("isGuardError knows %s", (_title, make) => {
  expect(isGuardError(make())).toBe(true);
});

test("isGuardError refuses all else, and never throws", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const others = [
    null,
    undefined,
    "ERR_ARGWARD",
    new TypeError(),
    new SpecError(),
    { name: "GuardError", issues: [] },
    refusal({ error: RangeError }),
    proxy,
  ];
  expect(others.map(isGuardError)).toEqual(others.map(() => false));
});

test("an error keeps no value alive", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const specs = ["int", { userId: "int" }, "json", "{ a: int, b: int } | { a: int, c: int }"];
  const take = specs.map((spec) => guard((given) => given, [spec]));
  const references = [];
  const errors = take.map((run) => {
    const value = { user_id: new Date(), a: 1 };
    references.push(new WeakRef(value));
    try {
      return run(value);
    } catch (error) {
      return error;
    }
  });
  // A weak reference holds its target until the task ends.
  await new Promise(setImmediate);
  collect();
  expect(references.map((reference) => reference.deref())).toEqual(specs.map(() => undefined));
  expect(errors.every(isGuardError)).toBe(true);
});
