import table from "../../../static/spec-table.json";
import { createDice } from "../../../support/dice";

const MUTANTS = 1500;
const PIECES = [
  ..."|&!?+[](){}<>,;:.'\" \\",
  "...",
  "[]",
  "int",
  "string",
  "readonly",
  "Set",
  "null",
  "1",
  "e",
  "-",
];
// The compiler does not compare limits, and such a fault may hide a later one that it does see.
const RUN_TIME_ONLY = /^(No value is within|A length or size)/;

const call = (name, spec) => `${name}(${JSON.stringify(spec)});`;
const refused = (name, spec, message = "") => `// error: ${message}\n${call(name, spec)}`;
const file = (lines) => ['import { args, returns } from "argward";', ...lines].join("\n");

/** The table's strings with one or two small edits each. The seed is fixed, so a failure can be repeated. */
function mutants() {
  const { below } = createDice(1);
  const mutate = (spec) => {
    const at = below(spec.length + 1);
    return spec.slice(0, at) + (below(4) ? PIECES[below(PIECES.length)] : "") + spec.slice(at + below(3));
  };
  const pick = () => table.valid[below(table.valid.length)];
  return Array.from({ length: MUTANTS }, () => (below(3) ? mutate(pick()) : mutate(mutate(pick()))));
}

/** The compiler must say of `spec` what the built package says. */
function judged(runtime, spec) {
  try {
    runtime.args(spec);
    return call("args", spec);
  } catch (error) {
    if (!(error instanceof runtime.SpecError)) throw error;
    return RUN_TIME_ONLY.test(error.message) ? [] : refused("args", spec);
  }
}

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (depth, wrap, core) => (depth ? wrap(nest(depth - 1, wrap, core)) : core);

/** Valid specs at and past each limit of the compiler's parser, as source text. */
function largeSpecs() {
  const strings = [1, 7, 8, 9, 13, 45].flatMap((depth) =>
    [
      (inner) => `(${inner})`,
      (inner) => `[int, ${inner}?]`,
      (inner) => `{ a: ${inner}[] | null }`,
      (inner) => `Map<string, ${inner}>`,
      (inner) => `Record<string, ${inner}>`,
      (inner) => `!${inner}`,
      (inner) => `${inner}[]`,
      (inner) => `defined & (null | ${inner})`,
    ].map((wrap) => nest(depth, wrap, "int")),
  );
  strings.push(
    nest(7, (inner) => `(${inner})${"[]?".repeat(5)}`, "int"),
    ...[200, 470, 950, 1900, 5000].flatMap((size) => [
      repeat(size, (index) => index % 10).join("|"),
      repeat(size / 2, () => "int").join("&"),
      repeat(size / 2, () => "int").join(" "),
      `[${repeat(size, () => "1").join()}]`,
      `[${repeat(size / 2, () => "1?").join()}]`,
      `{${repeat(size / 2, (index) => `k${index}:1`).join()}}`,
      `${"a".repeat(size)}: int`,
      `${" ".repeat(size)}int`,
      `'${"\\n".repeat(size)}'`,
    ]),
  );
  const values = [5, 13, 45].flatMap((depth) =>
    [(inner) => `{ a: [${inner}] }`, (inner) => `["int", ${inner}]`, (inner) => `optional(${inner})`].map(
      (wrap) => nest(depth, wrap, JSON.stringify(nest(7, (inner) => `[{ a: 1 }, ${inner}]`, "int"))),
    ),
  );
  values.push(`{ ${repeat(500, (index) => `k${index}: "int?"`).join()} }`);
  return [...strings.map((spec) => JSON.stringify(spec)), ...values];
}

function largeCases() {
  const literals = repeat(150, (index) => `"value-${index}"`).join("|");
  return [
    'import { args, guard, type Infer, is, optional } from "argward";',
    'import { same } from "../same.js";',
    "declare const value: string | number[] | { a: unknown };",
    `same<Infer<'${literals}'>, ${literals}>(true);`,
    ...largeSpecs().flatMap((spec, index) => [
      `if (is(value, ${spec})) String(value);`,
      `guard((first) => String(first), [${spec}]);`,
      `class C${index} { @args(${spec}) m(_first: {} | null) {} }`,
    ]),
  ].join("\n");
}

/** The generated case files, by name. */
export const grammarCases = (runtime) => ({
  "table.ts": file([
    ...[...table.valid, ...table.invalidAtRunTimeOnly].map((spec) => call("args", spec)),
    ...table.validAsReturn.flatMap((spec) => [call("returns", spec), refused("args", spec, "Promise<T>")]),
    ...Object.entries(table.invalid).flatMap(([spec, message]) => [
      refused("args", spec, message),
      refused("returns", spec),
    ]),
  ]),
  "mutants.ts": file(mutants().flatMap((spec) => judged(runtime, spec))),
  "large.ts": largeCases(),
});
