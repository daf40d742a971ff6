import { deepEqual, ok, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  allOf,
  anyOf,
  type Combinator,
  enumOf,
  exact,
  type Infer,
  instanceOf,
  is,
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
  recordOf,
  rest,
  setOf,
  type Spec,
  SpecError,
  tuple,
  where,
} from "argward";
import { type Identical, judges, smuggled } from "../../support.js";

let count = 0;

/** Tests a spec. What it returns states the spec's static type. */
function spec<const S extends Spec>(given: S, good: unknown[], bad: unknown[]) {
  count++;
  test(typeof given === "string" ? given : `spec ${count} of this file`, () => {
    const loose: Spec = given;
    judges((value) => is(value, loose), good, bad);
  });
  return <T>(_proof: Identical<Infer<S>, T>) => {};
}

const mapWith = (key: unknown, value: unknown) => new Map([[key, value]]);

spec("positive integer", [1], [0, 0.5])<number>(true);
spec("non-empty string", ["a"], ["", [1]])<string>(true);
spec("readonly int[]", [[1]], [["1"]])<number[]>(true);
spec(`'asc' | "desc"`, ["asc", "desc"], ["ASC"])<"asc" | "desc">(true);
spec("'a\\n\\''", ["a\n'"], ["a"])<"a\n'">(true);
spec("-1 | 2.5 | 10n", [-1, 2.5, 10n], [1, 10])<-1 | 2.5 | 10n>(true);
spec("int?", [1, undefined], [null])<number | undefined>(true);
spec("string+", ["a"], [""])<string>(true);
spec("string+[]", [[], ["a"]], [[""], new Array(1)])<string[]>(true);
spec("string[]+", [[""]], [[]])<string[]>(true);
spec("int{1,99}", [1, 99], [0, 100])<number>(true);
spec("number{>0,<1}", [0.5], [0, 1])<number>(true);
spec("number{-1.5,}", [-1.5], [-2])<number>(true);
spec("bigint{,9}", [9n], [10n])<bigint>(true);
spec("string{3}", ["abc"], ["ab", "abcd"])<string>(true);
spec("set{1}", [new Set([1])], [new Set()])<Set<unknown>>(true);
spec("plain{1}", [{ a: 1 }], [{}])<Record<string, unknown>>(true);
spec("arraybuffer{2}", [new ArrayBuffer(2)], [new ArrayBuffer(1)])<ArrayBuffer>(true);
spec("(string | int[] | null){2}", ["ab", [1, 2], null], ["a", [1]])<string | number[] | null>(true);
spec("!null", [undefined, 0], [null])<NonNullable<unknown> | undefined>(true);
spec("!string[]", [1, [1]], [["a"]])<unknown>(true);
spec("hex & !numeric", ["a1"], ["11", "g"])<string>(true);
spec("| string\n| null", ["a", null], [undefined])<string | null>(true);
spec("[]", [[]], [[1]])<[]>(true);
spec("[string, int?]", [["a"], ["a", 1]], [[], ["a", 1, 2]])<[string, (number | undefined)?]>(true);
spec("[x: int, y: int,]", [[1, 2]], [[1]])<[number, number]>(true);
spec("[string, ...more: int[]]", [["a"], ["a", 1, 2]], [["a", "b"]])<[string, ...number[]]>(true);
spec(
  "{ id: int; 'a b'?: string }",
  [{ id: 1, c: 1 }],
  [{}, []],
)<{ id: number; "a b"?: string | undefined }>(true);
spec("{ [key: camel]: int }", [{ aB: 1 }], [{ a_b: 1 }, { a: "" }])<{ [key: string]: number }>(true);
spec("id: int", [1], [undefined])<number>(true);
spec("age?: int", [1, undefined], ["1"])<number | undefined>(true);
spec("Array<int>", [[1]], [["1"]])<number[]>(true);
spec("ReadonlyArray<int>", [[1]], [["1"]])<number[]>(true);
spec("ArrayLike<int>", [{ length: 1, 0: 1 }], [{ length: 1 }])<ArrayLike<number>>(true);
spec("Set<int>", [new Set([1])], [new Set(["1"]), [1]])<Set<number>>(true);
spec("Map<string, int>", [mapWith("a", 1)], [mapWith(1, 1), mapWith("a", "")])<Map<string, number>>(true);
spec("Record<string, int>", [{}, { a: 1 }], [{ a: "" }, []])<{ [key: string]: number }>(true);
spec("Record<string, any>", [{}, new Map()], [1])<{ [key: string]: unknown }>(true);
spec(
  "Record<'s' | 'm', int>",
  [{ s: 1, m: 2 }],
  [{ s: 1 }, { s: 1, m: 2, l: 3 }],
)<{ s: number; m: number }>(true);
spec("Iterable<int>", [[1], ["unread"].values()], [new Set(["1"]), 1])<Iterable<number>>(true);

export class Animal {
  legs = 4;
  get loud() {
    return true;
  }
}
export class Dog extends Animal {
  tricks = 0;
}
export enum Size {
  Small,
  Large,
}
const isText = (value: unknown): value is string => typeof value === "string";

spec(String, ["a"], [Object("a")])<string>(true);
spec(Number, [1], [NaN])<number>(true);
spec(Date, [new Date()], [new Date(NaN)])<Date>(true);
spec(Map, [new Map()], [{}])<Map<unknown, unknown>>(true);
spec(Animal, [new Dog()], [{ legs: 4 }])<Animal>(true);
spec(null, [null], [undefined])<null>(true);
spec(/^a/g, ["a", "ab"], ["b", ["a"]])<string>(true);
spec(["int"], [[], [1, 2]], [["1"]])<number[]>(true);
spec(["int", "string"], [[1, "a"]], [[1]])<[number, string]>(true);
spec({ loud: "true" }, [new Dog()], [{}, null])<{ loud: true }>(true);
spec({ retries: "int?" }, [{}, new Dog()], [[], () => {}])<{ retries?: number | undefined }>(true);
spec({}, [{}, Promise.resolve()], [1]);
spec(
  { id: "int", [OTHERS]: "int" },
  [{ id: 1, a: 2 }],
  [{ id: 1, a: "" }],
)<{ [key: string]: number; id: number }>(true);

spec(optional(Date), [undefined, new Date()], [null])<Date | undefined>(true);
spec(nullable("int"), [null, 1], [undefined])<number | null>(true);
spec(anyOf("int", Dog), [1, new Dog()], ["1"])<number | Dog>(true);
spec(
  allOf(
    "string",
    where((text) => text.length > 1, "long"),
  ),
  ["ab"],
  ["a", null],
)<string>(true);
spec(not("nullish"), [0], [null])<NonNullable<unknown>>(true);
spec(tuple("int"), [[1]], [[], [1, 2]])<[number]>(true);
spec(tuple("int", rest("string")), [[1, "a", "b"]], [[1, 2]])<[number, ...string[]]>(true);
spec(named("id", "int"), [1], ["1"])<number>(true);
spec(recordOf("lower", Dog), [{ a: new Dog() }], [{ A: new Dog() }])<{ [key: string]: Dog }>(true);
spec(mapOf("int", Dog), [mapWith(1, new Dog())], [mapWith(1, {})])<Map<number, Dog>>(true);
spec(setOf(Dog), [new Set([new Dog()])], [new Set([{}])])<Set<Dog>>(true);
spec(exact({ id: "int" }), [{ id: 1 }], [{ id: 1, a: 1 }])<{ id: number }>(true);
spec(oneOf("a", 1, null), ["a", 1, null], ["1"])<"a" | 1 | null>(true);
spec(enumOf(Size), [0, 1], ["Small", 2])<(typeof Size)["Small" | "Large"]>(true);
spec(enumOf({ on: true, off: 0 }), [true, 0], ["on"])<true | 0>(true);
spec(enumOf({ Dog, isText }), [Dog, isText], [Animal])<typeof Dog | typeof isText>(true);
spec(instanceOf(Date), [new Date(NaN)], [0])<Date>(true);
spec(instanceOf("Animal"), [new Dog()], [{}])<object>(true);
spec(instanceOf(Animal, { direct: true }), [new Animal()], [new Dog()])<Animal>(true);
spec(
  like({ port: 80, tags: ["a"] }),
  [{ port: 1, tags: [] }],
  [{ port: 1 }],
)<{ port: number; tags: string[] }>(true);
spec(where(isText), ["a"], [1])<string>(true);
spec(
  lazy(() => Dog),
  [new Dog()],
  [{}],
)<Dog>(true);
spec([predicate("int")], [[1]], [["1"]])<number[]>(true);

const foreign = {
  "~standard": {
    version: 1,
    vendor: "other",
    validate: (value: unknown) => (isText(value) ? { value: value.length } : { issues: [{ message: "no" }] }),
    types: undefined as { input: string; output: number } | undefined,
  },
} as const;
spec({ name: foreign }, [{ name: "a" }], [{ name: 1 }])<{ name: string }>(true);

test("a recursive spec takes a cyclic value", () => {
  const tree = { value: "int", children: [lazy(() => tree)] } as const;
  const loop: Infer<typeof tree> = { value: 1, children: [] };
  loop.children.push(loop);
  judges((value) => is(value, tree), [loop], [{ value: 1, children: [loop, {}] }]);
  deepEqual(loop.children[0].children[0].value.toFixed(), "1");
});

test("a faulty spec is a SpecError", () => {
  const faulty = [
    "strng",
    "int{5,1}",
    "int+",
    "string number",
    "Promise<int>",
    "[int",
    [],
    undefined,
    1,
    () => true,
  ];
  for (const given of faulty) throws(() => predicate(smuggled(given) as Spec), SpecError);
  // @ts-expect-error the compiler sees a fault in a literal
  throws(() => is(1, { name: "strng" }), SpecError);
  ok(new SpecError("why") instanceof Error);
  deepEqual(new SpecError("why").name, "SpecError");
});

export const anyCombinator: Combinator = optional("int");
