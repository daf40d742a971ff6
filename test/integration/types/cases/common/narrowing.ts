import {
  anyOf,
  assert,
  assertNever,
  check,
  type Email,
  enumOf,
  type HttpMethod,
  is,
  oneOf,
  optional,
  type Predicate,
  predicate,
  type Spec,
  type TypeGuard,
  type Uuid,
  where,
} from "argward";
import {
  isArray,
  isAsyncFunction,
  isDate,
  isDefined,
  isEmail,
  isEmpty,
  isEven,
  isInteger,
  isJson,
  isNumber,
  isObject,
  isPlainObject,
  isPositive,
  isString,
  isTruthy,
  isUuid,
  isUuidV4,
  type Uuid as UuidOfIs,
} from "argward/is";
import { same } from "../same.js";

interface User {
  name: string;
  age: number;
}
class Cat {
  purr() {}
}
class Dog {
  bark() {}
}
class NotFound extends Error {}
enum Level {
  Low,
  High,
}
type Any = ReturnType<typeof JSON.parse>;

same<Uuid, UuidOfIs>(true);

export function fromUnknown(value: unknown) {
  if (is(value, "int")) same<typeof value, number>(true);
  if (is(value, "uuid")) same<typeof value, Uuid>(true);
  if (is(value, { to: "email", n: "int?" })) same<typeof value, { to: Email; n?: number | undefined }>(true);
  if (is(value, "string?")) same<typeof value, string | undefined>(true);
  if (!is(value, "truthy")) same<Extract<typeof value, null>, never>(true);
}

export function fromAny(value: Any) {
  if (is(value, "string[]")) same<typeof value, string[]>(true);
}

export function wholeTypesAreRuledOut(value: string | number | readonly string[] | null, pet: Cat | Dog) {
  if (is(value, "string")) same<typeof value, string>(true);
  else if (is(value, "string[]")) same<typeof value, readonly string[]>(true);
  else same<typeof value, number | null>(true);

  if (is(pet, Cat)) pet.purr();
  else pet.bark();
}

export function refinementsAreNot(value: string | number, user: User | null, date: Date, error: Error) {
  if (is(value, "int")) value.toFixed();
  else same<typeof value, string | number>(true);
  if (!is(value, "number")) same<typeof value, string | number>(true);
  if (!is(value, "string+")) same<typeof value, string | number>(true);
  if (!is(value, "uuid")) same<typeof value, string | number>(true);
  if (!is(value, /a/)) same<typeof value, string | number>(true);
  if (!is(value, "string | int")) same<typeof value, number>(true);
  if (!is(value, where(Boolean))) same<typeof value, string | number>(true);
  if (!is(value, "" as Spec)) same<typeof value, string | number>(true);
  if (is(user, { age: "int" })) user.name.trim();
  else same<typeof user, User | null>(true);
  if (!is(date, Date)) same<typeof date, Date>(true);
  if (!is(error, NotFound)) same<typeof error, Error>(true);
}

export function aSecondRefinement(value: number) {
  if (is(value, "int") && !is(value, "positive")) value.toFixed();
  if (isInteger(value) && !isPositive(value)) value.toFixed();
  const isAdult = predicate("int{18,}");
  const isSenior = predicate("int{65,}");
  if (isAdult(value) && !isSenior(value)) value.toFixed();
}

export function literalsSurvive(value: 1 | 2.5 | undefined, mode: "a" | "b" | "c") {
  if (is(value, "int?")) value?.toFixed();
  else same<typeof value, 1 | 2.5>(true);
  if (is(mode, "'a' | 'b'")) same<typeof mode, "a" | "b">(true);
  else same<typeof mode, "c">(true);
}

export function declaredTypesSurvive(
  value: User | string,
  tagged: { kind: "a"; a: 1 } | { kind: "b"; b: 2 },
) {
  if (is(value, "plain")) value.name.trim();
  if (is(tagged, { kind: "'a'" })) same<typeof tagged.a, 1>(true);
  else same<typeof tagged.b, 2>(true);
}

export function keysOfBothSidesSurvive(
  member: { id: string; nick?: string },
  members: readonly { id: string; nick?: string }[],
  anything: object,
  bag: Record<string, unknown>,
) {
  const id: Uuid = check(member, { id: "uuid" }).id;
  check(member, { id: "uuid" }).nick?.trim();
  check(members, [{ id: "uuid" }]).map((one): [Uuid, string | undefined] => [one.id, one.nick]);
  check(anything, { port: "int?" }).port?.toFixed();
  if (is(member, { id: "uuid", age: "int?" })) return [member.nick?.trim(), member.age?.toFixed()];
  if (is(bag, { host: "string?" })) bag.host?.trim();
  assert(bag, { port: "int" });
  return [id, bag.port.toFixed(), bag.other];
}

export function whatAssignabilityOverlooks(
  bag: Record<string, unknown> | string,
  list: Any[],
  message: { body: Any; headers: Map<string, Any> },
) {
  const literal = { port: 1 };
  if (!is(bag, { host: "string?" })) same<typeof bag, Record<string, unknown> | string>(true);
  if (!is(literal, { host: "string?" })) literal.port.toFixed();
  if (!is(list, "string[]")) list.pop();
  else same<(typeof list)[number], string>(true);
  if (!is(message, { body: "string" })) message.headers.clear();
  if (!is(message, { headers: "Map<string, string>" })) message.headers.clear();
  if (!is(list, "array")) same<typeof list, never>(true);
}

export function specsThatMayBeSeveral(
  value: string | boolean,
  name: "string" | "boolean",
  mode: "a" | "b",
  wanted: "a" | "b",
) {
  if (!is(value, name)) same<typeof value, string | boolean>(true);
  if (!is(value, optional(name))) same<typeof value, string | boolean>(true);
  if (!is(value, anyOf(name, null))) same<typeof value, string | boolean>(true);
  if (!is(value, anyOf("string", null))) same<typeof value, boolean>(true);
  if (!is(mode, oneOf(wanted))) same<typeof mode, "a" | "b">(true);
  if (!is(mode, oneOf("a"))) same<typeof mode, "b">(true);
}

export function formatsOfLiterals(method: "GET" | "POST", id: `${string}-${string}`) {
  const branded: HttpMethod = check(method, "httpmethod");
  if (is(method, "httpmethod")) method.toLowerCase();
  return [branded, check(id, "uuid").length];
}

export function marksGiveWay(values: (string | number)[], value: string | number, text: string | null) {
  values.filter(isNumber).reduce((sum, one) => sum + one);
  values.filter(predicate("int")).push(1);
  if (is(value, "int")) for (let left = value; left > 0; left = left - 1);
  if (is(text, "!null")) same<typeof text, string>(true);
  else same<typeof text, null>(true);
}

export function marksAreNoKeys(
  headers: Record<string, string>,
  query: { name: string },
  users: (User | null)[],
  user: User,
) {
  if (isPlainObject(headers)) Object.values(headers).map((text) => text.trim());
  if (is(query, { name: "string+" })) new URLSearchParams(query);
  return users.filter(isTruthy).includes(user);
}

export function marksHoldOnEveryObject(
  pair: [number, number],
  headers: Record<string, string>,
  list: number[],
) {
  const literal = { port: 1 };
  const frozen = { port: 1 } as const;
  if (!is(literal, { port: "int" })) literal.port.toFixed();
  if (!is(frozen, { port: "int" })) frozen.port.toFixed();
  if (!is(pair, "[int, int]")) pair.pop();
  if (is(pair, "int[]") && !is(pair, "positive[]")) pair.pop();
  if (is(list, "int[]") && !is(list, "positive[]")) list.pop();
  if (is(headers, "plain") && !is(headers, "empty")) headers.host?.trim();
}

export function itemsUnderAKey(batch: { id: string; items: unknown[]; tags: (string | null)[] }) {
  assert(batch, { items: [{ id: "int" }], tags: "string[]" });
  return [batch.id, batch.items.map((item) => item.id.toFixed()), batch.tags.map((tag) => tag.trim())];
}

export function afterALooseTest(value: unknown, loose: Any) {
  if (isTruthy(value) && typeof value === "string") value.trim();
  if (isTruthy(value) && isArray(value)) value.pop();
  if (is(value, "non-empty") && is(value, "string")) value.trim();
  if (!isTruthy(value) && typeof value === "string") value.trim();
  if (isTruthy(loose)) loose.anything();
  else loose?.anything();
  return check(loose, "assigned").anything();
}

export function numbersAndEnums(value: string | number, level: Level | null, names: Record<Level, string>) {
  if (is(value, enumOf(Level))) names[value].trim();
  else same<typeof value, string | number>(true);
  if (!is(level, enumOf(Level))) same<typeof level, null>(true);
}

export function functionsAndBrands(
  text: string | (() => string),
  owner: Uuid | User,
  task: Promise<1>,
  value: unknown,
) {
  if (!is(owner, "object")) same<typeof owner, Uuid>(true);
  if (!isObject(owner)) same<typeof owner, Uuid>(true);
  if (is(task, { cancel: "function?" })) task.cancel?.();
  if (isAsyncFunction(value)) void value(1);
  return (is(text, "function") ? text() : text).trim();
}

export function shapesRefuseStringsAndArrays(value: string | string[]) {
  if (!is(value, { length: "any" })) same<typeof value, string | string[]>(true);
}

export const defined = (texts: (string | undefined)[]): string[] => texts.filter(isDefined);

// error: not assignable
export const otherGuard: TypeGuard<string> = isNumber;

export const takesAnyPredicate: Predicate<{ id: string }>[] = [
  predicate({ id: "uuid" }),
  predicate({ id: "string" }),
];

export const quickOnTheDom = (target: Document | Window | string) => is(target, "json") && isJson(target);

export function standaloneUnions(
  texts: string | string[],
  list: string | readonly string[],
  face: 1 | 2 | 3,
) {
  // error: 'trim' does not exist
  if (isEmpty(texts)) texts.trim();
  if (!isArray(list)) list.trim();
  if (!isEven(face)) same<typeof face, 1 | 2 | 3>(true);
}

export function generic<T>(value: T, other: T): T {
  if (is(value, "string")) value.trim();
  if (is(value, { id: "int" })) value.id.toFixed();
  assert(other, "int");
  other.toFixed();
  return other;
}

export function assertions(value: unknown, count: number | undefined, id: string, user: User) {
  assert(value, { id: "uuid" }, { name: "order", message: "Bad order" });
  same<typeof value, { id: Uuid }>(true);
  assert(count, "int");
  same<typeof count, number>(true);
  const checked = check(id, "uuid");
  same<typeof checked, Uuid>(true);
  const kept = check(user, { age: "int" });
  same<typeof kept, User>(true);
  // error: 'string' is not assignable to type 'Uuid'
  const unchecked: Uuid = id;
  // error: not assignable to type 'Email'
  const confused: Email = checked;
  // error: not assignable to type 'string'
  const wrong: string = check(JSON.parse(id), "int");
  return [kept, unchecked, confused, wrong];
}

export function predicates(values: (string | number | null)[], unknowns: unknown[]) {
  const texts = values.filter(predicate("string"));
  same<typeof texts, string[]>(true);
  const ids = unknowns.filter(predicate("uuid"));
  same<typeof ids, Uuid[]>(true);
  const counts: number[] = values.filter(predicate("int"));
  const test: (value: unknown) => boolean = predicate("int");
  const typeGuard: (value: unknown) => value is string = predicate("string+");
  return [texts, ids, counts, test, typeGuard];
}

export function standalone(value: string | number | Date | User) {
  if (isUuid(value)) same<typeof value, Uuid>(true);
  if (isEmail(value)) same<typeof value, Email>(true);
  if (isUuid(value) && !isUuidV4(value)) same<typeof value, Uuid>(true);
  if (!isString(value)) same<typeof value, number | Date | User>(true);
  if (!isInteger(value) && !isDate(value) && !isPlainObject(value)) {
    same<typeof value, string | number | Date | User>(true);
  }
}

export function exhaustive(mode: "a" | "b") {
  if (mode === "a") return 1;
  // error: not assignable to parameter of type 'never'
  if (Math.random()) assertNever(mode);
  return mode === "b" ? 2 : assertNever(mode);
}

export function namesRuleOutWhatTheirGuardsDo(
  value: "" | "a" | true | false | null | ReadonlyMap<1, 1> | ReadonlySet<1> | Date,
) {
  type Others = ReadonlyMap<1, 1> | ReadonlySet<1> | Date;
  if (!is(value, "falsy")) same<typeof value, "a" | true | Others>(true);
  if (!is(value, "truthy")) same<typeof value, "" | "a" | false | null | Others>(true);
  if (!is(value, "empty")) same<typeof value, "a" | boolean | null | Others>(true);
  if (!is(value, "json")) same<typeof value, Others>(true);
  if (!is(value, "map | set")) same<typeof value, "" | "a" | boolean | null | Date>(true);
}
