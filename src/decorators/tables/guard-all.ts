import { invalid } from "../../errors/spec-error";
import { type AnyFunction, isFunction, isObject, isObjectLike } from "../../is";
import { ownValue } from "../../is/native";
import { readOptions } from "../../spec/read/options";
import { OPTION_RULES, type Settings } from "../../spec/scope/options";
import type { Scope } from "../../spec/scope/scope";
import { findMembers } from "../class-members";
import { announceClassOptions, listenForClassOptions } from "../class-options";
import { applyWaitingParameters } from "../guarded-decorator";
import { classKeyOf } from "../member";
import { prepareTable } from "./class-table";
import { guardObject } from "./object-table";
import { readTable } from "./rows";

/** Where standard decorators have filed the members of a class. Compilers fall back on the registered symbol. */
const metadataOf = (made: AnyFunction): object | undefined =>
  ownValue(made, (Symbol as { metadata?: symbol }).metadata ?? Symbol.for("Symbol.metadata")) as
    object | undefined;

export function guardAll(scope: Scope, target: unknown, table: unknown, given: unknown = {}): object {
  const isClassLike = isFunction(target) && isObject(target.prototype);
  if (!isClassLike && !isObjectLike(target)) {
    invalid("guardAll() takes a class, an object of functions or a module. For one function, use guard().");
  }
  const options = readOptions<Settings>(given, OPTION_RULES);
  const read = readTable(scope, table);
  if (!isFunction(target)) return guardObject(target, read.rows, options);

  listenForClassOptions();
  applyWaitingParameters(target);
  // The class may have been decorated in either mode.
  const found = [classKeyOf(target), metadataOf(target)].map((classKey) => findMembers(target, classKey));
  const applyTable = prepareTable(target, found, read, options);
  if (Object.keys(options).length) {
    for (const members of found) announceClassOptions(target, members, options, () => undefined);
  }
  applyTable();
  return target;
}
