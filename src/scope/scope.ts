import { defineAll, type Definition } from "../spec/define";
import { createNames, type Names } from "../spec/names";
import { shared } from "../spec/shared";
import { isPlainObject } from "../is";
import { invalid } from "../spec/spec-error";
import { DEFAULTS, readOptions, type Settings } from "./options";

/** The names and options of one set of guards. */
export interface Scope {
  names: Names;
  /** Replaced as a whole and never changed, so a guard can keep the settings that it was defined under. */
  settings: Settings;
}

/** The scope of the top-level exports. */
export const globalScope = shared<Scope>("scope", { names: createNames(), settings: DEFAULTS });

export function configure(scope: Scope, given: unknown): void {
  const options = readOptions(given);
  const settings: Record<string, unknown> = { ...scope.settings };
  // An option that is given as undefined goes back to its default.
  for (const key of Object.keys(given as object) as (keyof Settings)[])
    settings[key] = options[key] ?? DEFAULTS[key];
  scope.settings = settings as Settings;
}

export function define(scope: Scope, definition: Definition): void {
  defineAll(scope.names, [definition]);
}

export function createScope(given: unknown = {}): Scope {
  const { types = {}, ...options } = readOptions<{ types: unknown }>(given, ["types"]);
  if (!isPlainObject(types)) invalid('The option "types" must be a plain object of names and specs.');
  const names = createNames();
  defineAll(names, Object.entries(types));
  return { names, settings: { ...DEFAULTS, ...options } };
}
