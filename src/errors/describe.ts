import { NON_EMPTY } from "../spec/bounds";
import { ANY } from "../spec/build";
import type { Node, Tuple } from "../spec/node";
import { oneLine } from "../spec/text";

const MAX_LEVELS = 6;
const MAX_PARTS = 12;
const MAX_LENGTH = 300;

function joined(nodes: Node[], separator: string, word: (node: Node) => string): string {
  const words = nodes.slice(0, MAX_PARTS).map(word);
  if (nodes.length > MAX_PARTS) words.push("…");
  return (separator === ", " ? words : [...new Set(words)]).join(separator);
}

const isRange = (node: Node): boolean => node.kind === "leaf" && !!node.range;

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
      const base = joined(
        node.parts.filter((part) => !isRange(part)),
        " and ",
        grouped,
      );
      return node.parts
        .filter(isRange)
        .reduce(
          (text, { expected }) =>
            expected === NON_EMPTY
              ? `${expected} ${text}`
              : `${text}${text.includes(" of ") ? "," : ""} ${expected}`,
          base,
        );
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
    (item) => `${item.spread ? "..." : ""}${item.label && `${item.label}: `}${word(item)}`,
  );

/** What a spec accepts, in words that follow "must be". */
export const describe = (node: Node): string => oneLine(words(node, 0), MAX_LENGTH);
