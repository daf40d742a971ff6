import { createGuards, SpecError } from "../../index";
import type { Named, Program, Type } from "../compiler/api";
import { symbolKeyOf } from "../compiler/kinds";
import { allOf, type Form } from "../model/forms";
import { byName } from "./standard-library";
import type { Reader, Site } from "./context";

/** The key of argward's own `Branded`. */
const MARK = "~argward";

/** Whether a property is only a mark for the compiler, which no value has. */
export const isBrand = (property: Named): boolean =>
  property.name === MARK || /^_+brand/i.test(symbolKeyOf(property) ?? property.name);

function isBuiltInName(name: string): boolean {
  try {
    createGuards().predicate(name);
    return /^\w+$/.test(name);
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}

function checksPassedBy(program: Program, type: Type): string[] {
  const mark = program.checker.getPropertyOfType(type, MARK);
  return mark ? program.checker.getPropertiesOfType(program.typeOf(mark)).map(({ name }) => name) : [];
}

/** `base`, which is the form of a branded primitive, with the checks that argward's own brands name. */
export function readBranded(reader: Reader, type: Type, base: Form, site: Site): Form {
  const checks = checksPassedBy(reader.program, type)
    .sort()
    .flatMap((name): Form[] => {
      if (Object.hasOwn(reader.tags.declaredNames(), name.toLowerCase()))
        return [{ kind: "tag", text: name }];
      if (isBuiltInName(name)) return [byName(name.toLowerCase())];
      reader.note(site, `is not checked for its brand ${name}, which is not declared in Types`);
      return [];
    });
  // A named check implies its primitive.
  return allOf(checks.length > 0 && base.kind === "basic" ? checks : [base, ...checks]);
}
