// JSDoc constraints. test/integration/generator/constraints holds them, and decorators, against the real tools.
import { check, createGuards, is } from "argward";
import { beforeAll, expect, test } from "vitest";
import { generated, notesIn, tsconfig, verdict } from "./support/project";

const SOURCE = `/** @minimum 0 */
export type Age = number;
/** @minItems 1 */
export type Some<T> = T[];
/** @spec uuid */
type Id = string;
/** @maxLength 2 */
type Code = string;
export interface Person {
  /** @maximum 120, @minimum -5 */
  age: Age;
  /**
   * @pattern \`^[a-z ]+$\`
   * @maxLength
   *   5 is too long
   */
  name?: string | null;
  /** @isInt
   * @elementMaximum 9 */
  marks?: Some<number> | null;
  /** @pattern ^a+$ must be all a */
  tsoa?: string;
  /** @format date-time */
  born?: Date;
  /** @minimum 5
   * @spec int */
  rank?: number;
}
export interface LeftOut {
  /** @Minimum 1 */
  a?: number;
  /** @minimum: 1 */
  b?: number;
  /** @minLength 1 */
  c?: number;
  /** @multipleOf 0.1 */
  d?: number;
  /** @pattern a+ only a */
  e?: string;
  /** @maxLength 1 */
  f?: Id;
  /** @minimum 2
   * @maximum 1 */
  g?: number;
  h?: number; /** @minimum 1 */
  i?: number;
  /** @uniqueItems */
  j?: Record<Code, number>;
  /** @minimum 1 */
  /** Words. */
  k?: number;
}
export class Entity {
  /** @minimum 1 */
  id!: number;
  name!: string;
  save() {}
}
export class People {
  /**
   * @isInt limit
   * @minimum limt 2
   * @maximum limit 50 too many
   */
  list(/** @minLength 1 */ query: string, limit = 10, ...ages: Age[]) {}
  patch(change: Partial<Person>, age: Person["age"], texts: { [K in keyof Person]: string }) {}
  load(entity: Entity) {}
}`;

let made: Awaited<ReturnType<typeof generated>>;
beforeAll(async () => void (made = await generated({ "src/a.ts": SOURCE }, "--constraints")));

test.each([
  [{ age: 0, name: "a b", marks: [9], tsoa: "aa", born: new Date(), rank: 1 }, "ok"],
  [{ age: 120, name: null }, "ok"],
  [{ age: -1, name: "A", marks: [], tsoa: "b", rank: 1.5 }, "p.age p.name p.marks p.tsoa p.rank"],
  [{ age: 121, name: "abcdef", marks: [1.5, 10] }, "p.age p.name p.marks.0 p.marks.1"],
])("the tags of a field and of its alias both hold: %j", (person, places) => {
  expect(verdict([{ p: made.specs.Person }], { p: person }).replace(/(^| )\./g, "$1")).toBe(places);
});

test("they hold for a parameter, and wherever their type is kept", () => {
  const { list, patch } = made.specs.People;
  expect([verdict(list, "a"), verdict(list, "", 51, -1), verdict(list, "a", 1.5)]).toEqual([
    "ok",
    "query limit ages",
    "limit",
  ]);
  expect([verdict(patch, {}, 1, { age: "" }), verdict(patch, { age: 121 }, 121, { age: "" })]).toEqual([
    "ok",
    "change.age age",
  ]);
});

test("an instance of an entity may not lack a field that has one", () => {
  const instance = (fields) =>
    Object.assign(
      new (class {
        save() {}
      })(),
      fields,
    );
  const { load } = made.specs.People;
  expect([verdict(load, instance({ id: 1 })), verdict(load, instance({}))]).toEqual(["ok", "entity.id"]);
});

test("define changes none, and an error says what is asked", () => {
  const guards = createGuards({ types: { int: "string", anynumber: "string" } });
  expect(guards.is({ age: 1, marks: [1] }, made.specs.Person)).toBe(true);
  expect(() => check(-1, made.specs.Age)).toThrow("of at least 0");
});

test("each that is left out is named with the reason", () => {
  const value = {
    a: 0,
    b: 0,
    c: 0,
    d: 0.15,
    e: "b",
    f: crypto.randomUUID(),
    g: 5,
    h: 0,
    i: 0,
    j: { abc: 1 },
  };
  expect([is(value, made.specs.LeftOut), is({ j: { abc: "1" } }, made.specs.LeftOut)]).toEqual([true, false]);
  const notes = notesIn(made.summary).flatMap(
    (note) => / (@\w+ on \S+) is left out:? (.*)/.exec(note)?.slice(1).join(": ") ?? [],
  );
  expect(notes).toEqual(
    [
      /@maxLength on Code: .*key/,
      /@Minimum on LeftOut.a: .*spelling/,
      /@minimum on LeftOut.b: .*cannot be read/,
      /@minLength on LeftOut.c: .*another type/,
      /@multipleOf on LeftOut.d: .*fraction/,
      /@pattern on LeftOut.e: .*space/,
      /@maxLength on LeftOut.f: .*outranks/,
      /@maximum on LeftOut.g: no value/,
      /@minimum on LeftOut.g: no value/,
      /@minimum on LeftOut.i: .*after its member/,
      /@uniqueItems on LeftOut.j: no spec/,
      /@minimum on LeftOut.k: only the last/,
      /@minimum on People.list\(query\): .*name of its parameter/,
    ].map((words) => expect.stringMatching(words)),
  );
});

test("without the flag none holds, and the summary says where they stand", async () => {
  const { stdout } = await made.project.generate();
  expect(is({ age: -1 }, made.project.load().Person)).toBe(true);
  const subjects = notesIn(stdout).flatMap((note) => /(\S+) has constraints/.exec(note)?.[1] ?? []);
  expect(subjects).toEqual(expect.arrayContaining(["Age", "Code", "Person.age", "People.list(limit)"]));
  expect(subjects).not.toContain("Person.rank");
});

test("they are the same where a carriage return ends each line", async () => {
  expect((await generated({ "src/a.ts": SOURCE.replaceAll("\n", "\r") }, "--constraints")).text).toBe(
    made.text,
  );
});

test("without strictNullChecks, a field that has one is required", async () => {
  const source =
    "export interface A {\n/** @minimum 1 */ a: number;\n/** @minimum 1 */ b: number | undefined; c: number }";
  const { specs } = await generated(
    { "tsconfig.json": tsconfig({ strict: false }), "src/a.ts": source },
    "--constraints",
  );
  expect([{ a: 1 }, {}, { a: 1, b: 0 }].map((value) => is(value, specs.A))).toEqual([true, false, false]);
});
