import type { Named, Program, Type } from "../compiler/api";
import { isLiteralType, isNullishType, primitiveOf } from "../compiler/kinds";
import { descendantsOf, originOf, type Syntax } from "../compiler/syntax";
import { basic, branchesOf, described, type Form, isNullish, literal, union } from "../model/forms";
import { compareTexts } from "../model/words";
import { joinBranches } from "./open-branches";
import { MAX_LITERALS } from "./limits";
import type { Reader, Site } from "./context";

const PRIMITIVES = ["string", "number", "bigint", "boolean", "symbol"];

/** The compilers order a union each in its own way, and version 5 by what it happened to see first. */
export function inFixedOrder(program: Program, types: readonly Type[]): Type[] {
  const keyed = types.map((type) => {
    const primitive = primitiveOf(program, type);
    const symbol = primitive ? undefined : (program.aliasOf(type) ?? program.symbolOf(type));
    const [declaration] = symbol && !program.isStandard(symbol) ? program.declarationsOf(symbol) : [];
    let shown: string | undefined;
    return {
      type,
      rank: primitive ? PRIMITIVES.indexOf(primitive) : PRIMITIVES.length,
      value: isLiteralType(program, type) ? program.literalOf(type) : undefined,
      origin: declaration ? originOf(declaration) : "",
      // Its words are sorted, since the unions inside it are in no fixed order either.
      words: () =>
        (shown ??= program
          .show(type)
          .split(/[^\w$"]+/)
          .sort()
          .join()),
    };
  });
  keyed.sort((a, b) => {
    if (a.rank !== b.rank) return a.rank - b.rank;
    if (a.value !== undefined && b.value !== undefined)
      return a.value < b.value ? -1 : Number(a.value > b.value);
    return (
      Number(a.value === undefined) - Number(b.value === undefined) ||
      compareTexts(a.origin, b.origin) ||
      compareTexts(a.words(), b.words()) ||
      compareTexts(program.show(a.type), program.show(b.type))
    );
  });
  return keyed.map(({ type }) => type);
}

function declaresFlags(program: Program, declarations: readonly Syntax[]): boolean {
  return declarations
    .flatMap(descendantsOf)
    .some((node) => program.isSyntax(node.operatorToken, "LessThanLessThanToken", "BarToken"));
}

/** The enum that a type is a member of. The type of an enum's only member is the enum's. */
function enumOf(program: Program, type: Type): Named | undefined {
  const symbol = program.isType(type, "EnumLiteral", "Enum") ? program.symbolOf(type) : undefined;
  if (!symbol || program.isNamed(symbol, "Enum")) return symbol;
  const name = program.declarationsOf(symbol)[0]?.parent.name;
  return name && program.checker.getSymbolAtLocation(name);
}

function readLiteral(program: Program, type: Type): Form {
  const value = program.literalOf(type);
  return typeof value === "number" && !Number.isFinite(value) ? basic("number") : literal(value);
}

/** `enumOf` takes bits of one width. A member that is none, such as 0.5, stands only for itself. */
function flagsOf(all: [name: string, value: number][]): Form {
  const isWide = all.every(([, value]) => Number.isSafeInteger(value) && value >= 0);
  const members = all.filter(([, value]) => isWide || value === (value | 0) || value === value >>> 0);
  const others = all.filter((member) => !members.includes(member)).map(([, value]) => literal(value));
  return union(members.length > 0 ? [{ kind: "flags", members }, ...others] : others);
}

function readEnum(reader: Reader, symbol: Named, members: readonly Type[], site: Site): Form {
  const { program } = reader;
  const declarations = program.declarationsOf(symbol);
  const forms = members.map((member) =>
    isLiteralType(program, member) ? readLiteral(program, member) : basic("number"),
  );
  const numbers = forms.flatMap((form) =>
    form.kind === "literal" && typeof form.value === "number" ? form.value : [],
  );
  let form = union(forms);
  if (forms.some(({ kind }) => kind === "basic")) {
    reader.note(site, `takes any number, since ${symbol.name} has a computed member`);
  } else if (numbers.length === forms.length && declaresFlags(program, declarations)) {
    const names = members.map((member) => program.symbolOf(member)!.name);
    form = flagsOf(numbers.map((value, index) => [names[index]!, value]));
  }
  return reader.share(described(form, reader.describe(declarations[0])), site, symbol.name);
}

/** The enums of which `types` has every member. */
function wholeEnums(program: Program, types: readonly Type[]): Map<Named, Type[]> {
  const enums = new Map<Named, Type[]>();
  for (const type of types) {
    const symbol = enumOf(program, type);
    if (symbol && !enums.get(symbol)?.push(type)) enums.set(symbol, [type]);
  }
  for (const [symbol, members] of enums) {
    const whole = program.checker.getDeclaredTypeOfSymbol(symbol);
    if (program.isType(whole, "Union") && program.partsOf(whole).length > members.length)
      enums.delete(symbol);
  }
  return enums;
}

/** The form of the union of `given`. `name` is that of its alias. */
export function readUnion(reader: Reader, given: readonly Type[], site: Site, name?: string): Form {
  const { program } = reader;
  const present = given.filter((type) => !isNullishType(program, type));
  const types = present.length > 1 ? inFixedOrder(program, present) : present;
  const enums = wholeEnums(program, types);
  const inEnums = new Set([...enums.values()].flat());
  const isHuge = types.filter((type) => isLiteralType(program, type)).length > MAX_LITERALS;
  if (isHuge) reader.note(site, `has over ${MAX_LITERALS} literals, and takes any value of their kind`);

  function readMember(type: Type): Form {
    if (isLiteralType(program, type))
      return isHuge ? basic(primitiveOf(program, type)!) : readLiteral(program, type);
    if (!program.isType(type, "Enum")) return reader.readPart(type, site);
    reader.note(site, "takes any number, since it is a computed member of an enum");
    return basic("number");
  }

  const plain = [...types, ...given.filter((type) => isNullishType(program, type))].filter(
    (type) => !inEnums.has(type),
  );
  const branches = branchesOf(
    union([
      ...[...enums].map(([symbol, members]) => readEnum(reader, symbol, members, site)),
      ...joinBranches(
        reader,
        plain.map((type) => ({ types: [type], form: readMember(type) })),
        site,
      ),
    ]),
  );
  // `Status` and `Status | undefined` are unrelated types to the compiler. Here they share a definition.
  const core = union(branches.filter((form) => !isNullish(form)));
  if (core.kind !== "union") return union(branches);

  return union([reader.share(core, site, name), ...branches.filter(isNullish)]);
}
