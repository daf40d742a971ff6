// What a file exports, as entries of the generated module.
import type { Named, Program, Type } from "../compiler/api";
import {
  classesIn,
  classOf,
  isAmbient,
  isInClass,
  isNullishType,
  membersOf,
  moduleAssignmentIn,
  partsIn,
  resolved,
  symbolKeyOf,
} from "../compiler/kinds";
import {
  argumentTo,
  isInJavaScript,
  originOf,
  placeOf,
  type SourceFile,
  type Syntax,
  valueOf,
} from "../compiler/syntax";
import type { Contract, Declared, Entry } from "../model/entries";
import { described } from "../model/forms";
import { realPath } from "../paths";
import { compareTexts, stemOf } from "../model/words";
import { annotationAt, NO_BINDINGS } from "../tags/annotations";
import { type Site, siteAt } from "../types/context";
import { readDeclared } from "../types/tagged";
import { classEntries } from "./classes";
import { type Context, readContract, typeUnderGuard } from "./functions";
import type { Member, PublicRow } from "./surface";

export interface Collection extends Context {
  /** The generated module, whose own exports must not feed back into it. */
  isOutput: (file: string) => boolean;
  /** Marks a declaration as collected under a name. It returns false if it has been, through another file. */
  claim: (declaration: Syntax, name: string) => boolean;
  /** A function has one contract, which its own spec and the table of its module share. */
  contracts: Map<Named, Contract>;
}

const firstOrigin = (program: Program, symbol: Named): string =>
  program.declarationsOf(symbol).map(originOf)[0] ?? "";

const inSourceOrder = (program: Program, symbols: readonly Named[]): Named[] =>
  symbols
    .map((symbol) => ({ symbol, origin: firstOrigin(program, symbol) }))
    .sort((a, b) => compareTexts(a.origin, b.origin) || compareTexts(a.symbol.name, b.symbol.name))
    .map(({ symbol }) => symbol);

const isFunction = (program: Program, type: Type): boolean => program.signaturesOf(type, "call").length > 0;
/** What can be called too, as `Date` can, counts only if a class has a part in it. */
const isClass = (program: Program, type: Type): boolean =>
  partsIn(program, type).some(
    (part) => classOf(program, part).length > 0 && !program.isObject(part, "Class", "Reference"),
  ) ||
  (program.signaturesOf(type, "construct").length > 0 && !isFunction(program, type));

/** The type of a function, without the `undefined` of an optional one. */
function calleeIn(program: Program, symbol: Named): Type {
  const type = typeUnderGuard(program, symbol);
  const present = membersOf(program, type).filter((member) => !isNullishType(program, member));
  return present.length === 1 ? present[0]! : type;
}

/** The contract of a function that is exported or stands in an object. */
function contractOf(context: Collection, symbol: Named, name: string, fallback: Syntax): Contract | false {
  const { program, tags } = context.reader;
  const declarations = program.declarationsOf(symbol);
  if (declarations.some((node) => tags.optsOut(node))) return false;
  const own = declarations.find((node) => context.reader.isOwn(node.getSourceFile().fileName));
  const contract =
    context.contracts.get(symbol) ??
    readContract(context, program.signaturesOf(calleeIn(program, symbol), "call"), {
      name,
      declaration: own ?? fallback,
    });
  context.contracts.set(symbol, contract);
  return contract;
}

/** Whether a source file only says `declare`, and so exports no such value. A .d.ts file describes one that does. */
function isOnlyDeclared(program: Program, symbol: Named): boolean {
  const values = program
    .declarationsOf(symbol)
    .filter((node) =>
      program.isSyntax(node, "FunctionDeclaration", "ClassDeclaration", "VariableDeclaration"),
    );
  return (
    values.length > 0 &&
    values.every((node) => !node.getSourceFile().isDeclarationFile && isAmbient(program, node))
  );
}

/** Whether a function may have this type, as it may `any`, `Function` and `object`. */
const admitsFunctions = (program: Program, given: Type): boolean =>
  membersOf(program, given).some((type) => {
    if (program.isType(type, "Any", "Unknown", "NonPrimitive")) return true;
    if (!program.isType(type, "Object", "Intersection")) return false;
    const symbol = program.symbolOf(type);
    const isGeneral =
      symbol && program.isStandard(symbol) && /^(Object|(Callable|Newable)?Function)$/.test(symbol.name);
    return isGeneral || isFunction(program, type) || isClass(program, type);
  });

/** The type of what a variable or a property is set to, before any cast. */
function initialTypeOf(program: Program, symbol: Named): Type | undefined {
  let value = program
    .declarationsOf(symbol)
    .map((node) => node.initializer ?? node.expression)
    .find(Boolean);
  while (program.isSyntax(value, "AsExpression", "ParenthesizedExpression")) value = value!.expression;
  return value && program.checker.getTypeAtLocation(value);
}

/** Whether a value that has no signature of its own may be a function. One that seems to be is noted. */
function mayBeFunction({ reader }: Context, symbol: Named, site: Site): boolean {
  const { program } = reader;
  const isAdmitted = admitsFunctions(program, program.typeOf(symbol));
  const initial = initialTypeOf(program, symbol);
  const isCallable = initial !== undefined && (isFunction(program, initial) || isClass(program, initial));
  if (isCallable || (isAdmitted && (!initial || admitsFunctions(program, initial))))
    reader.note(site, "may be a function, and is not guarded, since its type does not say so");
  return isAdmitted || isCallable;
}

/** A row for each function of an object or a namespace. `guardAll` wants one for each class too. */
function rowsOf(context: Collection, type: Type, name: string, declaration: Syntax): PublicRow[] {
  const { program } = context.reader;
  const literal = objectLiteralIn(program, declaration.initializer);
  const isLeftOut = ({ name }: Named): boolean =>
    literal !== undefined &&
    !program.checker.getPropertyOfType(program.checker.getTypeAtLocation(literal), name);
  // An optional function is there if the literal has written it.
  const isWritten = (symbol: Named): boolean =>
    program.isNamed(symbol, "Optional") &&
    !!literal?.properties!.some((node) => node.name?.text === symbol.name && (node.initializer ?? node).body);
  const properties = program.checker.getPropertiesOfType(type).filter(
    (symbol) =>
      symbolKeyOf(symbol) === undefined &&
      !(program.isNamed(symbol, "Optional") && isLeftOut(symbol)) &&
      // What `export type *` passes on is listed, but cannot be looked up.
      program.checker.getPropertyOfType(type, symbol.name) !== undefined,
  );
  return inSourceOrder(program, properties).flatMap((property): PublicRow[] => {
    const key = property.name;
    const symbol = resolved(program, property);
    const value = isWritten(property) ? calleeIn(program, symbol) : typeUnderGuard(program, symbol);
    if (context.isOutput(program.fileOf(symbol) ?? "") || isOnlyDeclared(program, symbol)) return [];
    const subject = program.isSyntax(declaration, "SourceFile") ? key : `${name}.${key}`;
    if (isClass(program, value)) return [{ key, contract: false }];
    const isOwn = !program.isStandard(symbol) && context.reader.isOwn(program.fileOf(symbol) ?? "");
    const [at = declaration] = isOwn ? program.declarationsOf(symbol) : [];
    if (isFunction(program, value) && (!program.isNamed(symbol, "Optional") || isWritten(property))) {
      const contract = contractOf(context, symbol, subject, declaration);
      return [{ key, contract, member: { name: subject, declaration: at, type: value } }];
    }
    const site = siteAt(at, subject, "", undefined);
    return mayBeFunction(context, symbol, site) ? [{ key, contract: false }] : [];
  });
}

function tableEntries(context: Collection, type: Type, name: string, declaration: Syntax): Entry[] {
  const rows = rowsOf(context, type, name, declaration);
  if (!rows.some((row) => row.contract)) return [];
  const entry: Entry = { name, place: placeOf(declaration), content: { kind: "object", rows } };
  context.surface.objects.push({ entry, declaration, rows });
  return [entry];
}

function functionEntry(
  context: Context,
  name: string,
  contract: Contract,
  source: Omit<Member, "name">,
): Entry {
  const entry: Entry = { name, place: placeOf(source.declaration), content: { kind: "function", contract } };
  context.surface.functions.push({ ...source, name, entry, contract });
  return entry;
}

/** The object literal that a variable is set to, as in `= { ... } as const` and `= Object.freeze({ ... })`. */
function objectLiteralIn(program: Program, node: Syntax | undefined): Syntax | undefined {
  if (!node || program.isSyntax(node, "ObjectLiteralExpression")) return node;
  if (program.isSyntax(node, "AsExpression", "SatisfiesExpression", "ParenthesizedExpression")) {
    return objectLiteralIn(program, node.expression);
  }
  return objectLiteralIn(program, argumentTo("freeze", node) ?? argumentTo("guardAll", node));
}

/** For an instance, as in `export default new Orders()`: the table of its class, if only this file knows that. */
function instanceEntries(context: Collection, type: Type, name: string, place: Syntax): Entry[] {
  const { program } = context.reader;
  const [declaration] = classOf(program, type);
  if (declaration?.getSourceFile().fileName !== place.getSourceFile().fileName) return [];
  const className = declaration.name?.text ?? name;
  const made = program.typeOf(program.symbolOf(type)!);
  return context.claim(declaration, className) ? classEntries(context, made, className, declaration) : [];
}

function valueEntries(context: Collection, symbol: Named, name: string, declaration: Syntax): Entry[] {
  const { program } = context.reader;
  if (!program.isNamed(symbol, "Class", "Function", "Variable", "ValueModule", "Property")) return [];
  const value = declaration.initializer ?? declaration.expression;
  // `const mail = guardAll({ ... }, specs.mail)`
  const guarded = argumentTo("guardAll", value);
  const type =
    guarded && !declaration.type
      ? program.checker.getTypeAtLocation(guarded)
      : typeUnderGuard(program, symbol);
  if (isClass(program, type)) return classEntries(context, type, name, declaration);
  if (isFunction(program, type)) {
    if (isInJavaScript(declaration) && declaration.getSourceFile().text.includes(`${name}.prototype`))
      context.reader.note(
        siteAt(declaration, name, name, undefined),
        "has no table for its prototype: make it a class",
      );
    const contract = contractOf(context, symbol, name, declaration);
    return contract ? [functionEntry(context, name, contract, { declaration, type })] : [];
  }
  const isDescribed =
    declaration.getSourceFile().isDeclarationFile && program.isSyntax(declaration.type, "TypeLiteral");
  const isTable =
    program.isNamed(symbol, "ValueModule") || isDescribed || (guarded ?? objectLiteralIn(program, value));
  return isTable
    ? tableEntries(context, type, name, declaration)
    : instanceEntries(context, type, name, declaration);
}

type Path = Pick<Declared, "file" | "names">;

function typeEntries({ reader }: Context, symbol: Named, name: string, path?: Path): Entry[] {
  const { program } = reader;
  if (!program.isNamed(symbol, "Interface", "Enum", "TypeAlias") || program.isNamed(symbol, "Class"))
    return [];
  const declaration = program.declarationsOf(symbol).find(
    (node) =>
      program.isSyntax(node, "InterfaceDeclaration", "EnumDeclaration", "TypeAliasDeclaration") ||
      // A `@typedef`, whose kind differs by version.
      (isInJavaScript(node) && !program.isNamed(symbol, "Variable", "Function")),
  );
  if (!declaration) return [];
  const tag = reader.tags.on(declaration);
  const type = program.checker.getDeclaredTypeOfSymbol(symbol);
  const site = siteAt(declaration, name, name, annotationAt(declaration.type, NO_BINDINGS));
  reader.noteUnread(declaration, site);
  const form = readDeclared(reader, declaration.members ? undefined : tag, type, site);
  // An interface and an enum carry their own descriptions.
  const description = declaration.type && reader.describe(declaration);
  return [
    {
      name,
      place: placeOf(declaration),
      content: {
        kind: "type",
        form: described(form, description),
        declared: path && { ...path, typeParameters: declaration.typeParameters?.length ?? 0 },
      },
    },
  ];
}

function exportedEntries(
  context: Collection,
  exports: readonly Named[],
  prefix: string,
  { file: from, names }: Path,
): Entry[] {
  const { reader } = context;
  const { program } = reader;
  return inSourceOrder(program, exports).flatMap((exported) => {
    const symbol = resolved(program, exported);
    const declarations = program.isStandard(symbol) ? [] : program.declarationsOf(symbol);
    const declaration = declarations.find((node) => node.initializer) ?? declarations[0];
    const file = declaration?.getSourceFile().fileName;
    if (!declaration || !file || !reader.isOwn(file) || context.isOutput(file)) return [];
    if (program.isNamed(symbol, "EnumMember", "Prototype") || isInClass(program, declaration)) return [];

    const name =
      prefix + (exported.name === "default" ? (declaration.name?.text ?? stemOf(file)) : exported.name);
    if (!context.claim(declaration, name)) return [];
    const isNamespace = declarations.some((node) => program.isSyntax(node, "ModuleDeclaration"));
    // A namespace may export itself, through `export import`.
    const isNew = isNamespace && context.claim(declaration, "namespace members");
    const path = { file: from, names: [...names, exported.name] };
    return [
      ...valueEntries(context, symbol, name, declaration),
      ...typeEntries(context, symbol, name, path),
      ...(isNew
        ? exportedEntries(context, program.checker.getExportsOfModule(symbol), `${name}_`, path)
        : []),
    ];
  });
}

/** The classes in `module.exports = { Cart }`, which is how CommonJS exports them. */
const classesAssigned = (context: Collection, type: Type): Entry[] =>
  context.reader.program.checker.getPropertiesOfType(type).flatMap((property) => {
    const { program } = context.reader;
    const value = program.typeOf(resolved(program, property));
    const [declaration] = isClass(program, value) ? classOf(program, value) : [];
    return declaration && context.claim(declaration, property.name)
      ? classEntries(context, value, property.name, declaration)
      : [];
  });

/** The entries for `export = value` or `module.exports = value`. An object of functions is the module itself. */
function assignedEntries(context: Collection, assignment: Syntax, stem: string): Entry[] {
  const { program } = context.reader;
  const value = valueOf(assignment)!;
  const found = program.checker.getSymbolAtLocation(value);
  const symbol = found && resolved(program, found);
  const [declaration = assignment] = symbol ? program.declarationsOf(symbol) : [];
  const name = (declaration.name ?? value.name)?.text ?? stem;
  const types = symbol ? typeEntries(context, symbol, name) : [];
  const type = symbol
    ? program.typeOf(symbol)
    : program.checker.getTypeAtLocation(argumentTo("guardAll", value) ?? value);
  if (!isClass(program, type) && !isFunction(program, type)) {
    const isInstance = classesIn(program, type).length > 0;
    return [
      ...(isInstance
        ? instanceEntries(context, type, stem, assignment)
        : tableEntries(context, type, `${stem}Module`, assignment.getSourceFile())),
      ...(isInJavaScript(assignment) ? classesAssigned(context, type) : []),
      ...types,
    ];
  }
  if (!context.claim(declaration, name)) return [];
  if (symbol) return [...valueEntries(context, symbol, name, declaration), ...types];
  if (isClass(program, type)) return classEntries(context, type, name, assignment);
  const contract = readContract(context, program.signaturesOf(type, "call"), { name, declaration });
  return [functionEntry(context, name, contract, { declaration, type })];
}

/** The entries for all that `source` exports, and a table for the module itself if it exports functions. */
export function moduleEntries(context: Collection, source: SourceFile): Entry[] {
  const { program, tags } = context.reader;
  // A faulty tag is an error even where nothing exported leads to it.
  tags.in(source);
  const module = program.moduleOf(source);
  if (!module) return [];
  const stem = stemOf(source.fileName);
  const assignment = moduleAssignmentIn(program, source);
  return [
    ...exportedEntries(context, program.checker.getExportsOfModule(module), "", {
      file: realPath(source.fileName),
      names: [],
    }),
    ...(assignment
      ? assignedEntries(context, assignment, stem)
      : tableEntries(context, program.typeOf(module), `${stem}Module`, source)),
  ];
}
