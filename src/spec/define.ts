import { isString } from "../is";
import { ref } from "./build";
import { builtins } from "./builtins";
import { exportTree } from "./exchange";
import { type Names, setDefined } from "./names";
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

/** Definitions that may be read inside one another. Any further one is linked, and read in its own turn. */
const MAX_NESTED = 8;

/** The definitions that are being read, and the links that have been handed out in their place. */
interface Progress {
  reading: Set<Ref>;
  linked: Set<Ref>;
}

/** Reads a definition at its first use. A use from inside the definition gets a link. */
function onDemand(
  [name, spec, description = ""]: Definition,
  names: Names,
  { reading, linked }: Progress,
): () => Node {
  if (!isString(description)) invalid(`The description of "${name}" must be a string.`);
  let body: Node;
  let node: Node | undefined;
  const link = { ...ref(() => body), expected: description };
  return () => {
    if (node) return node;
    if (reading.has(link) || reading.size >= MAX_NESTED) {
      linked.add(link);
      return link;
    }
    reading.add(link);
    body = readReturn(spec, names);
    reading.delete(link);
    if (!linked.has(link)) return (node = { ...body, label: "", expected: description || body.expected });
    if (body.flags & AWAITS)
      invalid(`"${name}" refers to itself or is part of a name, so it cannot be a Promise<T>.`);
    return (node = { ...link, categories: body.categories, flags: body.flags | link.flags });
  };
}

/** Adds names that may refer to themselves and to each other. If one is faulty, none is added. */
export function defineAll(names: Names, definitions: Definition[]): void {
  const before = names.table.defined;
  const progress: Progress = { reading: new Set(), linked: new Set() };
  try {
    const added = new Map(
      definitions.map((entry) => {
        const name = checkedName(entry[0]);
        const read = onDemand(entry, names, progress);
        return [name, () => exportTree(read())];
      }),
    );
    if (added.size < definitions.length) invalid("Two names differ only in letter case.");
    setDefined(names, new Map([...before, ...added]));
    for (const read of added.values()) read();
    for (const link of progress.linked) requireProgress(link, link.resolve());
  } catch (error) {
    setDefined(names, before);
    throw error;
  }
  // What was read meanwhile may hold links in place of the finished names.
  setDefined(names, names.table.defined);
}
