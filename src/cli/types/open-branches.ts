// A branch of a union that needs no key would take a faulty value of any other branch.
import type { Named, Type } from "../compiler/api";
import { isNullishType, membersOf, primitiveOf, symbolKeyOf } from "../compiler/kinds";
import { allOf, basic, type Form, shapeOf, worded } from "../model/forms";
import { listed, series } from "../../errors/text/english";
import type { Reader, Site } from "./context";
import { isClosed } from "./exact";
import { erase, takesUndefined } from "./generics";
import { MAX_WIDTH_ABROAD } from "./limits";
import { isReadByName } from "./members/properties";
import { knownAs } from "./standard-library";

/** A branch as it was written, which may itself be a union. */
export interface Branch {
  types: readonly Type[];
  form: Form;
}

function isShape({ program }: Reader, type: Type): boolean {
  if (!program.isType(type, "Object", "Intersection") || primitiveOf(program, type)) return false;
  return !knownAs(program, program.symbolOf(type)) && !program.checker.isTupleType(type);
}

/** Whether a type has keys, all of them optional, and nothing else. The compiler calls it weak. */
function isWeak(reader: Reader, type: Type): boolean {
  const { program } = reader;
  const properties = isShape(reader, type) ? program.checker.getPropertiesOfType(type) : [];
  return (
    properties.length > 0 &&
    properties.every((property) => program.isNamed(property, "Optional")) &&
    program.indexSignaturesOf(type).length === 0 &&
    program.signaturesOf(type, "call").length === 0
  );
}

/** The keys that speak for a type. A package's wide type is not checked by them, and nor is a built-in one. */
function keysOf(reader: Reader, type: Type): string[] {
  const { program } = reader;
  const all = isShape(reader, type) ? program.checker.getPropertiesOfType(type) : [];
  const isOwn = (property: Named): boolean => reader.isOwn(program.fileOf(property) ?? "");
  return (all.length > MAX_WIDTH_ABROAD ? all.filter(isOwn) : all)
    .filter((property) => isReadByName(program, property))
    .map(({ name }) => name);
}

/** A key may be absent if its type takes `undefined`, so a branch that requires only such keys is open too. */
function noteNeedlessKeys(reader: Reader, type: Type, site: Site): void {
  const { program } = reader;
  const required = program.checker
    .getPropertiesOfType(type)
    .filter((property) => !program.isNamed(property, "Optional") && symbolKeyOf(property) === undefined);
  if (
    required.length === 0 ||
    !required.every((property) => takesUndefined(program, program.typeOf(property)))
  )
    return;
  const keys = listed(required.map(({ name }) => name).sort(), 3);
  reader.note(site, `has a branch that takes any object without ${keys}, which may be undefined`);
}

const without = (keys: Iterable<string>): Form => shapeOf([...keys].sort(), basic("undefined"));

/** It is asked first, or each branch would check a key that they share, again at each level of a recursive type. */
const withSomeOf = (keys: ReadonlySet<string>): Form =>
  worded(`something with ${series([...keys].sort(), "or", (key) => JSON.stringify(key))}`, {
    kind: "not",
    item: without(keys),
  });

/** Whether a weak `type` takes, for having none of its own keys, a faulty value of `rival`. */
export function isOpenTo(reader: Reader, type: Type, rival: Type): boolean {
  const { program } = reader;
  const keys = membersOf(program, rival).flatMap((member) => keysOf(reader, member));
  return membersOf(program, type).some((member) => {
    const own = isWeak(reader, member) ? keysOf(reader, member) : keys;
    return keys.some((key) => !own.includes(key));
  });
}

/**
 * The forms of a union. As in TypeScript, a weak branch takes a value for having one of its keys.
 * A last branch takes the objects that have no key of any.
 */
export function joinBranches(reader: Reader, given: readonly Branch[], site: Site): Form[] {
  const { program } = reader;
  const branches = given.map(({ types, form }) => ({
    types: types.flatMap((type) => erase(program, type).types ?? []),
    form,
  }));
  const declared = new Set(given.flatMap(({ types }) => types));
  const forms = branches.map(({ form }) => form);
  const types = branches.flatMap((branch) => branch.types);
  const objects = types.filter(
    (type) => program.isType(type, "Object", "Intersection") && !primitiveOf(program, type),
  );
  if (objects.length < 2) return forms;
  // A branch that refuses other keys takes no value of another.
  const open = objects.filter(
    (type) => isShape(reader, type) && !(declared.has(type) && isClosed(reader, type, site)),
  );
  for (const type of open) noteNeedlessKeys(reader, type, site);

  const weak = new Set(open.filter((type) => isWeak(reader, type)));
  if (weak.size === 0) return forms;
  const keys = new Map(objects.map((type) => [type, keysOf(reader, type)]));
  const all = new Set([...keys.values()].flat());
  const narrowed = branches.map(({ types, form }) => {
    const own = new Set(types.flatMap((type) => keys.get(type) ?? []));
    if (!types.some((type) => weak.has(type)) || own.size === all.size) return form;
    // Some of its values may have no key to be known by.
    const isKnownByKeys = (type: Type): boolean =>
      isNullishType(program, type) ||
      primitiveOf(program, type) !== undefined ||
      keys.get(type)?.length === (program.checker.getPropertiesOfType(type).length || -1);
    if (types.every(isKnownByKeys)) return allOf([withSomeOf(own), form]);
    reader.note(
      site,
      "has a branch whose keys are all optional, which takes the other branches' objects unchecked",
    );
    return form;
  });
  return narrowed.every((form, index) => form === forms[index]) ? forms : [...narrowed, without(all)];
}
