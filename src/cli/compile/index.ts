// `--compile`: the module of plain check functions. The build makes this folder a file of its own, which stands on the core.
import type { Language } from "../model/forms";
import { compareTexts } from "../model/words";
import { DIALECTS, type Export } from "../print/dialects";
import { between, layOut, object } from "../print/layout";
import { Annotations, ENTRY } from "./annotations";
import { Body, type Module } from "./body";
import { Demands } from "./demands";
import { Functions, type Wanted } from "./functions";
import { placeDemands } from "./placing";
import { contractCode } from "./signatures";
import { STRUCTURES } from "./structures";
import { type Table, tablesCode } from "./tables";
import { tidy } from "./tidy";
import { readTrees } from "./trees";
import { exportedName, type Helper, PURE, type TypeName, Unit } from "./unit";

/** An export of the module of specs, and what its compiled form needs besides. */
export type Exported = { name: string } & (
  | { kind: "type"; type: (anyType: () => string) => string }
  | { kind: "function" | "constructor" | "check" }
  | { kind: "rows"; rows: Table["rows"] }
);

function functionCode(module: Module, wanted: Wanted): string {
  const { annotations } = module;
  const body = new Body(module, STRUCTURES, wanted.manner);
  const value = body.variable("value", "value", { path: [], stem: wanted.stem });
  const lines = tidy(body.finish(body.whole(wanted.node, value)), (mark) => module.unit.textAt(mark), "  ");
  return lines.length
    ? `${annotations.head(wanted, value, body.isCallingItself)} {\n${lines.join("\n")}\n}`
    : `${annotations.head(wanted, "_value", false)} {}`;
}

function importLines(unit: Unit, { used }: Annotations, language: Language): string {
  const isCommon = language === "commonjs";
  const renamed = (name: Helper | TypeName): string =>
    exportedName(name) === name ? name : `${exportedName(name)}${isCommon ? ":" : " as"} ${name}`;
  const line = (keyword: string, names: string[], from: string): string[] => {
    const [before, after] = isCommon
      ? ["const ", ` = require("${from}");`]
      : [`${keyword} `, ` from "${from}";`];
    return names.length ? [layOut(between(before, object(names.sort(compareTexts)), after))] : [];
  };
  return [
    ...line("import", [...unit.helpers].map(renamed), ENTRY),
    ...line("import type", [...used].map(renamed), ENTRY),
    ...line("import", [...unit.predicates], "argward/is"),
  ].join("\n");
}

/** The paragraphs of the compiled module for the module of specs `script`. */
export function compileModule(script: string, exports: readonly Exported[], language: Language): string[] {
  const trees = readTrees(script);
  const unit = new Unit();
  const locals = exports.map(({ name }): Export => [unit.scope.take(name), name]);
  const localOf = new Map<string | undefined, string>(locals.map(([local, name]) => [name, local]));
  const annotations = new Annotations(language);
  const module = {
    unit,
    annotations,
    demands: new Demands(unit),
    functions: new Functions(unit, trees.types),
  };
  const withRows = exports.flatMap((entry) =>
    entry.kind === "rows" ? { ...entry, local: localOf.get(entry.name)! } : [],
  );
  const tables = tablesCode(module, trees, withRows, localOf);

  function valueOf(entry: Exported, local: string): [type: string, code: string] {
    const { name } = entry;
    if (entry.kind === "type") {
      const type = entry.type(() => annotations.type("Value"));
      const check = module.functions.nameOf(trees.typeOf(name), local);
      return [`${annotations.type("CompiledType")}<${type}>`, `${PURE}${unit.helper("typeSpec")}(${check})`];
    }
    if (entry.kind === "check")
      return [
        "(...args: unknown[]) => void",
        `${PURE}${unit.helper("guard")}(() => undefined, ${contractCode(module, trees.contractOf(name), local)})`,
      ];
    if (entry.kind === "rows") return [annotations.type("CompiledTable"), tables.codes.get(name)!];
    const code = contractCode(module, trees.contractOf(name), local, entry.kind === "constructor");
    return [annotations.type("CompiledSpec"), code];
  }

  const shared = tables.shared.map(
    ([local, code]) => `${annotations.constant("const", local, annotations.type("CompiledSpec"))}${code};`,
  );
  // A table may have the spec of a function as a row.
  const inOrder = exports.toSorted((a, b) => Number(a.kind === "rows") - Number(b.kind === "rows"));
  const declared = inOrder.map((entry) => {
    const [local, name] = [localOf.get(entry.name)!, entry.name];
    const [type, code] = valueOf(entry, local);
    const isCommon = language === "commonjs";
    const renaming = isCommon || local === name ? "" : `\nexport { ${local} as ${name} };`;
    return `${annotations.constant(isCommon || renaming ? "const" : "export const", local, type)}${code};${renaming}`;
  });
  const functions: string[] = [];
  for (const wanted of module.functions.wanted) functions.push(functionCode(module, wanted));
  const placed = placeDemands([...functions, ...shared, ...declared], [...unit.constants.values()]);
  const constants = placed.constants.map(({ name, type, open, items, close }) => {
    const lines = annotations.constant("const", name, type && annotations.type(type)).split("\n");
    return [...lines.slice(0, -1), layOut({ open: lines.at(-1) + open, items, close: `${close};` })].join(
      "\n",
    );
  });
  return [
    importLines(unit, annotations, language),
    constants.join("\n"),
    ...placed.paragraphs,
    ...DIALECTS[language].ending(locals),
  ].filter(Boolean);
}
