// To the compiler, `type Id = string` is just `string`. So the way to the tag on `Id` leads through the syntax.
import type { Named, Program, Type } from "../compiler/api";
import { membersOf, resolved } from "../compiler/kinds";
import { descendantsOf, originOf, sourceTextOf, type Syntax, type SyntaxKind } from "../compiler/syntax";
import type { Tag } from "./attach";
import { aliasAt, type Fate, fateOf, fateUnder, mappedOver } from "./mappings";
import type { Tags } from "./registry";

/** What was written for each type parameter, by its declaration. */
export type Bindings = ReadonlyMap<Syntax, Annotation>;

/** How a type was written. */
export interface Annotation {
  node: Syntax;
  bindings: Bindings;
}

export const NO_BINDINGS: Bindings = new Map();

/** Only an alias that is an error goes on for ever. */
const MAX_STEPS = 100;

/** In a fingerprint, this marks the tags that a type has taken out of a signature. */
const FROM_SIGNATURE = "=>";

/** The syntax around a type that leaves its tags as they are. */
const WRAPPERS: SyntaxKind[] = [
  "JSDocNonNullableType",
  "JSDocNullableType",
  "JSDocOptionalType",
  "NamedTupleMember",
  "OptionalType",
  "ParenthesizedType",
  "RestType",
];

export const annotationAt = (node: Syntax | undefined, bindings: Bindings): Annotation | undefined =>
  node && { node, bindings };

/** A tag that a type leads to, with the type that is written under it. */
export type Reached = Tag & { under: Annotation | undefined };

export const isTag = (found: Annotation | Reached | undefined): found is Reached =>
  found !== undefined && "text" in found;

/** Whether a type has members of its own. The search for those of a generic one can overflow the compiler's stack. */
const isSettled = (program: Program, type: Type): boolean =>
  program.isType(type, "Union", "Intersection")
    ? program.partsOf(type).every((part) => isSettled(program, part))
    : program.isType(type, "Object");

export class Annotations {
  private readonly targets = new Map<Syntax, readonly Syntax[]>();
  private readonly aliasesWithTags = new Map<Syntax, boolean>();
  private readonly aliasesThatInfer = new Map<Syntax, boolean>();
  private readonly prints = new WeakMap<Annotation, string>();
  private readonly entered = new Set<Syntax>();

  constructor(
    private readonly program: Program,
    private readonly tags: Tags,
  ) {}

  /** Says which tags a type mentions and where, or is empty. Equal types with equal prints have the same spec. */
  fingerprint(annotation: Annotation | undefined): string {
    if (!annotation || !this.tags.exist) return "";
    // Each member of a union asks for the print of the whole. One that is made inside a declaration may be partial.
    const print = this.prints.get(annotation) ?? this.newFingerprint(annotation);
    if (this.entered.size === 0) this.prints.set(annotation, print);
    return print;
  }

  private newFingerprint(annotation: Annotation): string {
    const { node, bindings } = annotation;
    const { program } = this;
    if (program.isSyntax(node, "FunctionType", "ConstructorType", "MethodSignature")) return "";
    // Its members are read by their own declarations.
    if (program.isSyntax(node, "TypeLiteral") && bindings.size === 0) return "";

    const [target] = this.targetsOf(node);
    const bound = target && bindings.get(target);
    if (bound) return this.fingerprint(bound);
    const prints = [target && this.leadsToTag(target) ? originOf(target) : ""];
    prints.push(...this.printsOfKeys(annotation), ...this.printsOfSignatures(annotation, target));
    node.forEachChild((child) => void prints.push(this.fingerprint({ node: child, bindings })));
    return prints.some(Boolean) ? `(${prints.join()})` : "";
  }

  /** Whether a declaration has a tag, or a type that mentions one. */
  hasTag(declaration: Syntax, bindings: Bindings): boolean {
    return this.printOf(declaration, bindings) !== "";
  }

  /** Whether a type is what `ReturnType` or its like takes out of a signature with a tag. */
  isFromSignature(annotation: Annotation): boolean {
    const found = this.settle(annotation);
    const isCondition = !isTag(found) && this.program.isSyntax(found.node, "ConditionalType");
    return isCondition && this.fingerprint(annotation).includes(FROM_SIGNATURE);
  }

  /** The same as `settle` for a collection, whose items `Readonly` and its like leave as they are. */
  settleList(start: Annotation): Annotation | Reached {
    const annotation = this.settle(start);
    if (isTag(annotation)) return annotation;
    const source = mappedOver(annotation.node);
    const isKept = source && !annotation.node.nameType && fateUnder(this.program, annotation.node) === "kept";
    const [parameter] = isKept ? this.targetsOf(source) : [];
    const bound = parameter && annotation.bindings.get(parameter);
    return bound ? this.settleList(bound) : annotation;
  }

  /** Follows aliases and type parameters, to a tag or to the syntax that makes the type. */
  settle(start: Annotation): Annotation | Reached {
    let annotation = start;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const next = this.step(annotation);
      if (!next || isTag(next)) return next ?? annotation;
      annotation = next;
    }
    return annotation;
  }

  /** Whether a type is written as `Gone | null` or its like, which to TypeScript 5.4 is an ordinary `any`. */
  joinsUnresolved(start: Annotation | undefined, open: readonly Syntax[] = []): boolean {
    const annotation = start && this.settle(start);
    if (!annotation || isTag(annotation) || open.includes(annotation.node)) return false;
    return (annotation.node.types ?? [])
      .map((node) => ({ ...annotation, node }))
      .some(
        (part) =>
          this.program.isUnresolved(this.typeOf(part)) ||
          this.joinsUnresolved(part, [...open, annotation.node]),
      );
  }

  typeOf(annotation: Annotation): Type {
    const [target] = this.targetsOf(annotation.node);
    const bound = target && annotation.bindings.get(target);
    return bound ? this.typeOf(bound) : this.program.checker.getTypeFromTypeNode(annotation.node);
  }

  /** The `T` of `T | null`. */
  withoutNullish(start: Annotation | undefined): Annotation | undefined {
    const annotation = start && this.settle(start);
    if (!annotation || isTag(annotation) || !this.program.isSyntax(annotation.node, "UnionType"))
      return start;
    const [only, another] = annotation.node.types!.filter(
      (node) => !/^(null|undefined)$/.test(sourceTextOf(node)),
    );
    return only && !another ? { ...annotation, node: only } : start;
  }

  /** The annotation for a type argument of a collection, which for an array may be written `T[]`. */
  argument(start: Annotation | undefined, index: number): Annotation | undefined {
    const annotation = start && this.settleList(start);
    if (!annotation || isTag(annotation)) return undefined;
    const item = this.program.isSyntax(annotation.node, "JSDocVariadicType")
      ? annotation.node.type
      : annotation.node.elementType;
    return annotationAt(item ?? annotation.node.typeArguments?.[index], annotation.bindings);
  }

  /** The type arguments that reach the members of an object type: from `annotation`, and from what `owners` extend. */
  bindingsFor(annotation: Annotation | undefined, owners: readonly Syntax[]): Bindings {
    if (!this.tags.exist) return NO_BINDINGS;
    const bindings = new Map(annotation?.bindings);
    const seen = new Set<Syntax>();
    const basesOf = (owner: Syntax): Syntax[] =>
      (owner.heritageClauses ?? []).flatMap(({ types = [] }) => types);
    const waiting = [
      ...(annotation ? [annotation, ...annotation.bindings.values()] : []),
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

  private step(annotation: Annotation): Annotation | Reached | undefined {
    const { node, bindings } = annotation;
    const { program } = this;
    const isReadonly = program.isSyntax(node, "TypeOperator") && sourceTextOf(node).startsWith("readonly");
    if (isReadonly || program.isSyntax(node, ...WRAPPERS)) return annotationAt(node.type, bindings);
    const [target] = this.targetsOf(node);
    if (program.isSyntax(node, "IndexedAccessType")) {
      const object = { node: node.objectType!, bindings };
      if (target && this.fateAt(node) !== "kept") return undefined;
      if (target) return this.enter(target, this.bindingsFor(object, []));
      const isItem = program.isType(program.checker.getTypeFromTypeNode(node.indexType!), "Number");
      return isItem ? this.argument(object, 0) : undefined;
    }
    if (!target) return undefined;
    if (program.isSyntax(target, "TypeParameter"))
      return bindings.get(target) ?? annotationAt(target.constraint, bindings);
    if (!program.isSyntax(target, "TypeAliasDeclaration")) return undefined;
    return this.enter(target, bind(target, annotation));
  }

  private enter(declaration: Syntax, bindings: Bindings): Annotation | Reached | undefined {
    const [tag, under] = [this.tags.on(declaration), annotationAt(declaration.type, bindings)];
    return tag ? { ...tag, under } : under;
  }

  private printOf(declaration: Syntax, bindings: Bindings): string {
    // A declaration may mention itself, as in `a: Parameters<typeof f>[1]`.
    if (!this.tags.exist || this.entered.has(declaration)) return "";
    if (this.tags.on(declaration)) return originOf(declaration);
    this.entered.add(declaration);
    const print = this.fingerprint(annotationAt(declaration.type, bindings));
    this.entered.delete(declaration);
    return print;
  }

  /** The tags of the properties that `User[K]` may stand for. */
  private printsOfKeys({ node }: Annotation): string[] {
    const { program } = this;
    const { checker } = program;
    if (!program.isSyntax(node, "IndexedAccessType")) return [];
    const index = checker.getTypeFromTypeNode(node.indexType!);
    if (program.isType(index, "StringLiteral", "Number", "NumberLiteral")) return [];
    const object = checker.getTypeFromTypeNode(node.objectType!);
    if (!isSettled(program, object)) return [];
    const keys = membersOf(program, checker.getBaseConstraintOfType(index) ?? index);
    const isKey = (name: string): boolean =>
      keys.some((key) => !program.isType(key, "StringLiteral") || program.literalOf(key) === name);
    return checker
      .getPropertiesOfType(object)
      .filter((property) => isKey(property.name) && !program.isStandard(property))
      .flatMap((property) => program.declarationsOf(property))
      .map((declaration) => this.printOf(declaration, NO_BINDINGS));
  }

  /** The tags in the signatures that an alias such as `Parameters` is given to take apart. */
  private printsOfSignatures({ node, bindings }: Annotation, target: Syntax | undefined): string[] {
    const { program } = this;
    if (!node.typeArguments || !target || !this.infers(target)) return [];
    const name = target.name?.text ?? "";
    return node.typeArguments
      .map((argument) => this.typeOf({ node: argument, bindings }))
      .filter((type) => isSettled(program, type))
      .flatMap((type) => [...program.signaturesOf(type, "call"), ...program.signaturesOf(type, "construct")])
      .flatMap((signature) => program.declarationOf(signature) ?? [])
      .flatMap((declaration) => [
        ...(/^(ReturnType|InstanceType)$/.test(name) ? [] : (declaration.parameters ?? [])),
        ...(/^(Constructor)?Parameters$/.test(name) ? [] : [declaration]),
      ])
      .map((declaration) => this.printOf(declaration, bindings))
      .map((print) => print && FROM_SIGNATURE + print);
  }

  /** Whether an alias has an `infer`, itself or in one that it uses. */
  private infers(alias: Syntax | undefined): boolean {
    const { program } = this;
    if (!alias?.typeParameters || !program.isSyntax(alias, "TypeAliasDeclaration")) return false;
    if (!this.aliasesThatInfer.has(alias)) {
      this.aliasesThatInfer.set(alias, false);
      const answer = descendantsOf(alias.type!).some(
        (node) => program.isSyntax(node, "InferType") || this.infers(aliasAt(program, node)),
      );
      this.aliasesThatInfer.set(alias, answer);
    }
    return this.aliasesThatInfer.get(alias)!;
  }

  /** What has become of the declared type of the property that `T["key"]` names. */
  private fateAt(node: Syntax): Fate {
    const found = this.propertyAt(node);
    return found ? fateOf(this.program, ...found) : "kept";
  }

  private propertyAt(node: Syntax): [owner: Type, property: Named] | undefined {
    const { program } = this;
    const { checker } = program;
    const index = checker.getTypeFromTypeNode(node.indexType!);
    if (!program.isType(index, "StringLiteral")) return undefined;
    const object = checker.getApparentType(checker.getTypeFromTypeNode(node.objectType!));
    const property = checker.getPropertyOfType(object, String(program.literalOf(index)));
    return property && !program.isType(object, "Union") ? [object, property] : undefined;
  }

  private leadsToTag(declaration: Syntax): boolean {
    let answer = this.aliasesWithTags.get(declaration);
    if (answer === undefined) {
      this.aliasesWithTags.set(declaration, false);
      const written = annotationAt(declaration.type ?? declaration.constraint, NO_BINDINGS);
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
      const found = this.propertyAt(node);
      const declarations = found ? program.declarationsOf(found[1]) : [];
      const isTagged = declarations.some((declaration) => this.hasTag(declaration, NO_BINDINGS));
      return isTagged && this.fateAt(node) === "replaced" ? [] : declarations;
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
function bind(declaration: Syntax, { node, bindings }: Annotation): Bindings {
  const written = node.typeArguments ?? [];
  return new Map(
    (declaration.typeParameters ?? [])
      .slice(0, written.length)
      .map((parameter, index) => [parameter, { node: written[index]!, bindings }]),
  );
}
