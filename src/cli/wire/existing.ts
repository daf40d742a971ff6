// The guards that the project has already, whether a person or an earlier run wrote them.
import type { Program } from "../compiler/api";
import { withoutCasts } from "../compiler/kinds";
import { descendantsOf, type Syntax, valueOf } from "../compiler/syntax";
import { importedAs, leadsTo } from "./bindings";
import { ancestorsOf, holderOf, isClass, keyOf, lastNameOf, targetsOf } from "./nodes";

/** A use of an export of the generated module. */
export interface Reference {
  node: Syntax;
  name: string;
}

/** A call of `guard` or `guardAll`, or a `@guarded({ specs })`. */
export interface Guarding {
  call: Syntax;
  /** The keys of the declarations that it guards. */
  targets: string[];
  /** A spec that is written by hand has none. */
  reference: Reference | undefined;
  /** The rows that a table of its own sets to `false`. */
  exempt: Set<string>;
}

const DECORATORS = ["arg", "args", "ensures", "guarded", "overloads", "requires", "returns", "yields"];

/** Which of argward's functions `callee` is. Those of `createGuards` are known by their types. */
function nameInArgward(program: Program, callee: Syntax, names: readonly string[]): string | undefined {
  const binding = importedAs(program, callee);
  const name = binding?.exported ?? lastNameOf(callee) ?? "";
  if (!names.includes(name)) return undefined;
  if (binding && /^argward(\/|$)/.test(binding.specifier.text!)) return name;
  const symbol = program.symbolOf(program.checker.getTypeAtLocation(callee));
  const [declaration] = symbol ? program.declarationsOf(symbol) : [];
  return declaration?.parent.parent?.name?.text === "Guards" ? name : undefined;
}

export const decoratorsOf = (program: Program, node: Syntax): Syntax[] =>
  [...(node.modifiers ?? [])].filter((modifier) => program.isSyntax(modifier, "Decorator"));

/** The name of a decorator, if it is argward's. */
export function ourDecorator(program: Program, { expression }: Syntax): string | undefined {
  return nameInArgward(program, expression!.arguments ? expression!.expression! : expression!, DECORATORS);
}

/** The decorator that checks all the arguments of a member, or the member itself where each parameter has one. */
export function checkingDecorator(program: Program, member: Syntax): Syntax | undefined {
  const has = (node: Syntax, ...names: string[]): Syntax | undefined =>
    decoratorsOf(program, node).find((decorator) => names.includes(ourDecorator(program, decorator) ?? ""));
  const parameters = [...(member.parameters ?? [])];
  const isEachChecked = parameters.length > 0 && parameters.every((parameter) => has(parameter, "arg"));
  return has(member, "args", "overloads") ?? (isEachChecked ? member : undefined);
}

/** The export of the generated module, whose real path is `output`, that `node` stands for. */
export function referenceAt(program: Program, node: Syntax, output: string): Reference | undefined {
  const binding = importedAs(program, node);
  return binding?.exported && leadsTo(program, binding.specifier, output)
    ? { node, name: binding.exported }
    : undefined;
}

function guardedBy(program: Program, call: Syntax): readonly Syntax[] {
  if (program.isSyntax(call.parent, "Decorator")) return [call.parent.parent];
  const target = withoutCasts(program, call.arguments![0]!);
  if (program.isSyntax(target, "ThisKeyword"))
    return ancestorsOf(call)
      .filter((node) => isClass(program, node))
      .slice(0, 1);
  const holder = holderOf(program, call);
  return [target, ...targetsOf(program, target), ...(holder ? [holder, holder.left ?? holder] : [])];
}

function guardingAt(program: Program, call: Syntax, output: string): Guarding | undefined {
  const name = nameInArgward(program, call.expression!, ["guard", "guardAll", "guarded"]);
  const [first, second] = call.arguments!;
  const option = first?.properties?.find((property) => property.name?.text === "specs");
  const given = name === "guarded" ? option && (option.initializer ?? option.name) : name && second;
  if (!given) return undefined;
  const spec = withoutCasts(program, given);
  const properties = [...(spec.properties ?? [])];
  const spreads = properties.filter((node) => program.isSyntax(node, "SpreadAssignment"));
  const isFalse = ({ initializer }: Syntax): boolean => program.isSyntax(initializer, "FalseKeyword");
  const targets = guardedBy(program, call);
  // `guard` on a class checks its constructor, and no method.
  const isOfConstructor = name === "guard" && targets.some((node) => isClass(program, valueOf(node) ?? node));
  return {
    call,
    targets: isOfConstructor ? [] : targets.map(keyOf),
    reference: [spec, ...spreads.map((spread) => spread.expression!)]
      .map((node) => referenceAt(program, node, output))
      .find(Boolean),
    exempt: new Set(properties.filter(isFalse).flatMap(({ name }) => name!.text ?? [])),
  };
}

/** The guards in `files`, and the uses of the generated module by them and by calls of its checks. */
export function guardsIn(
  program: Program,
  files: readonly string[],
  output: string,
): { guardings: Guarding[]; references: Reference[] } {
  const calls = files
    .filter((file) => /\bguard(All|ed)?\b|_check\b/.test(program.textOf(file)))
    .flatMap((file) => descendantsOf(program.sourceOf(file)!))
    .filter((node) => program.isSyntax(node, "CallExpression"));
  const guardings = calls.flatMap((call) => guardingAt(program, call, output) ?? []);
  const checks = calls.filter(({ expression }) => lastNameOf(expression!)?.endsWith("_check"));
  const references = [
    ...guardings.map(({ reference }) => reference),
    ...checks.map(({ expression }) => referenceAt(program, expression!, output)),
  ];
  return { guardings, references: references.filter((reference) => reference !== undefined) };
}
