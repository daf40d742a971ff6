import {
  annotate,
  check,
  createGuards,
  exact,
  extend,
  guard,
  type Infer,
  is,
  lazy,
  multipleOf,
  omit,
  optional,
  OTHERS,
  partial,
  pick,
  predicate,
  type Spec,
  type Uuid,
} from "argward";
import { same } from "../same.js";

declare const value: unknown;
/** `typeOf(spec)<T>(true)` compiles only if the spec's type is `T`. */
declare const typeOf: <const S>(
  spec: S,
) => <Expected>(proof: Parameters<typeof same<Infer<S>, Expected>>[0]) => void;

const user = { id: "uuid", name: "string", age: "int?" } as const;
const text = "{ id: uuid, name: string, age?: int }";
const isUser = predicate(user);

type Patch = { id?: string | undefined; name?: string | undefined; age?: number | undefined };
typeOf(partial(user))<Patch>(true);
typeOf(partial(text))<Patch>(true);
typeOf(partial(isUser))<Patch>(true);
typeOf(partial(exact(user, { deep: true })))<Patch>(true);
typeOf(partial(lazy(() => user)))<Patch>(true);
typeOf(partial(annotate(user, { description: "A user" })))<Patch>(true);

typeOf(pick(user, "id", "age"))<{ id: string; age?: number | undefined }>(true);
typeOf(pick(text, "id"))<{ id: string }>(true);
typeOf(pick(isUser, "id", "age"))<{ id: string; age?: number | undefined }>(true);
typeOf(omit(exact(text), "id", "age"))<{ name: string }>(true);
typeOf(extend(user, "{ id: int, age: int }"))<{ id: number; name: string; age: number }>(true);
typeOf(extend(pick(isUser, "id"), partial(omit(user, "id", "age"))))<{
  id: string;
  name?: string | undefined;
}>(true);
typeOf({ patches: [optional(partial(user))] })<{ patches: (Patch | undefined)[] }>(true);
typeOf(pick({ 0: "int", 1: "int" }, "0"))<{ 0: number }>(true);
typeOf(omit("{ 0: int, 1: int }", 0))<{ "1": number }>(true);
typeOf(partial("Record<'s' | 'm', int>"))<{ s?: number | undefined; m?: number | undefined }>(true);
typeOf(omit({ a: "int", b: "string", [OTHERS]: "string" }, "a"))<{ [key: string]: string; b: string }>(true);
export const ids: Uuid[] = [check(value, pick(user, "id")).id, check(value, pick(isUser, "id")).id];
export const rename = guard((patch) => patch.name?.trim(), [partial(user)]);
export const summary = pick(user, "id");

// What the compiler cannot tell is some object.
declare const either: "id" | "name";
declare const loaded: Spec;
typeOf(pick(user, either))<object>(true);
typeOf(omit(loaded, "id"))<object>(true);
is(value, pick(loaded, String(value)));

const types = {
  user,
  post: { id: "int", author: pick("user", "id"), parent: optional(pick("post", "id")) },
} as const;
const own = createGuards({ types });
same<
  Infer<"post", typeof types>,
  { id: number; author: { id: string }; parent?: { id: number } | undefined }
>(true);
own.check(value, omit("User", "id")).name.trim();

const node = {
  id: "int",
  parent: optional(
    pick(
      lazy(() => node),
      "id",
    ),
  ),
} as const;
check(value, node).parent?.id.toFixed();

export function withoutId<const S extends Spec>(spec: S) {
  return partial(omit(spec, "id"));
}
typeOf(withoutId(user))<{ name?: string | undefined; age?: number | undefined }>(true);
export function parsePatch<const S extends Spec>(spec: S) {
  return check(value, partial(spec));
}
parsePatch(user).name?.trim();

// A failure rules out what is sure to pass, and for an exact shape nothing is.
export function narrow(given: { name: string } | number) {
  if (!is(given, pick(user, "name"))) given.toFixed();
  // error: toFixed
  if (!is(given, pick(exact(user), "name"))) given.toFixed();
}

// error: '"nmae"' is not assignable
pick(user, "nmae");
// error: '"nmae"' is not assignable
omit(exact(text), "id", "nmae");
// error: '"id"' is not assignable
pick(omit(isUser, "id"), "id");
// error: pick(): the shape has no key 'nmae'
own.is(value, pick("user", "nmae"));
// error: Unknown type 'itn'
is(value, pick({ a: "int", b: "itn" }, "a"));
// error: Unknown type 'itn'
is(value, extend(user, { b: "itn" }));
// error: partial() takes a shape
is(value, partial("int"));
// error: extend() takes a shape
is(value, extend(user, optional(user)));
// error: "argument 0"
guard((patch: { id: number }) => patch, [pick(user, "id")]);
// error: Did you mean to write
exact(user, { deeply: true });
[user].map(exact);

typeOf(multipleOf(0.01))<number>(true);
typeOf("Numeral<int{1,50}>")<string>(true);
typeOf("[codepoints{1,5}, ip, httpurl, base64url]")<[string, string, string, string]>(true);
typeOf("ReadonlyMap<ulid, ReadonlySet<int>>")<Map<string, Set<number>>>(true);
typeOf("PromiseLike<int>")<PromiseLike<number>>(true);
export const count = guard((tags: ReadonlySet<string>) => tags.size, "ReadonlySet<string>");
export function refine(given: string | number) {
  if (!is(given, "codepoints")) given.toFixed();
  // error: toFixed
  if (!is(given, "Numeral<number>")) given.toFixed();
  // error: trim
  if (!is(given, multipleOf(1))) given.trim();
}
