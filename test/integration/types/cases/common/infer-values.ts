import {
  allOf,
  anyOf,
  enumOf,
  exact,
  type Infer,
  instanceOf,
  lazy,
  like,
  mapOf,
  named,
  not,
  nullable,
  oneOf,
  optional,
  OTHERS,
  predicate,
  promiseOf,
  recordOf,
  rest,
  setOf,
  type Spec,
  tuple,
  where,
} from "argward";
import { same } from "../same.js";

declare function accepted<const S>(
  spec: S,
): <Expected>(proof: Parameters<typeof same<Infer<S>, Expected>>[0]) => void;

class User {
  name = "";
}
abstract class Shape {
  abstract area(): number;
}
class Singleton {
  id = 0;
  private constructor() {}
}
class Registry extends Map<string, User> {
  label = "";
}
enum Level {
  Low,
  High,
}

accepted(String)<string>(true);
accepted(Number)<number>(true);
accepted(Boolean)<boolean>(true);
accepted(BigInt)<bigint>(true);
accepted(Symbol)<symbol>(true);
accepted(Object)<object>(true);
accepted(Array)<unknown[]>(true);
accepted(Date)<Date>(true);
accepted(Map)<Map<unknown, unknown>>(true);
accepted(Promise)<PromiseLike<unknown>>(true);
accepted(RegExp)<RegExp>(true);
accepted(TypeError)<TypeError>(true);
accepted(User)<User>(true);
accepted(Shape)<Shape>(true);
accepted(Singleton)<Singleton>(true);
accepted(Registry)<Registry>(true);
accepted(User as new () => User)<User>(true);
accepted(/a/)<string>(true);
accepted(null)<null>(true);

accepted({ id: "uuid", age: "int?" })<{ id: string; age?: number | undefined }>(true);
accepted({ owner: User, tags: [String] })<{ owner: User; tags: string[] }>(true);
accepted({ note: "any" })<{ note?: unknown }>(true);
accepted({ [OTHERS]: "int" })<{ [key: string]: number }>(true);
accepted({ id: "uuid", [OTHERS]: "int" })<{ [key: string]: string | number; id: string }>(true);
accepted([{ sku: "string" }])<{ sku: string }[]>(true);
accepted(["string", Number])<[string, number]>(true);
accepted(["...int[]"])<number[]>(true);
accepted(["string", rest("int")])<[string, ...number[]]>(true);

accepted(optional("int"))<number | undefined>(true);
accepted(nullable({ a: "int" }))<{ a: number } | null>(true);
accepted({ a: optional(User) })<{ a?: User | undefined }>(true);
accepted(anyOf("int", User, ["string"]))<number | User | string[]>(true);
accepted(
  allOf(
    "int",
    where((n) => n % 5 === 0),
  ),
)<number>(true);
accepted(not(null))<NonNullable<unknown> | undefined>(true);
accepted(tuple("int"))<[number]>(true);
accepted(tuple())<[]>(true);
accepted(tuple("int", named("more", rest("string"))))<[number, ...string[]]>(true);
accepted(named("id", "uuid"))<string>(true);
accepted(recordOf("string", User))<{ [key: string]: User }>(true);
accepted(recordOf(oneOf("a", "b"), "int"))<{ a: number; b: number }>(true);
accepted(mapOf(String, User))<Map<string, User>>(true);
accepted(setOf(User))<Set<User>>(true);
accepted(promiseOf(User))<PromiseLike<User>>(true);
accepted(exact({ a: "int" }))<{ a: number }>(true);
accepted(oneOf("a", 1, null))<"a" | 1 | null>(true);
accepted(oneOf(...(["a", "b"] as string[])))<string>(true);
accepted(enumOf(Level))<(typeof Level)["Low" | "High"]>(true);
accepted(enumOf({ on: 1, off: 0 }))<0 | 1>(true);
accepted(instanceOf(User, { direct: true }))<User>(true);
accepted(instanceOf("User"))<object>(true);
accepted(like({ port: 80, hosts: ["a"], at: new Date() }))<{ port: number; hosts: string[]; at: Date }>(true);
accepted(where((value): value is User => value instanceof User))<User>(true);
accepted({ a: where((value) => value > 1) })<{ a: unknown }>(true);
accepted(lazy(() => User))<User>(true);
accepted({ id: predicate("uuid"), n: predicate("int?") })<{ id: string; n?: number | undefined }>(true);

const tree = { value: "int", children: [lazy(() => tree)], next: optional(lazy(() => tree)) } as const;
declare const root: Infer<typeof tree>;
export const leaf = root.children[0]!.next!.children[0]!.value;
same<typeof leaf, number>(true);

// Without `as const` the strings say nothing, but the structure does.
export const widened = { id: "uuid", owner: User, tags: ["string"] };
same<Infer<typeof widened>, { id?: unknown; owner: User; tags: unknown[] }>(true);

export const satisfying = { id: "uuid", tags: ["string"] } as const satisfies Spec;
same<Infer<typeof satisfying>, { id: string; tags: string[] }>(true);

export const overlapping = allOf({ id: "int" }, { id: "int", nick: "string?" });
same<Infer<typeof overlapping>, { id: number; nick?: string | undefined }>(true);
