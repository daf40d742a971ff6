// To the compiler, `type Id = string` is just `string`. So the way to the tag on `Id` leads through the syntax.
import type { Program, Type } from "../compiler/api";
import { resolved } from "../compiler/kinds";
import { originOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import type { Tag } from "./attach";
import type { Tags } from "./registry";

/** What was written for each type parameter, by its declaration. */
export type Bindings = ReadonlyMap<Syntax, Hint>;

/** How a type was written. */
export interface Hint {
  node: Syntax;
  bindings: Bindings;
}

export const NO_BINDINGS: Bindings = new Map();

/** Only an alias that is an error goes on for ever. */
const MAX_STEPS = 100;

export const hintAt = (node: Syntax | undefined, bindings: Bindings): Hint | undefined =>
  node && { node, bindings };

export const isTag = (found: Hint | Tag | undefined): found is Tag => found !== undefined && "text" in found;

export class Hints {
  private readonly targets = new Map<Syntax, readonly Syntax[]>();
  private readonly aliasesWithTags = new Map<Syntax, boolean>();

  constructor(
    private readonly program: Program,
    private readonly tags: Tags,
  ) {}

  /** Says which tags a type mentions and where, or is empty. Equal types with equal prints have the same spec. */
  fingerprint(hint: Hint | undefined): string {
    if (!hint || !this.tags.exist) return "";
    const { node, bindings } = hint;
    const { program } = this;
    if (program.isSyntax(node, "FunctionType", "ConstructorType", "MethodSignature")) return "";
    // Its members are read by their own declarations.
    if (program.isSyntax(node, "TypeLiteral") && bindings.size === 0) return "";

    const [target] = this.targetsOf(node);
    const bound = target && bindings.get(target);
    if (bound) return this.fingerprint(bound);
    const prints = [target && this.leadsToTag(target) ? originOf(target) : ""];
    node.forEachChild((child) => void prints.push(this.fingerprint({ node: child, bindings })));
    return prints.some(Boolean) ? `(${prints.join()})` : "";
  }

  /** Follows aliases and type parameters, to a tag or to the syntax that makes the type. */
  settle(start: Hint): Hint | Tag {
    let hint = start;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const next = this.step(hint);
      if (!next || isTag(next)) return next ?? hint;
      hint = next;
    }
    return hint;
  }

  typeOf(hint: Hint): Type {
    const [target] = this.targetsOf(hint.node);
    const bound = target && hint.bindings.get(target);
    return bound ? this.typeOf(bound) : this.program.checker.getTypeFromTypeNode(hint.node);
  }

  /** The hint for a type argument of a collection, which for an array may be written `T[]`. */
  argument(start: Hint | undefined, index: number): Hint | undefined {
    const hint = start && this.settle(start);
    if (!hint || isTag(hint)) return undefined;
    return hintAt(hint.node.elementType ?? hint.node.typeArguments?.[index], hint.bindings);
  }

  /** The type arguments that reach the members of an object type: from `hint`, and from what `owners` extend. */
  bindingsFor(hint: Hint | undefined, owners: readonly Syntax[]): Bindings {
    if (!this.tags.exist) return NO_BINDINGS;
    const bindings = new Map(hint?.bindings);
    const seen = new Set<Syntax>();
    const basesOf = (owner: Syntax): Syntax[] =>
      (owner.heritageClauses ?? []).flatMap(({ types = [] }) => types);
    const waiting = [
      ...(hint ? [hint, ...hint.bindings.values()] : []),
      ...owners.flatMap(basesOf).map((node) => ({ node, bindings: NO_BINDINGS })),
    ];
    const written = new Set<Syntax>();
    for (const start of waiting) {
      const found = seen.has(start.node) ? undefined : this.settle(start);
      seen.add(start.node);
      if (!found || isTag(found)) continue;
      // `Partial<Box<Id>>` and `Box<Id> & Other` have the members of `Box<Id>`.
      waiting.push(
        ...found.bindings.values(),
        ...(found.node.types ?? []).map((node) => ({ ...found, node })),
      );
      for (const [parameter, value] of found.bindings)
        if (!bindings.has(parameter)) bindings.set(parameter, value);
      for (const target of this.targetsOf(found.node)) {
        const own = bind(target, found);
        if (!written.has(target)) for (const [parameter, value] of own) bindings.set(parameter, value);
        written.add(target);
        waiting.push(...basesOf(target).map((node) => ({ node, bindings: own })));
      }
    }
    return bindings;
  }

  private step(hint: Hint): Hint | Tag | undefined {
    const { node, bindings } = hint;
    const { program } = this;
    const isReadonly = program.isSyntax(node, "TypeOperator") && sourceTextOf(node).startsWith("readonly");
    if (
      isReadonly ||
      program.isSyntax(node, "ParenthesizedType", "NamedTupleMember", "OptionalType", "RestType")
    ) {
      return hintAt(node.type, bindings);
    }
    const [target] = this.targetsOf(node);
    if (program.isSyntax(node, "IndexedAccessType")) {
      const object = { node: node.objectType!, bindings };
      if (target) return this.tags.on(target) ?? hintAt(target.type, this.bindingsFor(object, []));
      const isItem = program.isType(program.checker.getTypeFromTypeNode(node.indexType!), "Number");
      return isItem ? this.argument(object, 0) : undefined;
    }
    if (!target) return undefined;
    if (program.isSyntax(target, "TypeParameter"))
      return bindings.get(target) ?? hintAt(target.constraint, bindings);
    if (!program.isSyntax(target, "TypeAliasDeclaration")) return undefined;
    return this.tags.on(target) ?? hintAt(target.type, bind(target, hint));
  }

  private leadsToTag(declaration: Syntax): boolean {
    let answer = this.aliasesWithTags.get(declaration);
    if (answer === undefined) {
      this.aliasesWithTags.set(declaration, false);
      const written = hintAt(declaration.type ?? declaration.constraint, NO_BINDINGS);
      answer = this.tags.on(declaration) !== undefined || this.fingerprint(written) !== "";
      this.aliasesWithTags.set(declaration, answer);
    }
    return answer;
  }

  /** The declarations that a reference names, or those of the property that `T["key"]` names. */
  private targetsOf(node: Syntax): readonly Syntax[] {
    let targets = this.targets.get(node);
    if (!targets) this.targets.set(node, (targets = this.lookUp(node)));
    return targets;
  }

  private lookUp(node: Syntax): readonly Syntax[] {
    const { program } = this;
    const { checker } = program;
    if (program.isSyntax(node, "IndexedAccessType")) {
      const index = checker.getTypeFromTypeNode(node.indexType!);
      if (!program.isType(index, "StringLiteral")) return [];
      const object = checker.getApparentType(checker.getTypeFromTypeNode(node.objectType!));
      const property = checker.getPropertyOfType(object, String(program.literalOf(index)));
      return property && !program.isType(object, "Union") ? program.declarationsOf(property) : [];
    }
    if (!program.isSyntax(node, "TypeReference", "ImportType", "ExpressionWithTypeArguments")) return [];
    const name = node.typeName ?? node.qualifier ?? node.expression;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && resolved(program, found);
    // The interfaces of the standard library are known without their declarations.
    if (!symbol || (program.isNamed(symbol, "Interface") && program.isStandard(symbol))) return [];
    return program
      .declarationsOf(symbol)
      .filter((declaration) => !program.isSyntax(declaration, "VariableDeclaration"));
  }
}

/** The type parameters of `declaration`, each with what `reference` writes for it. */
function bind(declaration: Syntax, { node, bindings }: Hint): Bindings {
  const written = node.typeArguments ?? [];
  return new Map(
    (declaration.typeParameters ?? [])
      .slice(0, written.length)
      .map((parameter, index) => [parameter, { node: written[index]!, bindings }]),
  );
}
