import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { builtins } from "../../src/names/builtins";

const pathOf = (module: string): string =>
  fileURLToPath(new URL(`../../src/static/names/${module}.ts`, import.meta.url));

/** The strings of the union that a module of `src/static/names` exports as `name`. */
function unionOf(module: string, name: string): string[] {
  const path = pathOf(module);
  const program = ts.createProgram([path, pathOf("builtins")], {
    strict: true,
    noResolve: true,
    lib: ["lib.es5.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
  const union = checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!);
  return (union as ts.UnionType).types.map((member) => (member as ts.StringLiteralType).value).sort();
}

const namesThatAccept = (value: unknown): string[] =>
  [...builtins.keys()].filter((name) => builtins.get(name)!.test(value)).sort();

test("the compiler knows exactly the built-in names", () => {
  expect(unionOf("builtins", "BuiltinName")).toEqual([...builtins.keys()].sort());
});

test("the compiler knows which names accept undefined and null", () => {
  expect(unionOf("builtins", "UndefinedName")).toEqual(namesThatAccept(undefined));
  expect(unionOf("builtins", "NullName")).toEqual(namesThatAccept(null));
});

test("the list of the first release's names does not grow", () => {
  const first = unionOf("first-names", "FirstName");
  expect(first).toHaveLength(175);
  expect([...builtins.keys()]).toEqual(expect.arrayContaining(first));
});
