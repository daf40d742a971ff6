import type { AnyFunction } from "../is";

// A process may hold several copies of argward: the ESM and CommonJS builds, or two versions. This record is all
// that they have in common. Released versions read it too, so an entry may be added, but never change its layout.

/** A tree that belongs to no copy. `spec/tree/exchange.ts` turns it into one of ours, and back. */
export interface SharedTree {
  readonly "~shared": true;
}

/** The names that `define` has added. */
export interface NameTable {
  /** Replaced as a whole and never changed, so a copy can tell that what it has cached is out of date. */
  defined: Map<string, () => SharedTree>;
  /** Version 0.1 keeps its caches in these three. Other versions only empty them. */
  strings: Map<string, unknown>;
  stringsWeight: number;
  objects: WeakMap<object, unknown>;
}

/** A legacy `@arg(spec)`. It cannot replace its method, so it waits for a decorator that can. */
export interface WaitingParameter {
  scope: { settings: object };
  key: string | symbol | undefined;
  isStatic: boolean;
  index: number;
  node: SharedTree;
  /** The method as the class declares it, before any decorator has made an accessor of it. */
  method?: unknown;
}

/** The specs that the parameter types of a method imply, or nothing to keep those that it has. `name` is what an error calls it. */
export type InferSpecs = (
  holder: object,
  key: PropertyKey,
  method: unknown,
  name: string,
) => SharedTree[] | undefined;

/**
 * Gives the options of `@guarded` on a class to the members that one copy guards, and says how many those are.
 * `classKey` is the prototype in legacy mode, and the metadata object, if any, in standard mode.
 */
export type ClassListener = (
  made: AnyFunction,
  classKey: object | undefined,
  options: object,
  infer: InferSpecs,
) => number;

/** What one wrapper asks of a function, for `argward/schema`. */
export interface SharedContract {
  name: string;
  description: string;
  /** The tuple of the arguments. With overloads there is none. */
  args: SharedTree | undefined;
  returns: SharedTree | undefined;
  /** Its `requires` and `ensures`, and whether a bad call throws. Version 0.2 has neither. */
  rules: readonly { kind: string; test: AnyFunction; description: string }[] | undefined;
  isEnforced: boolean | undefined;
  /** The settings that hold now. */
  settings: () => object;
  /** The function that it is about. */
  body: AnyFunction;
  /** What stands in the place of `body`: a wrapper, or `body` itself if nothing is checked. */
  outer: AnyFunction;
}

type ErrorClass = new (message?: string) => Error;

interface SharedRecord {
  /** What `define` and `configure` have set. */
  scope: { names: NameTable; settings: object };
  GuardError: ErrorClass;
  SpecError: ErrorClass;
  /** Whether making code from text has been refused, so that a page sees one attempt, and a count of what was made. */
  platform: { isForbidden: boolean; generated: number };
  /** By the prototype of their class. */
  parameters: WeakMap<object, WaitingParameter[]>;
  classListeners: Set<ClassListener>;
  /** What each guarded function, class and prototype stands in for. */
  originals: WeakMap<object, object>;
  /** For each guarded function, what gives its contracts, from the outside in. */
  contracts: WeakMap<object, () => SharedContract[]>;
}

const RECORD = Symbol.for("argward.shared.1");

/** The entry `name` of this realm's record. It is `initial` if no copy has asked before. */
export function shared<Name extends keyof SharedRecord>(
  name: Name,
  initial: SharedRecord[Name],
): SharedRecord[Name] {
  const host = globalThis as { [RECORD]?: Map<Name, SharedRecord[Name]> };
  const record = host[RECORD] ?? new Map<Name, SharedRecord[Name]>();
  // On a frozen global this fails quietly, and each copy keeps its own state.
  Reflect.defineProperty(host, RECORD, { value: record });
  if (!record.has(name)) record.set(name, initial);
  return record.get(name)!;
}

/** Shares an error class, under a name that survives minification. That of an older copy may lack some of `members`. */
export function sharedError<T extends ErrorClass>(
  name: "GuardError" | "SpecError",
  initial: T,
  members?: object,
): T {
  const made = shared(name, Object.defineProperty(initial, "name", { value: name })) as T;
  const prototype = made.prototype as object;
  for (const [key, value] of Object.entries({ name, ...members })) {
    if (!Object.hasOwn(prototype, key))
      Reflect.defineProperty(prototype, key, {
        __proto__: null,
        value,
        writable: true,
        configurable: true,
      } as PropertyDescriptor);
  }
  return made;
}
