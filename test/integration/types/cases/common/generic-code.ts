// Each function is exported and most have no return type, so the compiler must also write their declarations.
import {
  anyOf,
  args,
  assert,
  check,
  createGuards,
  guard,
  type Infer,
  is,
  not,
  oneOf,
  optional,
  overloads,
  param,
  type Predicate,
  predicate,
  returns,
  signatures,
  type Spec,
  where,
} from "argward";
import { isArray, isFunction, isInteger, isPlainObject, isTruthy } from "argward/is";
import { same } from "../same.js";

export const parse = <const S extends Spec>(value: unknown, spec: S) => check(value, spec);
same<ReturnType<typeof parse<{ id: "int" }>>, { id: number }>(true);

export function annotated<const S extends Spec>(value: unknown, other: unknown, spec: S): Infer<S> {
  if (is(value, spec)) return value;
  assert(other, spec);
  return Math.random() ? other : check(value, spec);
}

export const pick = <const S extends Spec>(value: string | Date, spec: S) => (is(value, spec) ? value : null);

const routes = { user: { id: "uuid" }, page: { size: "int" } } as const;
export const body = <K extends keyof typeof routes>(route: K, value: unknown): Infer<(typeof routes)[K]> =>
  check(value, routes[route]);

export function page<const S extends Spec>(value: unknown, item: S) {
  const result = check(value, { items: [item], total: "int", first: optional(item) });
  result.total.toFixed();
  return result;
}
export const names: string[] = page({}, "string").items;

export const data = <const S extends Spec>(value: unknown, spec: S) => check(value, { data: spec }).data;
export const items = <const S extends Spec>(value: unknown, spec: S): Infer<S>[] => check(value, [spec]);
export const enveloped = <const S extends Spec>(spec: S) =>
  guard(({ data }) => data, [{ data: spec, note: "string?" }]);
export const opened: string = enveloped("string")({ data: "" });

export const listOf = <const S extends Spec>(spec: S) => predicate([spec]);
export const orNull = <const S extends Spec>(spec: S) => predicate(anyOf(spec, null, not(spec)));
export const isNames: Predicate<string[]> = listOf("string");

export const guarded = <const S extends Spec>(spec: S) => guard((value) => value, [spec]);
export const doubled: number = guarded("int")(1);
export const handler = <const S extends Spec>(spec: S, run: (value: Infer<S>) => void) => guard(run, [spec]);
export const either = <const S extends Spec>(spec: S) =>
  guard((value) => value, { overloads: [[spec], ["int"]], returns: spec });

export const reader = <const S extends Spec>(spec: S) => signatures({ value: spec, other: param(spec) });
export const read: string = reader("string")([""]).values.value;

export const logged = <const Specs extends Spec[]>(...specs: Specs) => args(...specs);
export const several = <const Lists extends Spec[][]>(...lists: Lists) => overloads(...lists);
export const giving = <const S extends Spec>(spec: S) => returns(spec);

export function withNames<const S extends Spec>(item: S) {
  const guards = createGuards({ types: { item } });
  return (value: unknown) => guards.check(value, "item[]");
}

export const tested = <T>(value: unknown, test: (value: unknown) => value is T) =>
  check(value, { one: where(test), many: [where(test)] });
export const among = <T extends string>(value: string | number, choice: T) => check(value, oneOf(choice));
export const instance = <T extends object>(value: unknown, type: new () => T) =>
  predicate({ made: type })(value);
export const both = <T>(first: Predicate<T>, second: Predicate<T>) => predicate([first, second]);

export const need = <T>(value: T | undefined): T => check(value, "defined");
export const present = <T>(values: (T | null)[]): T[] => values.filter(isTruthy);
export const firstOf = <T>(value: unknown, test: (value: unknown) => value is T): T =>
  check(value, where(test));
export const chosen = <T extends string>(value: unknown, choice: T): T => check(value, oneOf(choice));
export const made = <T extends object>(value: unknown, type: new () => T): T => check(value, type);
export const nameOf = <T extends { id: string; name: string }>(value: T) => check(value, { id: "uuid" }).name;
export const whole = <T>(value: T) => (isInteger(value) ? value : isPlainObject(value) ? value : 0);
export const wrap = <T>(value: T[] | string): T[] => (isArray(value) ? value : [value.trim() as T]);
export const listed = <T>(value: T | T[]): T[] => (isArray(value) ? value : [value]);
export const called = <T>(value: T | (() => T)): T => (isFunction(value) ? value() : value);
export const boxed = <T>(value: { held: T } | string) => (is(value, { held: "int" }) ? value : null);

export const nested = <T>(value: { held: T[] } | Map<string, T>) => is(value, { held: "int[]" }) && value;
export const fields = <T>(value: { id: string; rest: T[] }) => check(value, { id: "uuid", rest: "int[]" });
export const partial = <T>(value: Partial<T> | string) => (isPlainObject(value) ? value : null);

export class Queue<const S extends Spec> {
  readonly items: Infer<S>[] = [];
  constructor(readonly spec: S) {}
  add(value: unknown) {
    this.items.push(check(value, this.spec));
    return check(value, [this.spec]);
  }
}
