// What a file imports, by `import` or by `require`.
import { dirname, resolve } from "node:path";
import type { Program } from "../compiler/api";
import { argumentTo, type SourceFile, sourceTextOf, type Syntax } from "../compiler/syntax";
import { realPath } from "../paths";
import { declarationsIn, statementOf } from "./nodes";

/** A name that a file takes from a module. */
export interface Binding {
  /** The name that the module exports, or nothing for the module as a whole. */
  exported: string | undefined;
  specifier: Syntax;
  /** Where it is named, in the statement. */
  node: Syntax;
}

export interface Imports {
  /** The string of each module that is loaded for more than its types, in order. */
  specifiers: Syntax[];
  bindings: Map<string, Binding>;
}

/** The string that names the module which a statement or a variable loads. */
export function specifierOf(program: Program, node: Syntax): Syntax | undefined {
  const found =
    node.moduleSpecifier ??
    node.moduleReference?.expression ??
    argumentTo("require", node.initializer ?? node.expression) ??
    argumentTo("require", node.initializer?.expression);
  return program.isSyntax(found, "StringLiteral") ? found : undefined;
}

const isTypeOnly = (node: Syntax): boolean =>
  /^(?:(?:im|ex)port )?type (?!from\b|as\b)[\w${*]/.test(sourceTextOf(node));

function bindingsOf(program: Program, node: Syntax, specifier: Syntax): [string, Binding][] {
  const clause = node.importClause;
  const target = clause ? clause.namedBindings : node.name;
  const bind = (name: Syntax, exported: string | undefined): [string, Binding] => [
    name.text!,
    { exported, specifier, node: name.parent },
  ];
  const whole = target && (program.isSyntax(target, "Identifier") ? target : target.name);
  return [
    ...(clause?.name ? [bind(clause.name, "default")] : []),
    ...(whole ? [bind(whole, node.initializer?.name?.text)] : []),
    ...[...(target?.elements ?? [])]
      .filter((element) => element.name && !isTypeOnly(element))
      .map((element) => bind(element.name!, (element.propertyName ?? element.name)!.text)),
  ];
}

const known = new WeakMap<SourceFile, Imports>();

export function importsOf(program: Program, source: SourceFile): Imports {
  let imports = known.get(source);
  if (imports) return imports;
  known.set(source, (imports = { specifiers: [], bindings: new Map() }));
  for (const node of declarationsIn(source)) {
    const specifier = specifierOf(program, node);
    if (!specifier || isTypeOnly(statementOf(node))) continue;
    imports.specifiers.push(specifier);
    for (const [name, binding] of bindingsOf(program, node, specifier)) imports.bindings.set(name, binding);
  }
  return imports;
}

/** The export that `name` or `module.name` stands for, if the file imports it. */
export function importedAs(program: Program, node: Syntax): Binding | undefined {
  const { bindings } = importsOf(program, node.getSourceFile());
  if (program.isSyntax(node, "Identifier")) return bindings.get(node.text!);
  if (!program.isSyntax(node, "PropertyAccessExpression")) return undefined;
  const whole = program.isSyntax(node.expression, "Identifier")
    ? bindings.get(node.expression!.text!)
    : undefined;
  return whole && whole.exported === undefined ? { ...whole, exported: node.name!.text } : undefined;
}

/** The file that a specifier leads to. */
export function fileBehind(program: Program, specifier: Syntax): string | undefined {
  const symbol = program.checker.getSymbolAtLocation(specifier);
  return symbol && program.declarationsOf(symbol)[0]?.getSourceFile().fileName;
}

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");

const destinations = new WeakMap<Syntax, string>();

/** The real path that a specifier names, without its extension. The file need not exist. */
function destinationOf(program: Program, specifier: Syntax): string {
  const folder = dirname(realPath(specifier.getSourceFile().fileName));
  if (specifier.text!.startsWith(".")) return realPath(resolve(folder, withoutExtension(specifier.text!)));
  const file = fileBehind(program, specifier);
  return file === undefined ? "" : withoutExtension(realPath(file));
}

/** Whether a specifier names the file whose real path is `path`. */
export function leadsTo(program: Program, specifier: Syntax, path: string): boolean {
  if (!destinations.has(specifier)) destinations.set(specifier, destinationOf(program, specifier));
  const destination = destinations.get(specifier)!;
  return [destination, `${destination}/index`].includes(withoutExtension(path));
}
