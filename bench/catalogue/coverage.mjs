// Fails for a public function that no row of the catalogue stands for.
import * as compiled from "../../dist/compiled.js";
import * as main from "../../dist/index.js";
import * as predicates from "../../dist/is.js";
import * as schema from "../../dist/schema.js";

const isFunction = (value) => typeof value === "function";

/** The paths of the functions in `value`, at any depth. */
const functionsIn = (value, path) =>
  Object.entries(value).flatMap(([key, member]) => {
    if (isFunction(member)) return [[...path, key].join(".")];
    return typeof member === "object" && member ? functionsIn(member, [...path, key]) : [];
  });

function publicFunctions() {
  // The schemas in a contract are those of `schemaOf`.
  const { params: _params, input: _input, ...contract } = schema.contractOf(main.guard(() => {}, ["int"]));
  const errorMethods = Object.getOwnPropertyNames(main.GuardError.prototype).filter(
    (key) => key !== "constructor" && isFunction(main.GuardError.prototype[key]),
  );
  return [
    // An instance has the functions of the main entry, bound to other names and options.
    ...[main, schema, predicates, main.createGuards({})].flatMap((entry) => functionsIn(entry, [])),
    ...functionsIn(main.predicate("int"), ["predicate"]),
    ...functionsIn(main.signatures({ id: "int" }), ["signatures"]),
    ...functionsIn(schema.schemaOf("int"), ["schemaOf"]),
    ...functionsIn(contract, ["contractOf"]),
    "operationsOf.call",
    // What only a compiled module calls is timed with it, and the errors are those of the main entry.
    ...functionsIn(compiled, ["compiled"]).filter((name) => !/\.v\d|GuardError/.test(name)),
    ...errorMethods.map((key) => `GuardError.${key}`),
  ];
}

const calledIn = (title) => [...title.matchAll(/(?<![.\w])(\w+)\(/g)].map(([, name]) => name);

export function requireCoverage(parts) {
  const covered = parts.flatMap(({ head, rows }) => [
    ...head.flatMap(calledIn),
    ...rows.flatMap(({ title, covers = [] }) => [...calledIn(title), ...covers]),
  ]);
  const missing = new Set(publicFunctions().filter((name) => !covered.includes(name)));
  if (missing.size) throw new Error(`These have no figure in bench/catalogue: ${[...missing].join(", ")}`);
}
