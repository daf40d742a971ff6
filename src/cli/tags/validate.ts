// Tags are tried with the library's own parser, so a tag that passes here is a spec at run time.
import { createGuards, type Issue, SpecError } from "../../index";
import type { Program, Type } from "../compiler/api";
import { argumentsOf, isLiteralType, isNullishType, membersOf, primitiveOf } from "../compiler/kinds";
import { descendantsOf } from "../compiler/syntax";

const SAMPLES = { string: "a", number: 1, bigint: 1n, boolean: true, symbol: Symbol() };
const MAX_SAMPLE_DEPTH = 3;
const MAX_SAMPLES = 12;

/** Stands in a sample where any value might. */
const UNKNOWN = Object.freeze({});

/** The basic name that covers every value of a type. */
function kindOf(program: Program, type: Type): string {
  if (isNullishType(program, type)) return "nullish";
  const isObject = program.isType(type, "Object", "NonPrimitive");
  // A string, too, has a `length`, and anything fits `{}`.
  const isVague = (): boolean =>
    program.isType(type, "Object") &&
    program.checker.getPropertiesOfType(type).every(({ name }) => name in String.prototype);
  return primitiveOf(program, type) ?? (isObject && !isVague() ? "object" : "any");
}

/** The names that the project declares in argward's `Types`, each with a spec for its kinds of value. */
export function declaredNames(program: Program): Record<string, string> {
  const names = program.files
    .filter((file) => /declare\s+module\s*["']argward["']/.test(program.textOf(file)))
    .flatMap((file) => descendantsOf(program.sourceOf(file)!))
    .filter((node) => program.isSyntax(node, "InterfaceDeclaration") && node.name?.text === "Types")
    .filter((node) => node.parent.parent?.name?.text === "argward")
    .flatMap((node) => program.checker.getPropertiesOfType(program.checker.getTypeAtLocation(node)));
  return Object.fromEntries(
    names.map((name) => {
      const kinds = membersOf(program, program.typeOf(name)).map((type) => kindOf(program, type));
      return [name.name.toLowerCase(), kinds.join(" | ")];
    }),
  );
}

/** Values shaped like `type`, which between them take each branch of each union. */
function samplesOf(program: Program, type: Type, depth = 0): unknown[] {
  const members = membersOf(program, type).filter((member) => !isNullishType(program, member));
  const samples = members.flatMap((member): unknown[] => {
    const primitive = primitiveOf(program, member);
    if (primitive) return [SAMPLES[primitive]];
    if (depth >= MAX_SAMPLE_DEPTH || !program.isType(member, "Object")) return [UNKNOWN];
    const symbol = program.symbolOf(member);
    if (symbol && program.isStandard(symbol)) {
      const item = /^(Readonly)?Array$/.test(symbol.name) && argumentsOf(program, member)[0];
      return item ? samplesOf(program, item, depth + 1).map((sample) => [sample]) : [UNKNOWN];
    }
    if (program.checker.isTupleType(member)) return [UNKNOWN];
    const fields = program.checker
      .getPropertiesOfType(member)
      .map((field) => [field.name, samplesOf(program, program.typeOf(field), depth + 1)] as const);
    return Array.from({ length: Math.max(1, ...fields.map(([, values]) => values.length)) }, (_, index) =>
      Object.fromEntries(fields.map(([key, values]) => [key, values[index % values.length]])),
    );
  });
  const distinct = [...new Set(samples)];
  return distinct.length === 0 || distinct.length > MAX_SAMPLES ? [UNKNOWN] : distinct;
}

/** The paths at which `issues` refuse a primitive of `sample` for its type. */
function refusedPaths(sample: unknown, issues: readonly Issue[]): string[] {
  const valueAt = (path: readonly PropertyKey[]): unknown =>
    path.reduce<unknown>((value, key) => Reflect.get(Object(value) as object, key), sample);
  return issues
    .filter(({ code, path }) => code === "type" && !["object", "undefined"].includes(typeof valueAt(path)))
    .map(({ path }) => path.map(String).join("."));
}

function messageOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof SpecError) return error.message;
    throw error;
  }
}

/** Whether a tag is no spec until the program has called `define`. */
export const needsDefine = (text: string): boolean =>
  messageOf(() => createGuards().predicate(text)) !== undefined;

/** Why `text` cannot be the spec of a `type`, if it cannot. In doubt, it can. */
export function tagFault(
  program: Program,
  names: Record<string, string>,
  text: string,
  type: Type,
): string | undefined {
  const guards = createGuards({ types: names });
  const fault = messageOf(() => guards.predicate(text));
  if (fault) return `This @spec tag is faulty. ${fault}`;
  if (messageOf(() => guards.predicate(`(${text})`)))
    return "A @spec tag takes no label: the name is the label.";

  // A phrase whose words share no kind of value is a SpecError.
  const tagged = createGuards({ types: { tagged: guards.predicate(text) } });
  const mayFit = (member: Type): boolean =>
    isLiteralType(program, member)
      ? guards.is(program.literalOf(member), text)
      : !messageOf(() => tagged.predicate(`tagged ${kindOf(program, member)}`));
  const members = membersOf(program, type).filter((member) => !isNullishType(program, member));
  const refusals = samplesOf(program, type).map((sample) =>
    refusedPaths(sample, guards.explain(sample, text)),
  );
  const isRefusedInside = refusals[0]!.some(
    (path) => path && refusals.every((paths) => paths.includes(path)),
  );
  if (members.length === 0 || (members.some(mayFit) && !isRefusedInside)) return undefined;
  return `This @spec tag contradicts its type: no value is both ${text} and ${program.show(type)}.`;
}

/** What `define` gives a name is known only once the program runs, so it cannot be compiled. */
export function definedNameFault(names: Record<string, string>, text: string): string | undefined {
  // A word that is no literal, key or label.
  const words = [
    ...text.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|([\p{IDC}$-]+)(\s*\??\s*:)?/gu),
  ].flatMap(([, word, colon]) => (word && !colon ? [word, word.replace(/^non-/i, "")] : []));
  const name = words.find((word) => Object.hasOwn(names, word.toLowerCase()));
  return (
    name &&
    `This @spec tag uses "${name}", a name from define(), which --compile cannot know. Write its spec in the tag.`
  );
}
