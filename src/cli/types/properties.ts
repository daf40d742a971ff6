// Which properties of an object type are checked, and in which order.
import type { Named, Program, Type } from "../compiler/api";
import { hasModifier, isHidden, isInClass, symbolKeyOf } from "../compiler/kinds";
import { markOf, originOf, type Syntax } from "../compiler/syntax";
import type { Key } from "../model/forms";
import { compareTexts, counted } from "../model/words";
import { isBrand } from "./brands";
import { MAX_DEPTH_ABROAD, MAX_WIDTH_ABROAD, TELLING_MEMBERS } from "./limits";
import { type Excursion, type Reader, type Site, siteAt } from "./site";

export interface Property {
  symbol: Named;
  key: Key;
  /** None for a key of `Record<"a", T>`, and for a property of the standard library. */
  declarations: readonly Syntax[];
  isOptional: boolean;
  home: "own" | "package" | "standard";
}

/** Whether a class leaves it to others to set a field, which an instance therefore may lack. */
export const isSetElsewhere = (program: Program, declaration: Syntax): boolean =>
  isInClass(program, declaration) &&
  (program.isSyntax(markOf(declaration), "ExclamationToken") ||
    hasModifier(program, declaration, "DeclareKeyword"));

const isClassAccessor = (program: Program, declaration: Syntax): boolean =>
  isInClass(program, declaration) && program.isSyntax(declaration, "GetAccessor", "SetAccessor");

function keyOf(symbol: Named): Key | undefined {
  const name = symbolKeyOf(symbol);
  if (name === undefined) return symbol.name;
  return name === "iterator" || name === "asyncIterator" ? { symbol: name } : undefined;
}

export const keyText = (key: Key): string => (typeof key === "string" ? key : `[Symbol.${key.symbol}]`);

/** The public properties among `symbols` that can be read without harm, in the order of their declarations. */
export function checkedProperties(
  reader: Reader,
  symbols: readonly Named[],
  site: Site,
  owner: string,
): Property[] {
  const { program } = reader;
  const properties = symbols.flatMap((symbol): Property[] => {
    if (isBrand(symbol) || program.isNamed(symbol, "Prototype")) return [];
    const file = program.fileOf(symbol);
    const isOwn = file === undefined ? !site.abroad : reader.isOwn(file);
    const home = program.isStandard(symbol) ? "standard" : isOwn ? "own" : "package";
    const declarations = home === "standard" ? [] : program.declarationsOf(symbol);
    if (declarations.some((declaration) => isHidden(program, declaration))) return [];

    const key = keyOf(symbol);
    const isAccessor = declarations.some((declaration) => isClassAccessor(program, declaration));
    if (key !== undefined && !isAccessor) {
      return [{ symbol, key, declarations, home, isOptional: program.isNamed(symbol, "Optional") }];
    }
    if (home === "own") {
      const name = key === undefined ? `[${symbolKeyOf(symbol)}]` : keyText(key);
      const here = siteAt(declarations[0] ?? site.at, `${owner}.${name}`, name, undefined);
      reader.note(
        here,
        isAccessor ? "is a getter, which is not read" : "is not checked: its key is a symbol",
      );
    }
    return [];
  });

  const placed = properties.map((property) => {
    const origins = property.declarations.map(originOf).sort();
    return { property, origin: origins[0] ?? "" };
  });
  placed.sort(
    (a, b) =>
      compareTexts(a.origin, b.origin) || compareTexts(keyText(a.property.key), keyText(b.property.key)),
  );
  return placed.map(({ property }) => property);
}

/** The required members that say most about a type. What it inherits from Node.js, many have. */
function tellingAmong(properties: readonly Property[]): Property[] {
  const required = properties.filter(({ isOptional }) => !isOptional);
  const specific = required.filter(
    ({ declarations: [first] }) => !first?.getSourceFile().fileName.includes("/@types/node/"),
  );
  return (specific.length > 0 ? specific : required).slice(0, TELLING_MEMBERS);
}

/** Those of a package's `properties` that fit the limits, and the depth at which they are read. */
export function withinLimits(
  properties: readonly Property[],
  depth: number,
  { spare, stops }: Excursion,
  owner: string,
): { kept: readonly Property[]; depth: number } {
  if (properties.length === 0) return { kept: [], depth };
  if (depth < MAX_DEPTH_ABROAD && properties.length <= Math.min(MAX_WIDTH_ABROAD, spare.members)) {
    spare.members -= properties.length;
    return { kept: properties, depth: depth + 1 };
  }
  const kept = depth === 0 ? tellingAmong(properties) : [];
  stops.add(`${counted(properties.length - kept.length, "member")} of ${owner}`);
  return { kept, depth: MAX_DEPTH_ABROAD };
}

/** The mapped type that makes the members of `type`, as it was written. */
export function mappingOf(program: Program, type: Type): Syntax | undefined {
  const symbol = program.isObject(type, "Mapped") ? program.symbolOf(type) : undefined;
  return symbol && program.declarationsOf(symbol)[0];
}
