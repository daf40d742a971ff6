import { isJavaScript } from "../paths";
import type { FlagTests, ObjectFlag, SymbolFlag, TupleElement, TypeFlag } from "./api";
import type { SyntaxKind } from "./syntax";

/** The enums of the compiler that was loaded. */
export interface Enums {
  TypeFlags: Record<TypeFlag, number>;
  ObjectFlags: Record<ObjectFlag, number>;
  SymbolFlags: Record<SymbolFlag, number>;
  ElementFlags: Record<"Optional" | "Rest" | "Variadic", number>;
  SignatureKind: Record<"Call" | "Construct", number>;
  TypeFormatFlags: Record<"NoTruncation", number>;
  SyntaxKind: Record<SyntaxKind, number>;
}

export function flagTests({ TypeFlags, ObjectFlags, SymbolFlags, SyntaxKind }: Enums): FlagTests {
  const hasAny = <Name extends string>(bits: number, flags: Record<Name, number>, names: Name[]): boolean =>
    names.some((name) => (bits & flags[name]) !== 0);
  return {
    isType: (type, ...names) => hasAny(type.flags, TypeFlags, names),
    isObject: (type, ...names) =>
      hasAny(type.flags, TypeFlags, ["Object"]) && hasAny(type.objectFlags ?? 0, ObjectFlags, names),
    isNamed: (symbol, ...names) => hasAny(symbol.flags, SymbolFlags, names),
    isSyntax: (node, ...kinds) => kinds.some((kind) => node?.kind === SyntaxKind[kind]),
  };
}

export function elementKind({ ElementFlags }: Enums, flags: number): TupleElement["kind"] {
  if (flags & ElementFlags.Optional) return "optional";
  if (flags & ElementFlags.Rest) return "rest";
  return flags & ElementFlags.Variadic ? "variadic" : "required";
}

/** The codes of "no inputs were found" and "the files list is empty". The command line supplies the files. */
export const NO_INPUTS = [18002, 18003];

/** A JavaScript file that is named as an input is read, whatever the config says. */
export const optionsToRead = <Given extends object>(inputs: readonly string[], options: Given): Given =>
  inputs.some(isJavaScript) ? { ...options, allowJs: true } : options;
