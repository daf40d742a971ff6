/* eslint-disable @typescript-eslint/no-require-imports -- this file is CommonJS */
/* global expect, test */
const { readFileSync, statSync } = require("node:fs");
const { parse } = require("node:querystring");
const { runInNewContext } = require("node:vm");
const { guard, GuardError, is } = require("argward");

for (const { name, run } of require(process.env.SUITE_ENTRY).cases) test(name, run);

test("values that Node makes outside the sandbox pass, by name and by constructor", () => {
  let missing;
  try {
    readFileSync("no such file");
  } catch (error) {
    missing = error;
  }
  const samples = [
    [missing, Error],
    [statSync(".").mtime, Date],
    [structuredClone(new Map()), Map],
    [process.argv, Array],
    ...runInNewContext("[[], new Date(), new Map(), new Error()]").map((value, at) => [
      value,
      [Array, Date, Map, Error][at],
    ]),
  ];
  expect(missing instanceof Error).toBe(false);
  for (const [value, type] of samples) expect([is(value, type), is(value, type.name)]).toEqual([true, true]);
  expect(is(parse("a=1"), "plain & { a: string }")).toBe(true);
});

test("a GuardError is a TypeError of the sandbox", () => {
  const call = () => guard(() => {}, "int")("1");
  expect(call).toThrow(GuardError);
  expect(call).toThrow(TypeError);
});
