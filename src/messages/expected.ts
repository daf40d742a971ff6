import { NON_EMPTY } from "../tree/bounds";
import { ANY } from "../tree/build";
import type { Node, Tuple } from "../tree/node";
import { oneLine } from "../text/one-line";

const MAX_LEVELS = 6;
const MAX_PARTS = 12;
const MAX_LENGTH = 300;

function joined(nodes: Node[], separator: string, word: (node: Node) => string): string {
  const words = nodes.slice(0, MAX_PARTS).map(word);
  if (nodes.length > MAX_PARTS) words.push("…");
  return (separator === ", " ? words : [...new Set(words)]).join(separator);
}

const isRange = (node: Node): boolean => node.kind === "leaf" && !!node.range;

function withRange(text: string, { expected }: Node): string {
  if (expected === NON_EMPTY) return `${expected} ${text}`;
  // Without the comma, "array of string of length 3" would seem to limit the items.
  return text.includes(" of ") ? `${text}, ${expected}` : `${text} ${expected}`;
}

function words(node: Node, level: number): string {
  if (node.expected || level > MAX_LEVELS) return node.expected || "…";
  const inner = (child: Node): string => words(child, level + 1);
  const grouped = (child: Node): string => {
    const text = inner(child);
    return / (or|and) /.test(text) ? `(${text})` : text;
  };
  switch (node.kind) {
    case "union":
      return joined(node.branches, " or ", inner);
    case "all": {
      const unlimited = node.parts.filter((part) => !isRange(part));
      return node.parts.filter(isRange).reduce(withRange, joined(unlimited, " and ", grouped));
    }
    case "not":
      return `anything but ${grouped(node.inner)}`;
    case "list": {
      const items = node.name === "map" ? (node.item as Tuple).items : [node.item];
      return `${node.container.expected} of ${items.map(grouped).join(" to ")}`;
    }
    case "tuple":
      return `[${describeItems(node, inner)}]`;
    case "ref":
      return inner(node.resolve());
    default:
      return "object";
  }
}

/** The items of a tuple or a signature, with their labels. */
export const describeItems = ({ items, rest }: Tuple, word: (node: Node) => string = describe): string =>
  joined(
    rest && rest !== ANY ? [...items, rest] : items,
    ", ",
    (item) => (item.spread ? "..." : "") + (item.label ? `${item.label}: ` : "") + word(item),
  );

/** What a spec accepts, in words that follow "must be". */
export const describe = (node: Node): string => oneLine(words(node, 0), MAX_LENGTH);
