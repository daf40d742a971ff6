import { invalid } from "../../errors/spec-error";
import { type AnyFunction, isFunction, isObject, isObjectLike } from "../../is";
import { ownValue } from "../../is/native";
import { readOptions } from "../../scope/options";
import type { Scope } from "../../scope/scope";
import { classListeners, listenForClassOptions } from "../class-options";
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
  const options = readOptions(given);
  const read = readTable(scope, table);
  if (!isFunction(target)) return guardObject(target, read.rows, options);

  // The class may have been decorated in either mode.
  const classKeys = [classKeyOf(target), metadataOf(target)];
  listenForClassOptions();
  applyWaitingParameters(target);
  const applyTable = prepareTable(target, classKeys, read);
  for (const classKey of Object.keys(options).length ? classKeys : []) {
    for (const listener of classListeners) listener(target, classKey, options, () => undefined);
  }
  applyTable(options);
  return target;
}
