import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as predicates from "argward/is";

function bundle(names, from, more = "") {
  const stdin = { contents: `export { ${names} } from "${from}"; ${more}`, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

test("args, returns and guard stay within their budget, and leave the rest out", () => {
  const code = bundle("args, returns, guard", "argward");
  expect(gzipped(code)).toBeLessThanOrEqual(41_000);
  for (const unused of ["requiredBy", "enumOf()", "found no parameter types", "basic type"])
    expect(code).not.toContain(unused);
});

test("argward/schema brings no second core", () => {
  const code = bundle("args, returns, guard", "argward", 'export { contractOf } from "argward/schema";');
  expect(gzipped(code)).toBeLessThanOrEqual(53_000);
});

test("isGuardError is at most 1 kB", () => {
  expect(gzipped(bundle("isGuardError", "argward"))).toBeLessThanOrEqual(1000);
});

test("isPlainObject is at most 250 bytes", () => {
  expect(gzipped(bundle("isPlainObject", "argward/is"))).toBeLessThanOrEqual(250);
});

test("no predicate brings the others along", () => {
  const heavy = Object.keys(predicates).filter((name) => gzipped(bundle(name, "argward/is")) > 750);
  expect(heavy).toEqual([]);
});

test("decode is in a bundle only if the program imports it", () => {
  for (const mark of ['"json" or "text"', "searchParams", "isAlone", "isDeep"]) {
    expect(bundle("decode", "argward").includes(mark), mark).toBe(true);
    expect(bundle("args, guard, check, is", "argward").includes(mark), mark).toBe(false);
  }
});

test("a combinator is in a bundle only if the program imports it", () => {
  const marks = { pick: "the shape has no key", exact: "cannot tell which keys", multipleOf: "multipleOf()" };
  for (const name of ["guard", ...Object.keys(marks)]) {
    const code = bundle(name, "argward");
    expect(Object.keys(marks).filter((other) => code.includes(marks[other]))).toEqual(
      name in marks ? [name] : [],
    );
  }
});
