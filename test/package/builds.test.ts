import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import typescript from "typescript";
import { expect, test } from "vitest";
import { INTERNAL_KEYS } from "../../internal-keys";

/** Runs `body` in a new process that has loaded both builds, and returns what it returns. */
function withBothBuilds(body) {
  const script = `
    import * as esm from "argward";
    import { createRequire } from "node:module";
    const cjs = createRequire(process.cwd() + "/")("argward");
    console.log(JSON.stringify([esm.guard !== cjs.guard, (${body})(esm, cjs)]));`;
  const [areTwo, result] = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  expect(areTwo).toBe(true);
  return result;
}

test("a name defined through require is known through import, hot or cold", () => {
  const verdicts = withBothBuilds((esm, cjs) => {
    cjs.define("tree", { id: "int", kids: "tree[]" });
    const loop = { id: 1, kids: [] };
    loop.kids.push(loop);
    const rounds = Array.from({ length: 100 }, (_, at) =>
      [loop, { id: 1, kids: [{}] }].map((value) => (at % 2 ? esm : cjs).is(value, "tree")).join(),
    );
    return [...new Set(rounds)];
  });
  expect(verdicts).toEqual(["true,false"]);
});

test("options, combinators and error classes are shared", () => {
  const findings = withBothBuilds((esm, cjs) => {
    cjs.configure({ reveal: true });
    try {
      esm.assert({ a: "x" }, { [cjs.OTHERS]: cjs.optional("int") });
    } catch (error) {
      return [error instanceof cjs.GuardError, esm.SpecError === cjs.SpecError, error.issues[0].received];
    }
  });
  expect(findings).toEqual([true, true, '"x"']);
});

test("a string that one build has read means the same in the other", () => {
  const results = withBothBuilds((esm, cjs) =>
    [esm, cjs].map((build) => {
      const query = { then() {} };
      return build.guard(() => query, { returns: "Promise<int> | promise" })() === query;
    }),
  );
  expect(results).toEqual([true, true]);
});

test("a class decorator of one build reaches the members that the other guards", () => {
  const results = withBothBuilds((esm, cjs) => {
    class Service {
      run() {}
      send() {}
    }
    const { prototype } = Service;
    cjs.arg("int")(prototype, "send", 0);
    cjs.args("int")(prototype, "run", Object.getOwnPropertyDescriptor(prototype, "run"));
    const Guarded = esm.guarded({ error: () => "class" })(cjs.args("int?")(Service));
    return ["run", "send"].map((key) => {
      try {
        return new Guarded()[key]("1");
      } catch (error) {
        return error;
      }
    });
  });
  expect(results).toEqual(["class", "class"]);
});

/** The names of the properties that the interfaces of a source file declare. */
function propertiesIn(file) {
  const source = typescript.createSourceFile(
    file,
    readFileSync(file, "utf8"),
    typescript.ScriptTarget.Latest,
  );
  const members = source.statements
    .filter(typescript.isInterfaceDeclaration)
    .flatMap(({ members }) => members);
  return members.flatMap(({ name }) => name?.text ?? []);
}

test("a key that the build shortens is in no public or shared interface, and no string reaches for it", () => {
  const known = [
    "dist/index.d.ts",
    "dist/schema.d.ts",
    "src/interop/record.ts",
    "src/spec/tree/node.ts",
  ].flatMap(propertiesIn);
  expect(known).toEqual(expect.arrayContaining(["maxDepth", "isStatic", "categories"]));
  const code = ["core", "schema"]
    .map((file) => transformSync(readFileSync(`dist/${file}.js`, "utf8"), { minifyWhitespace: true }).code)
    .join("\n");
  const isReached = (key) => new RegExp(`(?<!\\.)\\.${key}\\b|"${key}"`).test(code);
  expect(isReached("untilSample")).toBe(true);
  expect(INTERNAL_KEYS.filter((key) => known.includes(key) || isReached(key))).toEqual([]);
});
