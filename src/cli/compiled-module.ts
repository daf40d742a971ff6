// Hands the entries of a run to `compile/`, as the module of specs that they make.
import { posix } from "node:path";
import { compileModule, type Exported } from "./compile";
import type { Declared, Entry } from "./model/entries";
import type { Language } from "./model/forms";
import { isIdentifier } from "./model/words";
import { type Dialect, DIALECTS } from "./print/dialects";
import { between, keyCode, layOut, object, quoted } from "./print/layout";
import { headerFor, printSpecs } from "./print/module";

/** The body of a function, whose `this` has the library and is told of each type. */
const SCRIPT: Dialect = {
  ...DIALECTS.commonjs,
  imports: (values) => [`const { ${values.join(", ")} } = this.argward;`],
  typeName: (name) => name,
  constant: (local, type, value) =>
    layOut(
      // A constant with no type stated is one of the standard library, such as `aDate`.
      type === "Spec" || type === undefined
        ? between(`const ${local} = this.declareType(${quoted(local)}, `, value, ");")
        : between(`const ${local} = `, value, ";"),
    ),
  ending: (exports) => [
    layOut(between("return ", object(exports.map(([local, name]) => `${keyCode(name)}: ${local}`)), ";")),
  ],
};

/** How the module at `output` names a type of the project's. Only the compiler follows this, so it makes no cycle. */
function typeCode(declared: Declared | undefined, output: string, anyType: () => string): string {
  if (!declared?.names.every(isIdentifier)) return "unknown";
  const path = posix
    .relative(posix.dirname(output), declared.file)
    .replace(/^(?!\.\.\/)/, "./")
    .replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
  const given = Array.from({ length: declared.typeParameters }, anyType).join(", ");
  return `import(${quoted(path)}).${declared.names.join(".")}${given && `<${given}>`}`;
}

function exportedOf({ name: wanted, content }: Entry, name: string, output: string): Exported {
  if (content.kind === "type")
    return { name, kind: "type", type: (anyType) => typeCode(content.declared, output, anyType) };
  if ("rows" in content)
    return { name, kind: "rows", rows: content.rows.map(({ key, contract }) => [key, !!contract]) };
  if (content.kind === "check") return { name, kind: "check" };
  return {
    name,
    kind: content.kind === "byHand" && wanted.endsWith("_constructor") ? "constructor" : "function",
  };
}

export function printCompiled(
  exported: ReadonlyMap<Entry, string>,
  language: Language,
  output: string,
): string {
  // What a function hands its arguments to is read as the spec that it is made of.
  const specs = new Map(
    [...exported].map(([entry, name]): [Entry, string] => [
      entry.content.kind === "check" ? { ...entry, content: { ...entry.content, kind: "byHand" } } : entry,
      name,
    ]),
  );
  const script = printSpecs([...specs.keys()], specs, false, SCRIPT).join("\n");
  const exports = [...exported].map(([entry, name]) => exportedOf(entry, name, output));
  return `${[headerFor(" with --compile, in format 1"), ...compileModule(script, exports, language)].join("\n\n")}\n`;
}
