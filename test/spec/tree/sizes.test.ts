import { expect, test } from "vitest";
import { is } from "argward";

test.each([
  ["arraybuffer", (size) => new ArrayBuffer(size)],
  ["sharedarraybuffer", (size) => new SharedArrayBuffer(size)],
  ["dataview", (size) => new DataView(new ArrayBuffer(size))],
  ["blob", (size) => new Blob(["x".repeat(size)])],
  ["file", (size) => new File(["x".repeat(size)], "a.txt")],
  ["buffer", (size) => Buffer.alloc(size)],
  ["urlsearchparams", (size) => new URLSearchParams("a=1&".repeat(size))],
])("bounds on %s measure its contents", (name, make) => {
  expect([2, 3].map((size) => is(make(size), `${name}{,2}`))).toEqual([true, false]);
  expect([0, 1].map((size) => is(make(size), `${name}+`))).toEqual([false, true]);
});

test("a URL may be long, but not its host", () => {
  const long = "a".repeat(5000);
  expect(
    [`https://example.com/${long}`, `data:,${long}`, `https://${long}/`].map((url) => is(url, "urlstring")),
  ).toEqual([true, true, false]);
});
