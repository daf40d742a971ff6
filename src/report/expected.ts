import { mayBeAbsent } from "../engine/access";
import { inPlural, MAX_LISTED, series, withAdjective, withoutArticle } from "../errors/text/english";
import { literalText, oneLine } from "../errors/text/one-line";
import { isRange, NON_EMPTY } from "../spec/tree/bounds";
import { ANY, valuesOf } from "../spec/tree/build";
import type { Node, Shape, Tuple } from "../spec/tree/node";

export const MAX_LEVELS = 6;
const MAX_LENGTH = 300;

/** Bends a phrase to its place in a sentence. */
type Inflection = (phrase: string) => string;

const asItIs: Inflection = (phrase) => phrase;

export function requiredKeys({ fields }: Shape): (string | symbol)[] {
  const isRequired = (node: Node): boolean => {
    try {
      return !mayBeAbsent(node);
    } catch {
      // A lazy() spec may not be ready, and the error that is being worded matters more.
      return false;
    }
  };
  return fields.filter((field) => isRequired(field[1])).map((field) => field[0]);
}

/** What follows "an object", for a shape that names keys. */
function keysText(shape: Shape): string {
  const required = requiredKeys(shape);
  const keys = required.length ? required : shape.fields.map((field) => field[0]);
  const noun = `${required.length ? "" : "optional "}key${keys.length > 1 ? "s" : ""}`;
  return ` with the ${noun} ${series(keys, "and", literalText)}`;
}

function withRange(text: string, { expected }: Node): string {
  if (expected === NON_EMPTY) return withAdjective(expected, text);
  // Without the comma, "an array of strings of length 3" would seem to limit the items.
  return / (of|with) /.test(text) ? `${text}, ${expected}` : `${text} ${expected}`;
}

/** Whether the words are a user's, which we cannot put in the plural. */
const isUsersWording = (node: Node): boolean =>
  !!node.definedAs || (node.kind === "leaf" && !node.values && (node.rule?.name ?? "custom") === "custom");

function words(node: Node, level: number, inflect: Inflection): string {
  const { expected } = node;
  if (expected) {
    const phrase = inflect(expected);
    const isUnsure = inflect === inPlural && phrase !== expected && isUsersWording(node);
    return isUnsure ? `items that are each ${expected}` : phrase;
  }
  if (level > MAX_LEVELS) return "…";
  const inner = (child: Node, inflectChild = inflect): string => words(child, level + 1, inflectChild);
  const grouped = (child: Node, inflectChild = inflect): string => {
    const text = inner(child, inflectChild);
    return (child.kind === "all" ? / (or|and) / : / or /).test(text) ? `(${text})` : text;
  };
  switch (node.kind) {
    case "leaf":
      return node.spelt
        ? `${inflect("a string")} spelling ${grouped(node.spelt, asItIs)}`
        : inflect("a value");
    case "union": {
      const alternatives = node.branches.flatMap<Node | string>((branch) => {
        const values = !branch.definedAs && valuesOf(branch);
        return values && values.length <= MAX_LISTED ? values.map(literalText) : branch;
      });
      return series(alternatives, "or", (each) => (typeof each === "string" ? each : inner(each)));
    }
    case "all": {
      const unlimited = node.parts.filter((part) => !isRange(part));
      const text =
        unlimited.length > 1 ? series(unlimited, "and", (part) => grouped(part)) : inner(unlimited[0]!);
      return node.parts.filter(isRange).reduce(withRange, text);
    }
    case "not":
      return `anything but ${grouped(node.inner)}`;
    case "list": {
      const items = node.name === "map" ? (node.item as Tuple).items : [node.item];
      return `${inflect(node.container.expected)} of ${items.map((item) => grouped(item, inPlural)).join(" to ")}`;
    }
    case "tuple":
      return `${inflect("an array")} of the form [${describeItems(node, level + 1)}]`;
    case "shape": {
      if (node.fields.length) return inflect("an object") + keysText(node);
      const values = node.others?.at(0)?.[1];
      return inflect("an object") + (values ? ` of ${grouped(values, inPlural)}` : "");
    }
    case "ref":
      return inner(node.resolve());
    default:
      return inflect("a value");
  }
}

/** What a spec accepts, in words that follow a label, as in "id: integer". */
export const describeBriefly = (node: Node, level = 0): string =>
  oneLine(words(node, level, withoutArticle), MAX_LENGTH);

/** The items of a tuple or a signature, with their labels. */
export function describeItems({ items, rest }: Tuple, level = 0): string {
  const all = rest && rest !== ANY ? [...items, rest] : items;
  const shown = all.slice(0, MAX_LISTED).map((item) => {
    const isAnyMore = item.spread && !item.label && item.kind === "list" && item.item === ANY;
    if (isAnyMore) return "...";
    return (item.spread ? "..." : "") + (item.label ? `${item.label}: ` : "") + describeBriefly(item, level);
  });
  return shown.join(", ") + (all.length > MAX_LISTED ? ", …" : "");
}

/** What a spec accepts, in words that follow "must be". */
export const describe = (node: Node): string => oneLine(words(node, 0, asItIs), MAX_LENGTH);
