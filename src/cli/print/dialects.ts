// What TypeScript, an ES module and CommonJS each write in their own way. JavaScript has its types in JSDoc.
import type { Language } from "../model/forms";
import { declaration } from "./declaration";
import { between, call, type Code, layOut, object } from "./layout";

export type Export = [local: string, name: string];

export interface Dialect {
  imports(values: readonly string[], types: readonly string[]): string[];
  /** How the module names a type of argward's. */
  typeName(name: string): string;
  /** Without `type`, the compiler is to infer one. With `exportedAs`, it is an export. */
  constant(local: string, type: string | undefined, value: Code, exportedAs?: string): string;
  /** A call of `builtIn` that stands for `type`. */
  typedCall(callee: string, type: string, ...items: Code[]): Code;
  arrow(result: string, type: string): string;
  /** The statements that end the module. */
  ending(exports: readonly Export[]): string[];
}

const isLiteral = (code: Code): boolean => typeof code !== "string" && /^[[{]$/.test(code.open);

const statement = (before: string, names: readonly string[], after: string): string[] =>
  names.length > 0 ? [layOut(between(before, object(names), after))] : [];

const keywordFor = (local: string, name: string | undefined): string =>
  name === local ? "export const" : "const";

const renaming = (local: string, name: string | undefined): string =>
  name === undefined || name === local ? "" : `\nexport { ${local} as ${name} };`;

const TYPESCRIPT: Dialect = {
  imports: (values, types) => [
    ...statement("import ", values, ' from "argward";'),
    ...statement("import type ", types, ' from "argward";'),
  ],
  typeName: (name) => name,
  constant: (local, type, value, name) =>
    declaration(
      `${keywordFor(local, name)} ${local}${type ? `: ${type}` : ""}`,
      value,
      !type && isLiteral(value) ? ["", " as const"] : undefined,
      type && TYPESCRIPT.arrow("", type),
    ) + renaming(local, name),
  typedCall: (callee, type, ...items) => call(`${callee}<${type}>`, ...items),
  arrow: (result, type) => `(): ${type} => ${result}`,
  ending: (exports) => (exports.length > 0 ? [] : ["export {};"]),
};

const typeComment = (type: string): string => `/** @type {${type}} */`;
const importedType = (name: string): string => `import("argward").${name}`;

const commentedConstant = (head: string, type: string | undefined, value: Code): string =>
  type
    ? `${typeComment(type)}\n${declaration(head, value, undefined, MODULE.arrow("", type))}`
    : declaration(head, value, isLiteral(value) ? [`${typeComment("const")} (`, ")"] : undefined);

const MODULE: Dialect = {
  imports: (values) => TYPESCRIPT.imports(values, []),
  typeName: importedType,
  constant: (local, type, value, name) =>
    commentedConstant(`${keywordFor(local, name)} ${local}`, type, value) + renaming(local, name),
  typedCall: (callee, type, ...items) =>
    between(`${typeComment(importedType(`Combinator<"typed", ${type}>`))} (`, call(callee, ...items), ")"),
  arrow: (result, type) => `/** @returns {${type}} */ () => ${result}`,
  ending: (exports) => TYPESCRIPT.ending(exports),
};

const COMMONJS: Dialect = {
  ...MODULE,
  imports: (values) => statement("const ", values, ' = require("argward");'),
  constant: (local, type, value) => commentedConstant(`const ${local}`, type, value),
  // Node finds the names in this form, so an ES module can import them.
  ending(exports) {
    const names = exports.map(([local, name]) => (local === name ? name : `${name}: ${local}`));
    return [layOut(between("module.exports = ", object(names), ";"))];
  },
};

export const DIALECTS: Record<Language, Dialect> = {
  typescript: TYPESCRIPT,
  module: MODULE,
  commonjs: COMMONJS,
};
