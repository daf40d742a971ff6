import { EVERYTHING, FUNCTION, NULLISH, STRING, SYMBOL, UNDEFINED } from "./categories";
import type { IndexSignature, List, Node, Shape, Tuple } from "./node";

// The parts of a spec that ask nothing. What they stand for is not read, since a getter or a store would notice.
// They are known by their structure, because a label, a name or another copy of argward makes a node of its own.

/** Whether `node` accepts every value of `category`, which is a primitive one or `EVERYTHING`. */
function acceptsEvery(node: Node, category: number): boolean {
  if (node.flags || (node.categories & category) !== category) return false;
  if (node.kind === "union") return node.branches.some((branch) => acceptsEvery(branch, category));
  if (node.kind === "all") return node.parts.every((part) => acceptsEvery(part, category));
  return node.kind === "leaf" && !node.refines;
}

export const acceptsAll = (node: Node): boolean => acceptsEvery(node, EVERYTHING);

export const ignoresItems = ({ name, item }: List): boolean =>
  name === "map" ? (item as Tuple).items.every(acceptsAll) : acceptsAll(item);

/** Whether the rest spec of a tuple takes any further items. */
export const ignoresRest = (rest: Node): boolean =>
  rest.kind === "list" && rest.name === "array" ? ignoresItems(rest) : acceptsAll(rest);

const isIdle = ([key, value]: IndexSignature): boolean =>
  acceptsAll(value) && acceptsEvery(key, key.categories & SYMBOL ? STRING | SYMBOL : STRING);

type Members = Pick<Shape, "fields" | "others">;

/** The index signatures of a shape, unless they ask nothing, as in `Record<string, any>`. */
export const checkedOthers = ({ others }: Members): Shape["others"] =>
  others?.length && others.every(isIdle) ? undefined : others;

/** Whether a shape asks something, and may yet pass an object in which it has found nothing to check. */
export function mayPassUnread(shape: Members): boolean {
  const others = checkedOthers(shape);
  if (others?.length) return true;
  return (
    (!!others || shape.fields.length > 0) && shape.fields.every(([, node]) => node.categories & UNDEFINED)
  );
}

/** Whether a shape has a key that queries and forms have built in, and is about data: it asks for none of their methods. */
export function mistakesForms({ fields }: Members): boolean {
  // `FormData` has no member that this lacks.
  const { prototype } = (globalThis as { URLSearchParams?: { prototype: object } }).URLSearchParams ?? Object;
  const named = fields.filter(([key]) => Object.hasOwn(prototype, key));
  return named.length > 0 && named.every(([, node]) => (node.categories & ~NULLISH) !== FUNCTION);
}
