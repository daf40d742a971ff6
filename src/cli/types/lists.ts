import type { TupleElement, Type } from "../compiler/api";
import { isGenericType } from "../compiler/kinds";
import { sourceTextOf } from "../compiler/syntax";
import { ANY, arrayOf, type Form, isBasic, optional, union } from "../model/forms";
import { type Hint, hintAt, isTag } from "../tags/hints";
import { type Collection, MAP_STAND_IN, SET_STAND_IN } from "./standard-library";
import { erase } from "./generics";
import { descend, ENDLESS } from "./limits";
import { opened, type Reader, type Site } from "./context";
import { noteInexact } from "./optionals";
import { tagLost } from "./tagged";

/** One item of a tuple, or of an argument list that is written as a tuple. */
export interface Item {
  form: Form;
  label: string | undefined;
}

/** The hint for a type argument of a list. Where the list's tags are out of reach, a note says so. */
function argumentHint(reader: Reader, site: Site, index: number): Hint | undefined {
  const hint = reader.hints.argument(site.hint, index);
  if (!hint && reader.hints.fingerprint(site.hint)) reader.note(site, tagLost(reader));
  return hint;
}

export function readCollection(reader: Reader, kind: Collection, types: readonly Type[], given: Site): Form {
  const site = descend(given, "list", kind);
  if (!site) reader.note(given, ENDLESS);
  const argument = (index: number): Form =>
    site ? reader.read(types[index]!, { ...site, hint: argumentHint(reader, given, index) }) : ANY;
  if (kind === "map") return union([{ kind, key: argument(0), item: argument(1) }, MAP_STAND_IN]);
  const form: Form = { kind, item: argument(0) };
  return kind === "set" ? union([form, SET_STAND_IN]) : form;
}

/** The form of any item of an array or a tuple, such as what `...T` spreads. */
export function readItems(reader: Reader, type: Type, site: Site): Form {
  const { program } = reader;
  const items = erase(program, type).types?.map((list) =>
    program.indexSignaturesOf(list).find(({ key }) => program.isType(key, "Number")),
  );
  if (!items?.every((item) => item !== undefined)) return ANY;
  const hint = argumentHint(reader, site, 0);
  const inner = isGenericType(program, type) ? opened(site, "constraint") : site;
  return union(items.map(({ value }) => reader.read(value, { ...inner, hint })));
}

/** How each element of a tuple was written, if its syntax has as many. */
function elementHints(reader: Reader, given: Hint | undefined, count: number): (Hint | undefined)[] {
  const hint = given && reader.hints.fingerprint(given) ? reader.hints.settleList(given) : undefined;
  if (!hint || isTag(hint) || hint.node.elements?.length !== count) return [];
  return hint.node.elements.map((node) => hintAt(node, hint.bindings));
}

/** The items of a tuple type up to its first rest element, and one item that stands for all from there on. */
export function readElements(
  reader: Reader,
  type: Type,
  site: Site,
): { items: Item[]; rest: Item | undefined } {
  const { program } = reader;
  const elements = program.elementsOf(type);
  const hints = elementHints(reader, site.hint, elements.length);
  if (hints.length < elements.length && reader.hints.fingerprint(site.hint))
    reader.note(site, tagLost(reader));

  function readElement({ type, kind, label }: TupleElement, index: number): Item {
    const name = label()?.name;
    const hint = hints[index];
    const form =
      kind === "variadic"
        ? readItems(reader, type, { ...site, hint })
        : reader.read(type, { ...site, hint: kind === "rest" ? reader.hints.argument(hint, 0) : hint });
    return {
      form: kind === "optional" ? optional(form) : form,
      label: program.isSyntax(name, "Identifier") ? sourceTextOf(name!) : undefined,
    };
  }

  const items = elements.map(readElement);
  const restAt = elements.findIndex(({ kind }) => kind === "rest" || kind === "variadic");
  if (restAt < 0) return { items, rest: undefined };
  const tail = items.splice(restAt);
  const form = union(tail.map((item) => item.form));
  if (tail.length > 1 && !tail.every((item) => isBasic(item.form, "any"))) {
    reader.note(site, "has items after a rest element, which are checked in no order and may be missing");
  }
  return { items, rest: { form, label: tail.length === 1 ? tail[0]!.label : undefined } };
}

export function readTuple(reader: Reader, type: Type, given: Site): Form {
  const site = descend(given, "list", "tuple");
  if (!site) {
    reader.note(given, ENDLESS);
    return arrayOf(ANY);
  }
  const { items, rest } = readElements(reader, type, site);
  for (const element of reader.program.options.exactOptionalPropertyTypes
    ? reader.program.elementsOf(type)
    : [])
    if (element.kind === "optional") noteInexact(reader, element.type, given);
  if (items.length === 0 && rest) return arrayOf(rest.form);
  return { kind: "tuple", items: items.map((item) => item.form), rest: rest && arrayOf(rest.form) };
}
