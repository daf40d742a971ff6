import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

// Each of the two formats has a core of its own.

function program(core, schema) {
  core.define("sku", core.annotate("string{3}", { description: "An article." }));
  core.configure({ reveal: true });
  class Orders {
    place() {}
  }
  core.guardAll(Orders, { place: ["sku: sku", core.named("tags", core.optional(core.predicate("int[]")))] });
  const { input, toArguments } = schema.contractOf(new Orders().place.bind(null));
  const errorOf = (action) => {
    try {
      action();
    } catch (error) {
      return error;
    }
  };
  return [
    schema.toJsonSchema("sku").description,
    schema.toJsonSchema(input).required,
    schema.schemaOf("sku")["~standard"].validate("ab").issues[0].received,
    core.is({ sku: "abc", tags: [1] }, input),
    errorOf(() => schema.toJsonSchema(Date)) instanceof core.SpecError,
    errorOf(() => toArguments(null)) instanceof core.GuardError,
  ];
}

test.each([
  ['const core = await import("argward"), schema = require("argward/schema");'],
  ['const schema = await import("argward/schema"), core = require("argward");'],
])("it sees the names, options, specs and contracts of another copy: %s", (loading) => {
  const script = `
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    ${loading}
    console.log(JSON.stringify((${program})(core, schema)));`;
  const findings = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  expect(findings).toEqual(["An article.", ["sku"], expect.stringContaining('"ab"'), true, true, true]);
});

test("what a program does not import stays out of its bundle", () => {
  const bundle = (names) => {
    const stdin = { contents: `export { ${names} } from "argward/schema";`, resolveDir: process.cwd() };
    return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
  };
  const [converter, contracts] = ["additionalProperties", "has overloads"];
  expect(readFileSync("dist/core.js", "utf8")).not.toContain(converter);
  expect(bundle("contractOf")).toContain(contracts);
  expect(bundle("toJsonSchema")).toContain(converter);
  expect(bundle("toJsonSchema, schemaOf")).not.toContain(contracts);
});
