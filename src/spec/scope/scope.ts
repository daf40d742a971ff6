import { defineAll, type NameDefinition, TYPES } from "./define";
import { createNames, createNameTable, type Names } from "../names/lookup";
import { shared } from "../../interop/record";
import { readOptions } from "../read/options";
import { DEFAULTS, OPTION_RULES, type Settings } from "./options";

/** The options that `configure` or `createGuards` has set. */
export interface Defaults {
  /** Replaced as a whole and never changed, so a guard can keep the settings that it was defined under. */
  settings: Settings;
}

/** The names and options of one set of guards. */
export interface Scope {
  names: Names;
  defaults: Defaults;
}

function sharedScope(): Scope {
  const common = shared("scope", { names: createNameTable(), settings: DEFAULTS });
  // An older copy may have come first, and not know every option.
  common.settings = { ...DEFAULTS, ...common.settings };
  return { names: createNames(common.names), defaults: common as Defaults };
}

/** The scope of the top-level exports, whose names and options all copies of argward have in common. */
export const globalScope: Scope = /* @__PURE__ */ sharedScope();

export function configure(scope: Scope, given: unknown): void {
  const options = readOptions<Settings>(given, OPTION_RULES);
  const settings: Record<string, unknown> = { ...scope.defaults.settings };
  // An option that is given as undefined goes back to its default.
  for (const key of Object.keys(given as object) as (keyof Settings)[])
    settings[key] = options[key] ?? DEFAULTS[key];
  scope.defaults.settings = settings as Settings;
}

export function define(scope: Scope, definition: NameDefinition): void {
  defineAll(scope.names, [definition]);
}

export function createScope(given: unknown = {}): Scope {
  const { types = {}, ...options } = readOptions<Settings & { types: object }>(given, {
    ...OPTION_RULES,
    types: TYPES,
  });
  const names = createNames();
  defineAll(names, Object.entries(types));
  return { names, defaults: { settings: { ...DEFAULTS, ...options } } };
}
