import { createRequire } from "node:module";
import typescript from "typescript";
import { describe, expect, test } from "vitest";
import { PREDICATES } from "../is/vocabulary";

// An export is a promise for every later release. Add to these lists with care, and never take away.
const words = (text) => text.trim().split(/\s+/).sort();

const IN_BOTH = "Branded Uuid Email Ean13 IsoDate IsoDateTime UrlString HttpMethod Json TypeGuard";

const FORMAT_1 = `
  v1Among v1Constructing v1CountCodePoints v1EntriesOfMap v1Fault v1FlagsTest v1HidesContents v1HidesEntries
  v1IndexesOf v1IsDateObject v1IsForm v1IsRecord v1IsShape v1IsWhole v1ItemsByIndex v1ItemsOfIterable
  v1ItemsOfSet v1KeyOrPosition v1KeysOf v1Matching v1Measure v1MultipleTest v1NoBranch v1NotAll v1NotJson
  v1NumberIn v1NumberOf v1OrAbsent v1Overloads v1OwnView v1Returning v1Shifted v1Signature v1SizeOf
  v1StrayKey v1Tail v1TypeSpec v1Unexpected v1Walk v1Within`;

const ENTRIES = {
  index: {
    values: words(`
      args arg returns yields requires ensures overloads guarded guard guardAll signatures param
      is assert check decode explain predicate assertNever typeOf kindsOf inspect define configure createGuards
      optional nullable anyOf allOf not tuple rest named recordOf mapOf setOf promiseOf
      partial pick omit extend multipleOf
      exact oneOf enumOf instanceOf like where lazy annotate builtIn OTHERS GuardError isGuardError SpecError`),
    types: words(`
      Infer Spec Types Options GuardOptions GuardedOptions AssertOptions ParamOptions
      Table TableDecorator Issue IssueCode Rule Failure FailureKind Guards GuardDecorator Combinator Predicate Param SignatureReader ${IN_BOTH}`),
  },
  schema: {
    values: words("toJsonSchema schemaOf contractOf operationsOf"),
    types: words("Contract JsonSchemaOptions Operation Schema"),
  },
  compiled: {
    values: words(`guard guardAll guarded is check GuardError isGuardError
      ${FORMAT_1}`),
    types: words(
      "CompiledSpec CompiledTable CompiledType Failure Issue Options V1Attempt V1Demand V1Steps V1Value V1Verdict",
    ),
  },
  is: {
    values: [...PREDICATES.values()].sort(),
    types: words(`AnyFunction Scalar TypedArray Platform ${IN_BOTH}`),
  },
};

const require = createRequire(import.meta.url);

describe.each(Object.entries(ENTRIES))("the entry %s", (entry, { values, types }) => {
  test("exports these values from both builds", async () => {
    expect(Object.keys(await import(`../../dist/${entry}.js`)).sort()).toEqual(values);
    expect(Object.keys(require(`../../dist/${entry}.cjs`)).sort()).toEqual(values);
  });

  test("declares them and these types, each with JSDoc", () => {
    const path = `dist/${entry}.d.ts`;
    const program = typescript.createProgram([path], {
      noLib: true,
      types: [],
      module: typescript.ModuleKind.NodeNext,
    });
    const checker = program.getTypeChecker();
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
    const isDocumented = (symbol) =>
      (symbol.flags & typescript.SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : symbol
      ).getDocumentationComment(checker).length;
    expect(symbols.map(({ name }) => name).sort()).toEqual([...values, ...types].sort());
    expect(symbols.filter((symbol) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([]);
  });
});
