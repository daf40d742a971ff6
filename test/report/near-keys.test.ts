import { expect, test } from "vitest";
import { allOf, assert, exact, explain } from "argward";
import { thrown } from "../support/thrown";

/** Whether `given` is offered for `wanted` where that is missing, and the other way round where it is unexpected. */
function offers(given, wanted) {
  const [missing, unexpected] = explain({ [given]: 1 }, exact({ [wanted]: "int" }));
  return [missing.received === `the key "${given}"`, unexpected.expected === `absent, or spelt "${wanted}"`];
}

test.each([
  ["user_id", "userId"],
  ["USER-ID", "userId"],
  ["ID", "id"],
  ["emial", "email"],
  ["tag", "tags"],
  ["color", "colour"],
  ["seperator", "separator"],
])("%s is near %s", (given, wanted) => {
  expect(offers(given, wanted)).toEqual([true, true]);
});

test.each([
  ["id", "ip"],
  ["_id", "id"],
  ["game", "name"],
  ["min", "max"],
  ["minLength", "maxLength"],
  ["line1", "line2"],
  ["startX", "startY"],
  ["createdAt", "createdBy"],
])("%s is another word than %s", (given, wanted) => {
  expect(offers(given, wanted)).toEqual([false, false]);
});

test("a key that is in its right place is not offered", () => {
  expect(explain({ tag: 1 }, { tag: "int", tags: "int" })[0].received).toBe("undefined");
  expect(explain({ tag: 1, tags: 1 }, exact({ tag: "int" }))[0].expected).toBe("absent");
});

test("another spelling comes before a slip", () => {
  expect(explain({ userIds: 1, user_id: 1 }, { userId: "int" })[0].received).toBe('the key "user_id"');
});

test("of a million keys, the first 200 are compared, and they are listed once", () => {
  const keys = Array.from({ length: 1e6 }, (_, at) => `key${at}`);
  keys[199] = "first_name";
  keys[200] = "last_name";
  const traps = [];
  const handler = new Proxy(
    {},
    { get: (_, trap) => (traps.push(trap), trap === "ownKeys" ? () => keys : undefined) },
  );
  const issues = explain(new Proxy({}, handler), { firstName: "string", lastName: "string" });
  expect(issues.map(({ received }) => received)).toEqual(['the key "first_name"', "undefined"]);
  expect(traps.filter((trap) => trap === "ownKeys")).toHaveLength(1);
  expect(traps.length).toBeLessThan(100);
});

test("the bytes of a buffer are not searched", () => {
  const bytes = Object.assign(new Uint8Array(1), { user_id: 1 });
  expect(explain(bytes, { userId: "int" })[0].received).toBe("undefined");
});

test("an object that will not list its keys still gets its error", () => {
  const value = new Proxy({}, { ownKeys: () => JSON.parse("") });
  expect(thrown(() => assert(value, { id: "int" })).message).toBe(
    "value.id is missing (expected an integer)",
  );
});

test("a key that another part of an intersection names is not offered", () => {
  const spec = allOf({ userId: "int" }, { userIds: "int[]" });
  expect(explain({ userId: 1 }, spec)[0].received).toBe("undefined");
  expect(explain({ userId: 1, user_ids: [] }, spec)[0].received).toBe('the key "user_ids"');
});
