import { isPlainObject, isString } from "../../is";
import { ref } from "../tree/build";
import { isBasicName } from "../names/builtins";
import { exportTree } from "../tree/exchange";
import { type Names, setDefined } from "../names/lookup";
import { AWAITS, type Node, type Ref } from "../tree/node";
import type { OptionRule } from "../read/options";
import { readReturn } from "../read/read";
import { requireProgress } from "../tree/endless";
import { scan } from "../read/scan";
import { invalid } from "../../errors/spec-error";
import { literalText } from "../../errors/text/one-line";

export type NameDefinition = [name: string, spec: unknown, description?: string | undefined];

const isReserved = (name: string): boolean => name === "readonly" || isBasicName(name);

export const TYPES: OptionRule = [isPlainObject, "a plain object of names and specs"];

export function checkedName(name: unknown): string {
  if (!isString(name) || !/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name) || scan(name)[0]!.kind !== "word") {
    invalid(
      `${literalText(name)} is not a name. Use letters, digits, "-" and "_", and do not spell a number.`,
    );
  }
  if (isReserved(name.toLowerCase())) invalid(`"${name}" is a basic type, and cannot be defined again.`);
  return name.toLowerCase();
}

/** Definitions that may be read inside one another. Any further one is deferred, and read in its own turn. */
const MAX_NESTED = 8;

/** The definitions that are being read, and the refs that have been handed out in their place. */
interface Pending {
  reading: Set<Ref>;
  deferred: Set<Ref>;
}

/** Reads a definition at its first use. A use from inside the definition gets a ref. */
function onDemand(
  [name, spec, description = ""]: NameDefinition,
  names: Names,
  { reading, deferred }: Pending,
): () => Node {
  if (!isString(description)) invalid(`The description of "${name}" must be a string.`);
  let body: Node;
  let node: Node | undefined;
  const self = { ...ref(() => body), expected: description, definedAs: name.toLowerCase() };
  return () => {
    if (node) return node;
    if (reading.has(self) || reading.size >= MAX_NESTED) {
      deferred.add(self);
      return self;
    }
    reading.add(self);
    body = readReturn(spec, names);
    reading.delete(self);
    if (!deferred.has(self)) {
      return (node = {
        ...body,
        label: "",
        expected: description || body.expected,
        definedAs: self.definedAs,
      });
    }
    if (body.flags & AWAITS)
      invalid(`"${name}" refers to itself or is part of a name, so it cannot be a Promise<T>.`);
    return (node = { ...self, categories: body.categories, flags: body.flags | self.flags });
  };
}

/** Adds names that may refer to themselves and to each other. If one is faulty, none is added. */
export function defineAll(names: Names, definitions: NameDefinition[]): void {
  const before = names.table.defined;
  const pending: Pending = { reading: new Set(), deferred: new Set() };
  try {
    const added = new Map(
      definitions.map((entry) => {
        const name = checkedName(entry[0]);
        const read = onDemand(entry, names, pending);
        return [name, () => exportTree(read())];
      }),
    );
    if (added.size < definitions.length) invalid("Two names differ only in letter case.");
    setDefined(names, new Map([...before, ...added]));
    for (const read of added.values()) read();
    for (const self of pending.deferred) requireProgress(self, self.resolve());
  } catch (error) {
    setDefined(names, before);
    throw error;
  }
  // What was read meanwhile may hold refs in place of the finished names.
  setDefined(names, names.table.defined);
}
