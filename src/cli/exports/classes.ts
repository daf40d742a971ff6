// The table of a class, and the specs of what a table cannot cover.
import type { Named, Program, Signature, Type } from "../compiler/api";
import {
  classesIn,
  classOf,
  hasModifier,
  isAmbient,
  isHidden,
  isInClass,
  isNullishType,
  membersOf,
  partsIn,
  symbolKeyOf,
} from "../compiler/kinds";
import { argumentTo, markOf, originOf, placeOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import type { Contract, Entry, Row } from "../model/entries";
import { compareTexts } from "../model/words";
import { counted, listed } from "../../errors/text/english";
import { declaresFunction } from "../tags/attach";
import type { Bindings } from "../tags/annotations";
import { noteLostBases } from "../types/objects";
import { siteAt } from "../types/context";
import {
  type Callee,
  type Context,
  readAssignment,
  readContract,
  readReturns,
  typeUnderGuard,
} from "./functions";
import type { PublicRow } from "./surface";

interface Class {
  name: string;
  /** Where notes point: the class, or the variable that holds what a mixin has made. */
  declaration: Syntax;
  /** The classes that its own members may come from. Of several mixins, any may have been the last. */
  declarations: readonly Syntax[];
  bindings: Bindings;
}

/** A property of the class or of its instances. */
interface Member {
  symbol: Named;
  declarations: readonly Syntax[];
  prefix: "" | "static ";
}

function noteAt({ reader }: Context, node: Syntax, subject: string, reason: string): void {
  reader.note(siteAt(node, subject, "", undefined), reason);
}

/** Whether the declarations of a method leave a function on the class. */
const exists = ({ reader: { program } }: Context, declarations: readonly Syntax[]): boolean =>
  declarations.some(
    (node) =>
      node.body ??
      (program.isSyntax(node, "MethodSignature")
        ? !markOf(node)
        : !hasModifier(program, node, "AbstractKeyword") &&
          (hasModifier(program, node, "AccessorKeyword") || (isAmbient(program, node) && !markOf(node)))),
  );

/** A declaration file shows a private method as it does a private field, and an optional one need not exist. */
function mayBeMethod(program: Program, node: Syntax): boolean {
  if (!node.getSourceFile().isDeclarationFile || program.isSyntax(node.name, "ComputedPropertyName"))
    return false;
  if (program.isSyntax(node, "MethodDeclaration")) return markOf(node) !== undefined;
  const isBare = program.isSyntax(node, "PropertyDeclaration") && !node.type;
  return (
    isBare &&
    hasModifier(program, node, "PrivateKeyword") &&
    !hasModifier(program, node, "AccessorKeyword", "ReadonlyKeyword")
  );
}

function signaturesOfMember({ reader: { program } }: Context, member: Type): Signature[] {
  return membersOf(program, member)
    .filter((type) => !isNullishType(program, type))
    .flatMap((type) => program.signaturesOf(type, "call"));
}

function accessorRows(context: Context, { symbol, declarations, prefix }: Member, callee: Callee): Row[] {
  const { program, tags } = context.reader;
  return declarations.flatMap((declaration): Row[] => {
    if (isHidden(program, declaration) || !exists(context, [declaration])) return [];
    const own = { ...callee, declaration };
    const getter = (): Contract | undefined => {
      const returns = context.returns && readReturns(context, [[program.typeOf(symbol), declaration]], own);
      if (!returns) return undefined;
      return {
        signatures: [],
        returns,
        description: context.reader.describe(declaration),
        name: undefined,
        hasDefaults: false,
      };
    };
    const row = (half: "get" | "set", read: () => Contract | undefined): Row[] => {
      const contract = tags.optsOut(declaration) ? false : read();
      return contract === undefined ? [] : [{ key: `${prefix}${half} ${symbol.name}`, contract }];
    };
    if (hasModifier(program, declaration, "AccessorKeyword"))
      return [...row("get", getter), ...row("set", () => readAssignment(context, symbol, own))];
    if (!program.isSyntax(declaration, "SetAccessor")) return row("get", getter);
    return row("set", () =>
      readContract(context, [program.checker.getSignatureFromDeclaration(declaration)], own, false),
    );
  });
}

function rowsOf(context: Context, owner: Class, member: Member): Row[] {
  const { program, tags } = context.reader;
  const { symbol, declarations, prefix } = member;
  const declaration = declarations[0]!;
  const callee = { name: `${owner.name}.${symbol.name}`, declaration, bindings: owner.bindings };
  const isInherited = !declarations.some(({ parent }) => owner.declarations.includes(parent));
  if (program.isSyntax(declaration.name, "PrivateIdentifier")) return [];
  if (mayBeMethod(program, declaration))
    return isInherited ? [] : [{ key: prefix + symbol.name, contract: false }];
  if (!exists(context, declarations)) return [];

  if (symbolKeyOf(symbol) !== undefined) {
    const isWorthGuarding =
      !isInherited && declaration.parameters?.length !== 0 && !isHidden(program, declaration);
    const subject = `${owner.name}${sourceTextOf(declaration.name!)}`;
    if (isWorthGuarding && !tags.optsOut(declaration))
      context.surface.unspecified.push({ name: subject, declaration, reason: "has a symbol for its key" });
    return [];
  }
  if (!program.isSyntax(declaration, "MethodDeclaration", "MethodSignature"))
    return accessorRows(context, member, callee);

  const key = prefix + symbol.name;
  if (isHidden(program, declaration) || declarations.some((node) => tags.optsOut(node))) {
    return isInherited ? [] : [{ key, contract: false }];
  }
  return [
    { key, contract: readContract(context, signaturesOfMember(context, program.typeOf(symbol)), callee) },
  ];
}

function fieldEntries(context: Context, owner: Class, { symbol, declarations, prefix }: Member): Entry[] {
  const { program, tags } = context.reader;
  const declaration = declarations[0]!;
  if (!declaresFunction(program, declaration) || !declaration.initializer) return [];
  if (isHidden(program, declaration) || tags.optsOut(declaration)) return [];
  if (hasModifier(program, declaration, "AccessorKeyword")) return [];
  const type = typeUnderGuard(program, symbol);
  const signatures = signaturesOfMember(context, type);
  const isMade = program.isSyntax(
    argumentTo("guard", declaration.initializer) ?? declaration.initializer,
    "CallExpression",
  );
  if (isMade && signatures.length === 0) return [];

  const isOwn = owner.declarations.includes(declaration.parent);
  if (!isOwn || signatures.length === 0 || symbolKeyOf(symbol) !== undefined) {
    const reason = isOwn
      ? "is a function in a field, and has no spec"
      : "is a field of a base class that no input exports";
    const name = `${owner.name}.${sourceTextOf(declaration.name!)}`;
    context.surface.unspecified.push({ name, declaration, reason });
    return [];
  }
  const callee = { name: `${owner.name}.${symbol.name}`, declaration };
  const contract = readContract(context, signatures, callee);
  const name = `${owner.name}_${prefix.replace(" ", "_")}${symbol.name}`;
  const entry: Entry = { name, place: placeOf(declaration), content: { kind: "byHand", contract } };
  context.surface.functions.push({ ...callee, type, entry, contract });
  return [entry];
}

function constructorEntries(context: Context, owner: Class, statics: Type): Entry[] {
  const { program, tags } = context.reader;
  const declarations = (owner.declaration.members ?? []).filter((node) =>
    program.isSyntax(node, "Constructor"),
  );
  const [declaration] = declarations;
  const takesArguments = declarations.some((node) => node.parameters!.length > 0);
  if (
    !declaration ||
    !takesArguments ||
    declarations.some((node) => tags.optsOut(node) || isHidden(program, node))
  )
    return [];
  const callee = { name: `${owner.name}.constructor`, declaration };
  // With no description it is a plain list, which `@args(...list)` takes.
  const contract = {
    ...readContract(context, program.signaturesOf(statics, "construct"), callee, false),
    description: undefined,
  };
  return [
    { name: `${owner.name}_constructor`, place: placeOf(declaration), content: { kind: "byHand", contract } },
  ];
}

/** The members that classes declare, those of the class itself first. What a package's class adds is only counted. */
function membersOfClass(context: Context, owner: Class, sides: [Member["prefix"], Type][]): Member[] {
  const { reader } = context;
  const { program } = reader;
  const isMixed = !owner.declaration.members;
  let fromPackages = 0;
  const promised: string[] = [];
  const members = sides.flatMap(([prefix, type]) =>
    program.checker.getPropertiesOfType(type).flatMap((symbol): Member[] => {
      if (program.isStandard(symbol)) return [];
      const all = program.declarationsOf(symbol);
      // A mixin with a return type shows its methods only as those of an interface.
      const signatures = all.filter((node) => program.isSyntax(node, "MethodSignature"));
      const declarations = [
        ...all.filter((node) => isInClass(program, node)),
        ...(isMixed ? signatures : []),
      ];
      const [first] = declarations;
      if (!first && signatures.some((node) => reader.isOwn(node.getSourceFile().fileName)))
        promised.push(symbolKeyOf(symbol) ?? symbol.name);
      if (!first) return [];
      if (reader.isOwn(first.getSourceFile().fileName)) return [{ symbol, declarations, prefix }];
      if (program.isSyntax(first, "MethodDeclaration", "MethodSignature") && !isHidden(program, first))
        fromPackages++;
      return [];
    }),
  );
  if (promised.length > 0) {
    const reason = `has no rows for what only an interface declares: ${listed(promised.sort(), 3)}`;
    noteAt(context, owner.declaration, owner.name, reason);
  }
  if (fromPackages > 0) {
    const reason = `has no rows for ${counted(fromPackages, "method")} that it inherits from a package`;
    noteAt(context, owner.declaration, owner.name, reason);
  }
  const rankOf = ({ declarations: [first] }: Member): string =>
    `${Number(first!.parent !== owner.declaration)}${originOf(first!)}`;
  return members.sort((a, b) => compareTexts(rankOf(a), rankOf(b)));
}

/** A method under a key that the compiler cannot work out is in no list of properties. */
function methodsWithComputedKeys(
  { reader: { program } }: Context,
  owner: Class,
  members: readonly Member[],
): Syntax[] {
  const known = new Set(members.flatMap(({ declarations }) => declarations));
  return owner.declarations
    .flatMap(({ members }) => [...members!])
    .filter(
      (node) =>
        program.isSyntax(node, "MethodDeclaration") &&
        program.isSyntax(node.name, "ComputedPropertyName") &&
        !known.has(node),
    );
}

/** The entries of the class that `statics` is the type of, if the project has a part in it. `at` exports it. */
export function classEntries(context: Context, statics: Type, name: string, at: Syntax): Entry[] {
  const { reader } = context;
  const { program, annotations } = reader;
  const parts = partsIn(program, statics);
  const declarations = parts.flatMap((part) => classOf(program, part));
  const [signature] = program.signaturesOf(statics, "construct");
  const instance = signature
    ? program.checker.getReturnTypeOfSignature(signature)
    : program.checker.getDeclaredTypeOfSymbol(program.symbolOf(statics)!);
  const isOwn = (node: Syntax): boolean => reader.isOwn(node.getSourceFile().fileName);
  if (![...declarations, ...classesIn(program, instance)].some(isOwn)) return [];

  const declaration = (parts.length === 1 ? declarations[0] : undefined) ?? at;
  const owner = {
    name,
    declaration,
    declarations,
    bindings: annotations.bindingsFor(undefined, declarations),
  };
  const members = membersOfClass(context, owner, [
    ["", instance],
    ["static ", statics],
  ]);
  const computed = methodsWithComputedKeys(context, owner, members);
  for (const node of computed.filter((node) => !isHidden(program, node) && !reader.tags.optsOut(node))) {
    const reason =
      "has a key that is known only at run time. Unless that is a symbol, add a row for it or a decorator";
    context.surface.unspecified.push({ name: name + sourceTextOf(node.name!), declaration: node, reason });
  }
  noteLostBases(reader, declarations, siteAt(declaration, name, name, undefined), name);

  const isField = ({ declarations }: Member): boolean =>
    program.isSyntax(declarations[0], "PropertyDeclaration");
  const methods = members.filter((member) => {
    const first = member.declarations[0]!;
    return !isField(member) || hasModifier(program, first, "AccessorKeyword") || mayBeMethod(program, first);
  });
  program.prefetchTypes(
    methods.filter(({ declarations }) => !isHidden(program, declarations[0]!)).map((member) => member.symbol),
  );
  const rows = methods.flatMap((member) =>
    rowsOf(context, owner, member).map((row): PublicRow => {
      const { symbol, declarations } = member;
      const half = /^(?:static )?get /.test(row.key) ? "GetAccessor" : "SetAccessor";
      const written =
        declarations.find((node) => program.isSyntax(node, half)) ??
        declarations.find(({ body }) => body) ??
        declarations[0]!;
      return { ...row, member: { name: `${name}.${symbol.name}`, declaration: written } };
    }),
  );
  const entry: Entry = { name, place: placeOf(declaration), content: { kind: "class", rows } };
  context.surface.classes.push({ entry, declaration, exported: at, rows, computed });
  return [
    entry,
    ...constructorEntries(context, owner, statics),
    ...members.filter(isField).flatMap((member) => fieldEntries(context, owner, member)),
  ];
}
