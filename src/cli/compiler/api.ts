// All that the generator knows of TypeScript. classic.ts provides it for 5.4 to 6, and native.ts for 7.
import type { Problem } from "../model/problems";
import type { Parser } from "./standalone";
import type { Syntax, SourceFile, SyntaxKind } from "./syntax";

export interface Type {
  readonly flags: number;
  readonly objectFlags?: number;
  /** The literal parts of a template literal type. */
  readonly texts?: readonly string[];
}

/** What the compiler calls a symbol: a declared name, with all its declarations. */
export interface Named {
  readonly name: string;
  readonly escapedName: string;
  readonly flags: number;
}

export interface Signature {
  readonly parameters: readonly unknown[];
}

export interface IndexSignature {
  key: Type;
  value: Type;
  /** A mapped type's has none. */
  declaration: () => Syntax | undefined;
}

export interface TupleElement {
  type: Type;
  /** The `type` of a "rest" element is that of one item, and that of a "variadic" one is the whole array's. */
  kind: "required" | "optional" | "rest" | "variadic";
  label: () => Syntax | undefined;
}

export type TypeFlag =
  | "Any"
  | "BigInt"
  | "BigIntLiteral"
  | "BooleanLiteral"
  | "Conditional"
  | "Enum"
  | "EnumLiteral"
  | "ESSymbol"
  | "Index"
  | "IndexedAccess"
  | "Intersection"
  | "Never"
  | "NonPrimitive"
  | "Null"
  | "Number"
  | "NumberLiteral"
  | "Object"
  | "String"
  | "StringLiteral"
  | "StringMapping"
  | "Substitution"
  | "TemplateLiteral"
  | "TypeParameter"
  | "Undefined"
  | "Union"
  | "UniqueESSymbol"
  | "Unknown"
  | "Void";

export type ObjectFlag = "Class" | "Instantiated" | "Interface" | "Mapped" | "Reference";

export type SymbolFlag =
  | "Alias"
  | "Class"
  | "Enum"
  | "EnumMember"
  | "Function"
  | "Interface"
  | "Optional"
  | "Property"
  | "Prototype"
  | "TypeAlias"
  | "ValueModule"
  | "Variable";

/** The methods that every version's checker has under the same name. */
export interface Checker {
  getAliasedSymbol(symbol: Named): Named;
  getApparentType(type: Type): Type;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getBaseTypeOfLiteralType(type: Type): Type;
  getBaseTypes(type: Type): readonly Type[];
  getDeclaredTypeOfSymbol(symbol: Named): Type;
  getExportsOfModule(symbol: Named): readonly Named[];
  getNeverType(): Type;
  getNumberType(): Type;
  getPropertiesOfType(type: Type): readonly Named[];
  getPropertyOfType(type: Type, name: string): Named | undefined;
  getReturnTypeOfSignature(signature: Signature): Type;
  getSignatureFromDeclaration(node: Syntax): Signature;
  getStringType(): Type;
  getSymbolAtLocation(node: Syntax): Named | undefined;
  getTypeArguments(type: Type): readonly Type[];
  getTypeAtLocation(node: Syntax): Type;
  getTypeFromTypeNode(node: Syntax): Type;
  getUndefinedType(): Type;
  getWidenedType(type: Type): Type;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
}

/** Flags are asked for by name, since their numbers differ between versions. */
export interface FlagTests {
  isType(type: Type, ...flags: TypeFlag[]): boolean;
  isObject(type: Type, ...flags: ObjectFlag[]): boolean;
  isNamed(symbol: Named, ...flags: SymbolFlag[]): boolean;
  isSyntax(node: Syntax | undefined, ...kinds: SyntaxKind[]): boolean;
}

/** The files of one project, with their types. Paths are absolute and have forward slashes. */
export interface Program extends FlagTests {
  checker: Checker;
  options: Options;
  /** Every file but those of the standard library. */
  files: readonly string[];
  textOf(file: string): string;
  sourceOf(file: string): SourceFile | undefined;
  /** Nothing for a script, which exports nothing. */
  moduleOf(source: SourceFile): Named | undefined;
  syntaxErrors(files: readonly string[]): Problem[];

  /** The file of the first declaration, which is cheaper than the declaration. Its letter case may differ. */
  fileOf(symbol: Named): string | undefined;
  /** Whether the standard library has its first declaration. */
  isStandard(symbol: Named): boolean;
  declarationsOf(symbol: Named): readonly Syntax[];
  typeOf(symbol: Named): Type;
  /** The type that is written for a parameter or a property, which in JavaScript stands in a comment. */
  typeNodeOf(declaration: Syntax): Syntax | undefined;
  /** Says that the types of `symbols` are about to be asked for, so that they can be fetched at once. */
  prefetchTypes(symbols: readonly Named[]): void;

  symbolOf(type: Type): Named | undefined;
  aliasOf(type: Type): Named | undefined;
  aliasArgumentsOf(type: Type): readonly Type[];
  /** The `T` of a mapped type that keeps `T[K]`, once its properties have been asked for. */
  mappedFrom(type: Type): Type | undefined;
  /** The `K` of a `T[K]` that waits for a type argument. */
  indexOf(type: Type): Type;
  /** Whether the type is `any` only because something did not resolve. */
  isUnresolved(type: Type): boolean;
  literalOf(type: Type): string | number | bigint | boolean;
  /** The members of a union or an intersection, or the placeholders of a template literal. */
  partsOf(type: Type): readonly Type[];
  /** The generic class or interface that a reference instantiates. */
  targetOf(type: Type): Type;
  /** The type that a substitution, such as `NoInfer<T>`, stands for. */
  substitutedBy(type: Type): Type;
  conditionOf(type: Type): { node: Syntax; checked: Type };
  elementsOf(tuple: Type): TupleElement[];
  indexSignaturesOf(type: Type): IndexSignature[];
  signaturesOf(type: Type, kind: "call" | "construct"): readonly Signature[];
  parametersOf(signature: Signature): readonly Named[];
  declarationOf(signature: Signature): Syntax | undefined;
  hasRest(signature: Signature): boolean;
  /** The type as the compiler shows it, in full. */
  show(type: Type): string;
}

/** The compiler's options that change what is written. */
export interface Options {
  strict?: boolean;
  strictNullChecks?: boolean;
  strictPropertyInitialization?: boolean;
  exactOptionalPropertyTypes?: boolean;
  isolatedDeclarations?: boolean;
  noUnusedLocals?: boolean;
  experimentalDecorators?: boolean;
  allowJs?: boolean;
  composite?: boolean;
  rootDir?: string;
  target?: number;
  module?: number;
}

/** A tsconfig.json, with what it extends. */
export interface Config {
  files: readonly string[];
  /** The paths of the projects that it refers to: a folder or a file each. */
  references: readonly string[];
  options: Options;
  problems: Problem[];
  /** The program of its files and of `more`. `onFile` is called as files load, where the compiler tells. */
  open(more: readonly string[], onFile: () => void): Program;
}

/** The names in a folder. A link is among the files or the directories too. */
export interface Entries {
  files: string[];
  directories: string[];
  symlinks: string[];
}

/** The compiler learns of files only through this, so that all it depends on is known. */
export interface Disk {
  isFile: (path: string) => boolean;
  isFolder: (path: string) => boolean;
  entriesOf: (folder: string) => Entries;
  realPath: (path: string) => string;
  /** What to read in a file's place, or nothing for the file itself. It is asked before each read. */
  overlay: (file: string) => string | undefined;
}

export interface Compiler {
  /** Whether `strict` is on where a tsconfig.json does not say. */
  isStrictByDefault: boolean;
  /** Whether every package in `@types` is loaded where a tsconfig.json does not say. */
  loadsAllTypesByDefault: boolean;
  parser: Parser;
  readConfig(path: string): Config;
  /** The config that `json` would be as a file in `folder`. */
  makeConfig(json: object, folder: string): Config;
  close(): void;
}
