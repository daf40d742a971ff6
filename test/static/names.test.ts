import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import * as predicates from "../../src/is";
import { builtins } from "../../src/spec/names/builtins";

const pathOf = (module: string): string =>
  fileURLToPath(new URL(`../../src/static/names/${module}.ts`, import.meta.url));

const program = ts.createProgram([pathOf("builtins"), pathOf("first-names")], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
});
const checker = program.getTypeChecker();

/** The type that a module of `src/static/names` exports as `name`. */
function typeOf(module: string, name: string): ts.Type {
  const file = program.getSourceFile(pathOf(module))!;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
  return checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!);
}

const textOf = (literal: ts.Type): string => (literal as ts.StringLiteralType).value;
const unionOf = (module: string, name: string): string[] =>
  (typeOf(module, name) as ts.UnionType).types.map(textOf).sort();

const namesThatAccept = (value: unknown): string[] =>
  [...builtins.keys()].filter((name) => builtins.get(name)!.test(value)).sort();

test("the compiler knows exactly the built-in names", () => {
  expect(unionOf("builtins", "BuiltinName")).toEqual([...builtins.keys()].sort());
});

test("the compiler takes each name's type from the predicate that checks it", () => {
  const table = typeOf("builtins", "PredicateNames");
  const strays = [...builtins].filter(([name, node]) => {
    const exported = textOf(checker.getTypeOfSymbol(table.getProperty(name)!));
    return predicates[exported as keyof typeof predicates] !== node.test;
  });
  const advice = "Call the predicate after the row's first spelling, or list it in IrregularPredicates";
  expect(
    strays.map(([name]) => name),
    advice,
  ).toEqual([]);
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
