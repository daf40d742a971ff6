import type { TupleElement, Type } from "../compiler/api";
import { isGenericType } from "../compiler/kinds";
import { sourceTextOf } from "../compiler/syntax";
import { ANY, arrayOf, type Form, isBasic, optional, union } from "../model/forms";
import { type Annotation, annotationAt, isTag } from "../tags/annotations";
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

/** The annotation for a type argument of a list. Where the list's tags are out of reach, a note says so. */
function argumentAnnotation(reader: Reader, site: Site, index: number): Annotation | undefined {
  const annotation = reader.annotations.argument(site.annotation, index);
  if (!annotation && reader.annotations.fingerprint(site.annotation)) reader.note(site, tagLost(reader));
  return annotation;
}

export function readCollection(reader: Reader, kind: Collection, types: readonly Type[], given: Site): Form {
  const site = descend(given, "list", kind);
  if (!site) reader.note(given, ENDLESS);
  const argument = (index: number): Form =>
    site
      ? reader.read(types[index]!, { ...site, annotation: argumentAnnotation(reader, given, index) })
      : ANY;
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
  const annotation = argumentAnnotation(reader, site, 0);
  const inner = isGenericType(program, type) ? opened(site, "constraint") : site;
  return union(items.map(({ value }) => reader.read(value, { ...inner, annotation })));
}

/** How each element of a tuple was written, if its syntax has as many. */
function elementAnnotations(
  reader: Reader,
  given: Annotation | undefined,
  count: number,
): (Annotation | undefined)[] {
  const annotation =
    given && reader.annotations.fingerprint(given) ? reader.annotations.settleList(given) : undefined;
  if (!annotation || isTag(annotation) || annotation.node.elements?.length !== count) return [];
  return annotation.node.elements.map((node) => annotationAt(node, annotation.bindings));
}

/** The items of a tuple type up to its first rest element, and one item that stands for all from there on. */
export function readElements(
  reader: Reader,
  type: Type,
  site: Site,
): { items: Item[]; rest: Item | undefined } {
  const { program } = reader;
  const elements = program.elementsOf(type);
  const annotations = elementAnnotations(reader, site.annotation, elements.length);
  if (annotations.length < elements.length && reader.annotations.fingerprint(site.annotation))
    reader.note(site, tagLost(reader));

  function readElement({ type, kind, label }: TupleElement, index: number): Item {
    const name = label()?.name;
    const annotation = annotations[index];
    const form =
      kind === "variadic"
        ? readItems(reader, type, { ...site, annotation })
        : reader.read(type, {
            ...site,
            annotation: kind === "rest" ? reader.annotations.argument(annotation, 0) : annotation,
          });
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
