import {
  anyOf,
  arg,
  args,
  assert,
  check,
  explain,
  guard,
  type Infer,
  is,
  optional,
  overloads,
  param,
  predicate,
  promiseOf,
  rest,
  returns,
  signatures,
  type Spec,
} from "argward";
import { isString } from "argward/is";

declare const value: unknown;

// error: Unknown type 'strng'
is(value, "strng");
// error: Unknown type 'strng'
assert(value, { user: { names: ["strng"] } });
// error: Unknown type 'strng'
check(value, optional(anyOf("int", "strng[]")));
// error: Expected ']' but found the end in: int[
explain(value, "int[");
// error: Unknown type 'strng'
predicate("Map<strng, int>");
// error: Unknown type 'strng'
args("int", "strng");
// error: Unknown type 'strng'
arg(0, "strng");
// error: Unknown type 'strng'
arg("strng");
// error: Unknown type 'strng'
returns("promise<strng>");
// error: Unknown type 'strng'
overloads(["int"], ["int", "strng"]);
// error: Unknown type 'strng'
guard((text: string) => text, ["strng"]);
// error: Unknown type 'strng'
guard((text: string) => text, { returns: "strng" });
// error: Unknown type 'strng'
signatures({ id: "int" }, { path: param("strng") });

// error: [] is not a spec
is(value, { tags: [] });
// error: A bare value is not a spec
is(value, { version: 2 });
// error: undefined is not a spec
is(value, { owner: undefined });
// error: A function is not a spec. Write where(test)
is(value, isString);
// error: A rest spec belongs at the end
is(value, rest("int"));
// error: A rest spec belongs at the end
args("...int[]", "string");
// error: Promise<T> can only be a whole return spec
args(promiseOf("int"));
returns(anyOf(promiseOf("int"), "int"));

// A spec that the compiler cannot read is left to the run-time check.
declare const text: string;
declare const anySpec: Spec;
declare const list: Spec[];
declare const limit: number;
declare const shape: Record<string, Spec>;
is(value, text);
is(value, anySpec);
is(value, shape);
is(value, JSON.parse(text));
is(value, `int{1,${limit}}`);
is(value, { id: text, tags: list });
args(...list);
args("int", ...list);
overloads(list, list);
guard((a: number) => a, list);
guard((a: number) => a, JSON.parse(text));

// error: Unknown type 'strng'
is(value, { known: text, unknown: "strng" });

export function parse<const S extends Spec>(json: string, spec: S): Infer<S> {
  return check(JSON.parse(json), spec) as Infer<S>;
}

export function isPage<const S extends Spec>(page: unknown, item: S): boolean {
  return is(page, { items: [item], next: optional(item) });
}

export function instanceFrom<T extends object>(type: new () => T): T {
  return check(value, type);
}
