// The table of a class, and the specs of what a table cannot cover.
import type { Named, Type } from "../compiler/api";
import { hasModifier, isHidden, isInClass, isNullishType, membersOf, symbolKeyOf } from "../compiler/kinds";
import { markOf, originOf, placeOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import type { Entry, Row } from "../model/entries";
import { compareTexts } from "../model/words";
import { counted } from "../../text/english";
import { declaresFunction } from "../tags/attach";
import type { Bindings } from "../tags/hints";
import { noteLostBases } from "../types/objects";
import { siteAt } from "../types/context";
import { type Callee, type Context, readContract, readReturns } from "./functions";

interface Class {
  name: string;
  declaration: Syntax;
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
function exists({ reader: { program } }: Context, declarations: readonly Syntax[]): boolean {
  const isAmbient = (node: Syntax): boolean =>
    node.getSourceFile().isDeclarationFile || hasModifier(program, node.parent, "DeclareKeyword");
  return declarations.some(
    (node) =>
      node.body ?? (isAmbient(node) && !markOf(node) && !hasModifier(program, node, "AbstractKeyword")),
  );
}

function signaturesOfMember(
  { reader: { program } }: Context,
  symbol: Named,
): ReturnType<typeof program.signaturesOf> {
  return membersOf(program, program.typeOf(symbol))
    .filter((type) => !isNullishType(program, type))
    .flatMap((type) => program.signaturesOf(type, "call"));
}

function accessorRows(context: Context, { symbol, declarations, prefix }: Member, callee: Callee): Row[] {
  const { program, tags } = context.reader;
  return declarations.flatMap((declaration): Row[] => {
    const isSetter = program.isSyntax(declaration, "SetAccessor");
    const key = `${prefix}${isSetter ? "set" : "get"} ${symbol.name}`;
    if (isHidden(program, declaration) || !exists(context, [declaration])) return [];
    if (tags.optsOut(declaration)) return [{ key, contract: false }];
    const own = { ...callee, declaration };
    if (isSetter) {
      return [
        {
          key,
          contract: readContract(
            context,
            [program.checker.getSignatureFromDeclaration(declaration)],
            own,
            false,
          ),
        },
      ];
    }
    const returns = context.returns && readReturns(context, [[program.typeOf(symbol), declaration]], own);
    return returns
      ? [
          {
            key,
            contract: {
              signatures: [],
              returns,
              description: context.reader.describe(declaration),
              name: undefined,
            },
          },
        ]
      : [];
  });
}

function rowsOf(context: Context, owner: Class, member: Member): Row[] {
  const { program, tags } = context.reader;
  const { symbol, declarations, prefix } = member;
  const declaration = declarations[0]!;
  const callee = { name: `${owner.name}.${symbol.name}`, declaration, bindings: owner.bindings };
  const isInherited = declaration.parent !== owner.declaration;
  if (program.isSyntax(declaration.name, "PrivateIdentifier") || !exists(context, declarations)) return [];

  if (symbolKeyOf(symbol) !== undefined) {
    const isWorthGuarding =
      !isInherited && declaration.parameters!.length > 0 && !isHidden(program, declaration);
    const subject = `${owner.name}${sourceTextOf(declaration.name!)}`;
    if (isWorthGuarding) noteAt(context, declaration, subject, "is not guarded: its key is a symbol");
    return [];
  }
  if (!program.isSyntax(declaration, "MethodDeclaration")) return accessorRows(context, member, callee);

  const key = prefix + symbol.name;
  if (isHidden(program, declaration) || declarations.some((node) => tags.optsOut(node))) {
    return isInherited ? [] : [{ key, contract: false }];
  }
  return [{ key, contract: readContract(context, signaturesOfMember(context, symbol), callee) }];
}

function fieldEntries(context: Context, owner: Class, { symbol, declarations, prefix }: Member): Entry[] {
  const { program, tags } = context.reader;
  const declaration = declarations[0]!;
  const isOwnFunction = declaration.parent === owner.declaration && declaresFunction(program, declaration);
  if (!isOwnFunction || isHidden(program, declaration) || tags.optsOut(declaration)) return [];
  const signatures = signaturesOfMember(context, symbol);
  const callee = { name: `${owner.name}.${symbol.name}`, declaration };
  if (signatures.length === 0 || symbolKeyOf(symbol) !== undefined) {
    noteAt(
      context,
      declaration,
      `${owner.name}.${sourceTextOf(declaration.name!)}`,
      "is a function in a field, and has no spec",
    );
    return [];
  }
  const name = `${owner.name}_${prefix.replace(" ", "_")}${symbol.name}`;
  const content = { kind: "byHand", contract: readContract(context, signatures, callee) } as const;
  return [{ name, place: placeOf(declaration), content }];
}

function constructorEntries(context: Context, owner: Class, statics: Type): Entry[] {
  const { program, tags } = context.reader;
  const declarations = owner.declaration.members!.filter((node) => program.isSyntax(node, "Constructor"));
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
  let fromPackages = 0;
  const members = sides.flatMap(([prefix, type]) =>
    program.checker.getPropertiesOfType(type).flatMap((symbol): Member[] => {
      if (program.isStandard(symbol)) return [];
      const declarations = program.declarationsOf(symbol).filter((node) => isInClass(program, node));
      const [first] = declarations;
      if (!first) return [];
      if (reader.isOwn(first.getSourceFile().fileName)) return [{ symbol, declarations, prefix }];
      if (program.isSyntax(first, "MethodDeclaration") && !isHidden(program, first)) fromPackages++;
      return [];
    }),
  );
  if (fromPackages > 0) {
    const reason = `has no rows for ${counted(fromPackages, "method")} that it inherits from a package`;
    noteAt(context, owner.declaration, owner.name, reason);
  }
  const rankOf = ({ declarations: [first] }: Member): string =>
    `${Number(first!.parent !== owner.declaration)}${originOf(first!)}`;
  return members.sort((a, b) => compareTexts(rankOf(a), rankOf(b)));
}

/** A method under a key that the compiler cannot work out is in no list of properties. */
function noteComputedKeys(context: Context, owner: Class, members: readonly Member[]): void {
  const { program } = context.reader;
  const known = new Set(members.flatMap(({ declarations }) => declarations));
  for (const node of owner.declaration.members!) {
    if (
      !program.isSyntax(node, "MethodDeclaration") ||
      !program.isSyntax(node.name, "ComputedPropertyName") ||
      known.has(node)
    )
      continue;
    noteAt(
      context,
      node,
      owner.name + sourceTextOf(node.name!),
      "has a key that is known only at run time. Unless that is a symbol, add a row for it or a decorator",
    );
  }
}

export function classEntries(context: Context, symbol: Named, name: string): Entry[] {
  const { program, hints } = context.reader;
  const declaration = program
    .declarationsOf(symbol)
    .find((node) => program.isSyntax(node, "ClassDeclaration", "ClassExpression"))!;
  const owner = { name, declaration, bindings: hints.bindingsFor(undefined, [declaration]) };
  const statics = program.typeOf(symbol);
  const members = membersOfClass(context, owner, [
    ["", program.checker.getDeclaredTypeOfSymbol(symbol)],
    ["static ", statics],
  ]);
  noteComputedKeys(context, owner, members);
  noteLostBases(context.reader, [declaration], siteAt(declaration, name, name, undefined), name);

  const isField = ({ declarations }: Member): boolean =>
    program.isSyntax(declarations[0], "PropertyDeclaration");
  const methods = members.filter((member) => !isField(member));
  program.prefetchTypes(
    methods.filter(({ declarations }) => !isHidden(program, declarations[0]!)).map((member) => member.symbol),
  );
  return [
    {
      name,
      place: placeOf(declaration),
      content: { kind: "class", rows: methods.flatMap((member) => rowsOf(context, owner, member)) },
    },
    ...constructorEntries(context, owner, statics),
    ...members.filter(isField).flatMap((member) => fieldEntries(context, owner, member)),
  ];
}
