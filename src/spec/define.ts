import { isString } from "../is";
import { ref } from "./build";
import { builtins } from "./builtins";
import { emptyCaches, type Names } from "./names";
import { AWAITS, type Node, type Ref } from "./node";
import { readReturn } from "./read";
import { requireProgress } from "./recursion";
import { scan } from "./scan";
import { invalid } from "./spec-error";
import { literalText } from "./text";

export type Definition = [name: string, spec: unknown, description?: string | undefined];

function isReserved(name: string): boolean {
  const order = [...builtins.keys()];
  return name === "readonly" || order.slice(0, order.indexOf("number") + 1).includes(name);
}

function checkedName(name: unknown): string {
  if (!isString(name) || !/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name) || scan(name)[0]!.kind !== "word") {
    invalid(
      `${literalText(name)} is not a name. Use letters, digits, "-" and "_", and do not spell a number.`,
    );
  }
  if (isReserved(name.toLowerCase())) invalid(`"${name}" is a basic type, and cannot be defined again.`);
  return name.toLowerCase();
}

/** Reads a definition at its first use. A use from inside the definition gets a link, which `links` collects. */
function onDemand([name, spec, description = ""]: Definition, names: Names, links: Ref[]): () => Node {
  if (!isString(description)) invalid(`The description of "${name}" must be a string.`);
  let body: Node;
  let node: Node | undefined;
  let isReading = false;
  const link = { ...ref(() => body), expected: description };
  return () => {
    if (node) return node;
    if (isReading) {
      if (!links.includes(link)) links.push(link);
      return link;
    }
    isReading = true;
    body = readReturn(spec, names);
    if (!links.includes(link)) return (node = { ...body, label: "", expected: description || body.expected });
    if (body.flags & AWAITS) invalid(`"${name}" refers to itself, so it cannot be a Promise<T>.`);
    return (node = { ...link, categories: body.categories, flags: body.flags });
  };
}

/** Adds names that may refer to themselves and to each other. If one is faulty, none is added. */
export function defineAll(names: Names, definitions: Definition[]): void {
  const before = names.defined;
  const links: Ref[] = [];
  try {
    const added = new Map(definitions.map((entry) => [checkedName(entry[0]), onDemand(entry, names, links)]));
    if (added.size < definitions.length) invalid("Two names differ only in letter case.");
    Object.assign(names, emptyCaches(), { defined: new Map([...before, ...added]) });
    for (const read of added.values()) read();
    for (const link of links) requireProgress(link, link.resolve());
  } catch (error) {
    names.defined = before;
    throw error;
  } finally {
    Object.assign(names, emptyCaches());
  }
}
