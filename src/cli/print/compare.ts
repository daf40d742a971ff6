// Two generated modules are the same if they differ only in what a formatter changes.
import type { ParsedNode, Parser } from "../compiler/standalone";

type Kinds = Parser["kinds"];

export interface Difference {
  name: string;
  change: "is new" | "has changed" | "is gone" | "has a syntax error";
}

/** A declaration, or a row of one. */
interface Part {
  /** The same for every spelling of it. Its rows are left out. */
  code: string;
  rows: Map<string, Part>;
}

interface Outline {
  declarations: Map<string, Part>;
  /** Each name in an import or in a list of exports, and whether it is only a type. Formatters sort and join these. */
  listed: Map<string, boolean>;
}

/** The flags that tell `const` from `let` and `var`, which are the same in every version. */
const BLOCK_SCOPED = 0b111;

const isString = (kinds: Kinds, { kind }: ParsedNode): boolean =>
  kind === kinds.StringLiteral || kind === kinds.NoSubstitutionTemplateLiteral;

/** `node` without parentheses, and without the `(() => node)()` that only tells a bundler what it may drop. */
function unwrapped(kinds: Kinds, node: ParsedNode): ParsedNode {
  if (node.kind === kinds.CallExpression && node.arguments!.length === 0) {
    const { kind, modifiers, parameters, body } = unwrapped(kinds, node.expression!);
    if (kind === kinds.ArrowFunction && !modifiers && parameters!.length === 0)
      return unwrapped(kinds, body!);
  }
  if (node.kind === kinds.ParenthesizedExpression) return unwrapped(kinds, node.expression!);
  return node.kind === kinds.ParenthesizedType ? unwrapped(kinds, node.type!) : node;
}

/** `new RegExp("a")` as `/a/`, which Biome and ESLint make of it. */
function regExpLiteralOf(kinds: Kinds, node: ParsedNode): string | undefined {
  if (node.kind !== kinds.NewExpression || node.expression?.text !== "RegExp") return undefined;
  const texts = node.arguments?.map((part) => (isString(kinds, part) ? part.text : undefined)) ?? [];
  try {
    return texts.includes(undefined) ? undefined : String(new RegExp(texts[0] ?? "", texts[1]));
  } catch {
    return undefined;
  }
}

/** What a node says apart from its children. A key and a string say the same in any quotes. */
function labelOf(kinds: Kinds, node: ParsedNode): unknown[] {
  const { kind, parent, text } = node;
  const isRow = parent.kind === kinds.PropertyAssignment || parent.kind === kinds.GetAccessor;
  const isKey = isRow && parent.name === node && text !== undefined;
  if (isKey || isString(kinds, node)) return [kinds.StringLiteral, text];
  if (kind === kinds.VariableDeclarationList) return [kind, node.flags & BLOCK_SCOPED];
  return [kind, text ?? node.operator];
}

/** The tree under `root` as a text, without what is inside `opaque`. */
function codeOf(kinds: Kinds, root: ParsedNode, opaque?: ParsedNode): string {
  const nodes = [root];
  const labels: unknown[] = [];
  for (const node of nodes) {
    const literal = regExpLiteralOf(kinds, node);
    if (node !== opaque && !literal) {
      node.forEachChild((child) => void nodes.push(unwrapped(kinds, child)));
    }
    labels.push(literal ? [kinds.RegularExpressionLiteral, literal] : labelOf(kinds, node), nodes.length);
  }
  return JSON.stringify(labels);
}

function addPart(parts: Map<string, Part>, name: string, code: string): Part {
  const part = parts.get(name) ?? { code: "", rows: new Map() };
  part.code += code;
  parts.set(name, part);
  return part;
}

/** The object that a constant holds: a table or a shape. */
function objectIn(kinds: Kinds, value: ParsedNode | undefined): ParsedNode | undefined {
  const node = value && unwrapped(kinds, value);
  if (node?.kind === kinds.AsExpression) return objectIn(kinds, node.expression);
  return node?.kind === kinds.ObjectLiteralExpression ? node : undefined;
}

/** The names between the braces of an import or an export that has nothing else. */
function listIn(kinds: Kinds, statement: ParsedNode): readonly ParsedNode[] | undefined {
  if (statement.kind === kinds.ExportDeclaration) return statement.exportClause?.elements;
  if (statement.kind !== kinds.ImportDeclaration || statement.attributes) return undefined;
  return statement.importClause?.name ? undefined : statement.importClause?.namedBindings?.elements;
}

function outlineOf(kinds: Kinds, statements: readonly ParsedNode[]): Outline {
  const outline: Outline = { declarations: new Map(), listed: new Map() };
  for (const statement of statements) {
    if (statement.kind === kinds.EmptyStatement) continue;
    const list = listIn(kinds, statement);
    if (list?.length) {
      const { kind, moduleSpecifier, importClause } = statement;
      const areTypes =
        (importClause ?? statement).isTypeOnly || importClause?.phaseModifier === kinds.TypeKeyword;
      for (const { propertyName, name, isTypeOnly } of list) {
        const key = JSON.stringify([kind, moduleSpecifier?.text, (propertyName ?? name)?.text, name?.text]);
        // A name that stands twice is an error, and must not pass for one.
        outline.listed.set(outline.listed.has(key) ? `${key} again` : key, Boolean(areTypes || isTypeOnly));
      }
      continue;
    }
    const { name, initializer } = statement.declarationList?.declarations?.[0] ?? statement;
    const object = objectIn(kinds, initializer);
    const { rows } = addPart(outline.declarations, name?.text ?? "", codeOf(kinds, statement, object));
    for (const row of object?.properties ?? []) addPart(rows, row.name?.text ?? "", codeOf(kinds, row));
  }
  return outline;
}

/** How the parts of `whole` differ. What has no name, and a change of order, is told as a change of the whole. */
function compareParts(
  before: ReadonlyMap<string, Part>,
  after: ReadonlyMap<string, Part>,
  whole: string,
  prefix: string,
): Difference[] {
  const [oldKeys, freshKeys] = [[...before.keys()], [...after.keys()]];
  const found = [...new Set([...freshKeys, ...oldKeys])].flatMap((key): Difference[] => {
    const [old, fresh, name] = [before.get(key), after.get(key), prefix + key];
    if (old && fresh && old.code === fresh.code) return compareParts(old.rows, fresh.rows, name, `${name}.`);
    if (key === "") return [{ name: whole, change: "has changed" }];
    return [{ name, change: !old ? "is new" : fresh ? "has changed" : "is gone" }];
  });
  const isInOrder = oldKeys.every((key, index) => key === freshKeys[index]);
  return found.length > 0 || isInOrder ? found : [{ name: `the order in ${whole}`, change: "has changed" }];
}

/** A type may have lost its `type`, but a value that has gained one is gone at run time. */
const listsAgree = (before: Outline["listed"], after: Outline["listed"]): boolean =>
  before.size === after.size &&
  [...after].every(([name, isType]) => (isType ? before.has(name) : before.get(name) === false));

/** What `fresh` has otherwise than `old`. */
export function differences({ kinds, parse }: Parser, old: string, fresh: string): Difference[] {
  if (old === fresh) return [];
  const statements = parse(old);
  if (!statements) return [{ name: "the module", change: "has a syntax error" }];
  const [before, after] = [outlineOf(kinds, statements), outlineOf(kinds, parse(fresh)!)];
  const found = compareParts(before.declarations, after.declarations, "the module", "");
  // The lists follow from the rest, so they are named only if nothing else is.
  if (found.length > 0 || listsAgree(before.listed, after.listed)) return found;
  return [{ name: "an import or an export", change: "has changed" }];
}
