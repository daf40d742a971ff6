import { inspect } from "node:util";
import { expect, test } from "vitest";
import { anyOf, assert, exact, explain, guard, predicate, signatures, where } from "argward";
import { thrown } from "../support/thrown";

const TEXT = "hunter2hunter2";
const NUMBER = 867530912345;

const hiding = {
  string: TEXT,
  number: NUMBER,
  bigint: BigInt(NUMBER),
  symbol: Symbol(TEXT),
  boxed: new String(TEXT),
  array: [TEXT, NUMBER],
  object: { password: TEXT, pin: NUMBER },
  set: new Set([TEXT]),
  map: new Map([[{ key: TEXT }, NUMBER]]),
  error: new Error(TEXT),
  url: new URL(`https://example.com/${TEXT}`),
  regexp: new RegExp(TEXT),
  date: new Date(NUMBER),
  function: { [TEXT]() {} }[TEXT],
  "own constructor": { constructor: { name: TEXT } },
  "inherited constructor": Object.create({ constructor: { name: TEXT } }),
  tag: { [Symbol.toStringTag]: TEXT, toString: () => TEXT },
  "own length": { length: NUMBER, size: NUMBER },
  "typed array with its own length": Object.defineProperty(new Uint8Array(), "length", { value: NUMBER }),
  "set with its own size": Object.defineProperty(new Set(), "size", { value: NUMBER }),
};

const specs = [
  "never",
  "boolean | null",
  "boolean[]{9,}",
  "Set<boolean>{9}",
  "Map<boolean, boolean>{9}",
  "[boolean]",
  exact({ password: "boolean", pin: "boolean" }),
  anyOf({ password: "'a'" }, { password: "'b'" }),
  where(() => false),
];

const everyRendering = (error) =>
  [
    String(error),
    error.stack,
    JSON.stringify(error),
    inspect(error, { depth: null, showHidden: true }),
  ].join();

const refusals = (value, spec) => [
  thrown(() => assert(value, spec)),
  thrown(() => guard(() => {}, [spec])(value)),
  thrown(() => guard(() => value, { returns: spec })()),
  thrown(() => guard(() => {}, { overloads: [[], [spec]] })(value)),
  thrown(() => signatures({}, { given: spec })([value])),
  explain(value, spec),
  predicate(spec)["~standard"].validate(value),
];

test.each(Object.keys(hiding))("a secret in %s is in no part of an error", (name) => {
  const text = specs
    .flatMap((spec) => refusals(hiding[name], spec))
    .map(everyRendering)
    .join();
  expect(text).not.toContain(TEXT);
  expect(text).not.toContain(NUMBER);
});

test("a failure that a factory logs or wraps holds no secret", () => {
  const error = thrown(() =>
    assert(TEXT, "int", { error: (failure) => new Error("bad", { cause: failure }) }),
  );
  expect(inspect(error, { depth: null }) + JSON.stringify({ ...error.cause })).not.toContain(TEXT);
});

test("reveal shows it", () => {
  expect(everyRendering(thrown(() => assert(hiding.object, "int", { reveal: true })))).toContain(TEXT);
});
