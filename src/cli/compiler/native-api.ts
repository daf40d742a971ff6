// The part of `typescript/sync` in version 7 that native.ts uses. This package is compiled with 5.9.
import type { Checker, Config, Named, Signature, Type } from "./api";
import type { Enums } from "./flags";
import type { Parser } from "./standalone";
import type { SourceFile, Syntax } from "./syntax";

/** Stands for a node in the compiler's process. To resolve it fetches the tree of its whole file. */
export interface Handle {
  readonly path: string;
  resolve(): Syntax | undefined;
}

export interface RemoteSymbol extends Named {
  readonly declarations: readonly Handle[];
}

export interface RemoteSignature extends Signature {
  readonly declaration: Handle | undefined;
  readonly hasRestParameter: boolean;
  getParameters(): readonly Named[];
}

export interface RemoteType extends Type {
  readonly value: string | number | bigint | boolean;
  readonly intrinsicName?: string;
  readonly elementFlags: readonly number[];
  readonly labeledElementDeclarations?: readonly (Handle | undefined)[];
  getAliasTypeArguments(): readonly Type[];
  getIndexType(): Type;
  getAliasSymbol(): Named | undefined;
  getBaseType(): Type;
  getCheckType(): Type;
  getObjectType(): Type;
  getTemplateType(): Type;
  getRoot(): { node: Handle };
  getSymbol(): Named | undefined;
  getTarget(): RemoteType;
  getTypes(): readonly Type[];
  isErrorType(): boolean;
}

export interface RemoteChecker extends Checker {
  getIndexInfosOfType(type: Type): readonly { keyType: Type; valueType: Type; declaration?: Handle }[];
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getTypeOfSymbol(symbols: readonly Named[]): Type[];
  typeToString(type: Type, enclosing: undefined, flags: number): string;
}

export interface Diagnostic {
  code: number;
  text: string;
  fileName?: string;
  startPosition?: { line: number; character: number };
}

export interface RemoteProgram {
  getProject(): { checker: RemoteChecker };
  getSourceFile(file: string): SourceFile | undefined;
  getSourceFileMetadataByPath(path: string): { isDefaultLibrary: boolean } | undefined;
  getSourceFileNames(): readonly string[];
  getSyntacticDiagnostics(files: readonly string[]): readonly Diagnostic[];
}

export interface ParsedConfig {
  fileNames: string[];
  options: Config["options"];
  projectReferences?: { path: string }[];
  errors: Diagnostic[];
}

export interface Session {
  parseConfigFile(path: string): ParsedConfig;
  readConfigFile(path: string): { error?: Diagnostic };
  parseJsonConfigFileContent(json: object, options: { configDirectory: string }): ParsedConfig;
  createProgram(
    files: readonly string[],
    options: object,
    more: Pick<ParsedConfig, "projectReferences">,
  ): RemoteProgram;
  close(): void;
}

export interface Native extends Enums {
  SyntaxKind: Enums["SyntaxKind"] & Parser["kinds"];
  API: new (options: { cwd: string; fs: Record<string, symbol | ((path: string) => unknown)> }) => Session;
  /** `useOS` leaves a question about files to the compiler's own process. */
  serverFS: { useOS: symbol };
}
