// An arrow function has no `arguments`, so it can hand on a destructured parameter only under a name.
import type { Program } from "../compiler/api";
import { isCast } from "../compiler/kinds";
import { standInName } from "../compiler/patterns";
import { descendantsOf, isInJavaScript, startOf, type Syntax } from "../compiler/syntax";
import { compareTexts } from "../model/words";
import type { FileEditor } from "./file-editor";
import { bindingsIn, isAssigned, ownNodesOf, referencesIn } from "./nodes";
import { lineStartsIn } from "./text";

export interface Move {
  pattern: Syntax;
  /** The name that the parameter gets. */
  name: string;
  annotation: string;
  keyword: "const" | "let";
}

const textsOf = (nodes: readonly Syntax[]): Set<string> => new Set(nodes.map(({ text }) => text!));

const overlap = (names: ReadonlySet<string>, nodes: readonly Syntax[]): boolean =>
  nodes.some(({ text }) => names.has(text!));

/** The variables that a pattern reads, as in its defaults. */
const usedIn = (program: Program, pattern: Syntax): Syntax[] =>
  referencesIn(program, pattern).filter((node) => node.parent.propertyName !== node);

/** The names that a body declares for the whole of itself. */
function hoistedIn(program: Program, body: Syntax): Syntax[] {
  const isVar = (node: Syntax): boolean => node.getSourceFile().text.startsWith("var", startOf(node));
  return ownNodesOf(body).flatMap((node) => {
    if (node.declarations && (isVar(node) || node.parent.parent === body))
      return node.declarations.flatMap(({ name }) => (name!.elements ? bindingsIn(program, name!) : name!));
    return (program.isSyntax(node, "FunctionDeclaration") || node.parent === body) && node.name
      ? node.name
      : [];
  });
}

const TYPE_WORDS =
  /^(?:any|bigint|boolean|false|never|null|number|object|string|symbol|true|undefined|unknown)$/;

/** What a parameter needs after its new name to keep its type. There is nothing where that type cannot be written. */
function annotationFor(program: Program, parameter: Syntax): string | undefined {
  const { name, type, initializer, parent: written } = parameter;
  const hasContext = written.parent.type !== undefined || isCast(program, written.parent);
  if (type ?? hasContext) return type || !initializer ? "" : undefined;
  const isPlainKey = ({ name, propertyName = name, dotDotDotToken }: Syntax): boolean =>
    !dotDotDotToken && [name, propertyName].every((node) => program.isSyntax(node, "Identifier"));
  const isFlat = program.isSyntax(name, "ObjectBindingPattern") && name!.elements!.every(isPlainKey);
  if (!isFlat || (initializer && initializer.properties?.length !== 0)) return undefined;
  // The pattern alone has given the type, whose keys have no declarations and so are checked in alphabetical order.
  const members = program.checker
    .getPropertiesOfType(program.checker.getTypeAtLocation(parameter))
    .toSorted((a, b) => compareTexts(a.name, b.name))
    .map(
      (key) =>
        `${key.name}${program.isNamed(key, "Optional") ? "?" : ""}: ${program.show(program.typeOf(key))}`,
    );
  const shown = `{ ${members.join("; ")} }`;
  const inScope = textsOf(usedIn(program, parameter));
  const words = shown.replace(/"(?:[^"\\]|\\.)*"|[\p{IDC}$]+\??:/gu, "").match(/[\p{IDC}$]+/gu) ?? [];
  return words.every((word) => TYPE_WORDS.test(word) || inScope.has(word)) ? `: ${shown}` : undefined;
}

/** Whether there is more under a node than literals and names. */
const isComputed = (root: Syntax): boolean =>
  descendantsOf(root).some((node) => node.expression ?? node.left ?? node.operand);

/** How to move the patterns of `parameters` into the body of `written`, if it then means the same. */
export function movesFor(
  program: Program,
  written: Syntax,
  parameters: readonly Syntax[],
): Map<Syntax, Move> | undefined {
  const body = written.body!;
  const moved = parameters.filter(({ name }) => name!.elements);
  if (moved.length === 0) return new Map();
  // JSDoc finds a pattern by its position, and any other parameter by its name.
  if (isInJavaScript(written)) return undefined;
  const annotations = moved.map((parameter) => annotationFor(program, parameter));
  if (annotations.includes(undefined)) return undefined;

  const patterns = moved.map(({ name }) => name!);
  const bindings = patterns.flatMap((pattern) => bindingsIn(program, pattern));
  const inPatterns = patterns.flatMap((pattern) => usedIn(program, pattern));
  const defaults = parameters.flatMap(({ initializer }) => initializer ?? []);
  const staying = [written.type, ...parameters.map(({ type }) => type), ...defaults].flatMap(
    (node) => node ?? [],
  );
  const isValue = (node: Syntax): boolean => !program.isSyntax(node.parent, "TypeReference");
  const inHead = staying.flatMap((node) => referencesIn(program, node)).filter(isValue);
  const inBody = referencesIn(program, body);
  const used = textsOf([...inBody, ...inPatterns]);
  const isChanged =
    overlap(textsOf(bindings), inHead) ||
    overlap(textsOf(hoistedIn(program, body)), [...bindings, ...inPatterns]) ||
    // The defaults of parameters would run before those inside a pattern.
    [patterns, defaults].every((nodes) => nodes.some(isComputed)) ||
    (program.options.noUnusedLocals && bindings.some(({ text }) => !used.has(text!)));
  if (isChanged) return undefined;

  const taken = textsOf(descendantsOf(written).filter((node) => program.isSyntax(node, "Identifier")));
  const assigned = textsOf([...inBody, ...inPatterns].filter((node) => isAssigned(program, node)));
  return new Map(
    moved.map((parameter, at) => {
      const pattern = parameter.name!;
      const name = standInName(parameters.indexOf(parameter), (each) => taken.has(each));
      const keyword = overlap(assigned, bindingsIn(program, pattern)) ? "let" : "const";
      return [parameter, { pattern, name, annotation: annotations[at]!, keyword }];
    }),
  );
}

/** Puts the name in the pattern's place, and gives the statement for the body. That is one level deeper. */
export function move(file: FileEditor, { pattern, name, annotation, keyword }: Move): string {
  const text = file.text.slice(startOf(pattern), pattern.end);
  file.replace(pattern, name + annotation);
  const lines = [0, ...lineStartsIn(text)].map((start, at, all) => text.slice(start, all[at + 1]));
  return `${keyword} ${lines.join(file.step)} = ${name}`;
}
