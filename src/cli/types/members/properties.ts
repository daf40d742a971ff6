// Which properties of an object type are checked, and in which order.
import type { Named, Program, Type } from "../../compiler/api";
import { isHidden, isInClass, symbolKeyOf } from "../../compiler/kinds";
import { originOf, type Syntax } from "../../compiler/syntax";
import type { Key } from "../../model/forms";
import { compareTexts } from "../../model/words";
import { counted } from "../../../errors/text/english";
import { isBrand } from "../brands";
import { MAX_DEPTH_ABROAD, MAX_WIDTH_ABROAD, TELLING_MEMBERS } from "../limits";
import { type Excursion, type Reader, type Site, siteAt } from "../context";

export interface Property {
  symbol: Named;
  key: Key;
  /** None for a key of `Record<"a", T>`, and for a property of the standard library. */
  declarations: readonly Syntax[];
  isOptional: boolean;
  home: "own" | "package" | "standard";
}

/** A package's `_output` or `~types` may exist for the compiler only. */
export const isInternal = ({ key, home }: Property): boolean =>
  home === "package" && typeof key === "string" && /^[_~]/.test(key);

const isClassAccessor = (program: Program, declaration: Syntax): boolean =>
  isInClass(program, declaration) && program.isSyntax(declaration, "GetAccessor", "SetAccessor");

/** Whether a check reads a property under its name. */
export const isReadByName = (program: Program, symbol: Named): boolean =>
  symbolKeyOf(symbol) === undefined &&
  !isBrand(symbol) &&
  !program.isStandard(symbol) &&
  !program.declarationsOf(symbol).some((node) => isHidden(program, node) || isClassAccessor(program, node));

function keyOf(symbol: Named): Key | undefined {
  const name = symbolKeyOf(symbol);
  if (name === undefined) return symbol.name;
  return name === "iterator" || name === "asyncIterator" ? { symbol: name } : undefined;
}

export const keyText = (key: Key): string => (typeof key === "string" ? key : `[Symbol.${key.symbol}]`);

/** The class or interface that declares a property. Notes go by it, and not by each type that inherits from it. */
export function holderOf([first]: readonly Syntax[]): string | undefined {
  return first?.parent.members ? first.parent.name?.text : undefined;
}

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
      const here = siteAt(
        declarations[0] ?? site.at,
        `${holderOf(declarations) ?? owner}.${name}`,
        name,
        undefined,
      );
      reader.note(
        here,
        isAccessor ? "is an accessor, which is not read" : "is not checked: its key is a symbol",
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

/** The required members that say most about a type: its methods, and its own before those that many inherit. */
function tellingAmong(program: Program, properties: readonly Property[], parts: readonly Type[]): Property[] {
  const symbols = parts.flatMap((part) => program.symbolOf(part) ?? []);
  const homes = symbols.flatMap((symbol) =>
    program.isStandard(symbol) ? [] : program.declarationsOf(symbol),
  );
  function rankOf({ declarations: [first] }: Property): number {
    if (!first || !program.isSyntax(first, "MethodDeclaration", "MethodSignature")) return 3;
    if (homes.includes(first.parent)) return 0;
    return first.getSourceFile().fileName.endsWith("/@types/node/events.d.ts") ? 2 : 1;
  }
  return properties
    .filter((property) => !property.isOptional && !isInternal(property))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, TELLING_MEMBERS);
}

/** Those of a package's `properties` that fit the limits, and the depth at which they are read. */
export function withinLimits(
  program: Program,
  properties: readonly Property[],
  depth: number,
  { spare, stops }: Excursion,
  owner: { name: string; parts: readonly Type[] },
): { kept: readonly Property[]; depth: number } {
  if (properties.length === 0) return { kept: [], depth };
  if (depth < MAX_DEPTH_ABROAD && properties.length <= Math.min(MAX_WIDTH_ABROAD, spare.members)) {
    spare.members -= properties.length;
    return { kept: properties, depth: depth + 1 };
  }
  const kept = depth === 0 ? tellingAmong(program, properties, owner.parts) : [];
  if (kept.length < properties.length) {
    stops.add(`${counted(properties.length - kept.length, "member")} of ${owner.name}`);
  }
  return { kept, depth: MAX_DEPTH_ABROAD };
}
