// Seeded random types as source text, each with values that are meant to fit it and values with one fault.

import type { Fault, Trial } from "./oracle";

interface RandomType {
  text: string;
  value(): string;
  /** None for a type that takes everything. */
  fault(): Fault | undefined;
}

export const PRELUDE = `enum Color { Red, Green = 5 }
enum Side { Left = "left", Right = "right" }
class Point { x = 0; y = 0; move(): void {} }
interface Box<T> { item: T; more?: Box<T> }
type Tree<T> = { leaf: T; isLeaf: true } | { kids: Tree<T>[] };
interface List<T> extends Array<T> {}
type Deep<T> = { [K in keyof T]: { of: T[K] } };
type Choose<T> = T extends string ? "text" : T[];`;

/** No type but `unknown` and `{}` takes a symbol. */
const ALIEN = "Symbol()";
const KEYS = ["a", "b", "id", "length", "name", "a-b", 'q"', "0", "valueOf2", "é"];

const LEAVES: [text: string, values: string[], faults: string[]][] = [
  ["string", ['""', '"a"'], ["1", "null", "undefined", "[]"]],
  ["number", ["0", "-1.5", "NaN", "Infinity"], ['"1"', "1n", "null"]],
  ["boolean", ["true", "false"], ["0", '"true"']],
  ["bigint", ["0n", "-5n"], ["0"]],
  ["null", ["null"], ["undefined", "0"]],
  ["unknown", ["1", "undefined", "{}"], []],
  ["{}", ["1", '""', "[]", "() => {}"], ["null", "undefined"]],
  ["object", ["{}", "[]", "() => {}"], ["1", "null"]],
  ['"a" | "it\'s" | "\\\\"', ['"a"', '"it\'s"', '"\\\\"'], ['"A"', '""']],
  ["1 | -2 | 1e21", ["1", "-2", "1e21"], ["2", '"1"']],
  ["true", ["true"], ["false"]],
  ["7n", ["7n"], ["7", "8n"]],
  ["Color", ["Color.Red", "Color.Green"], ["1", '"Red"']],
  ["Side", ["Side.Left", "Side.Right"], ['"Left"']],
  ["Side.Left", ["Side.Left"], ["Side.Right"]],
  [
    "`${number}px`",
    ['"1px"', '"-.5px"', '"1e3px"', '"0x1Fpx"', '" 1px"', '"5.px"'],
    ['"px"', '"1"', '"1,5px"', '"--1px"'],
  ],
  ["`a${string}`", ['"a"', '"a\\n"'], ['"ba"', '""']],
  ["`${string}.${string}(${bigint})`", ['"a.b(1)"', '".(-1)"', '"a.b.c(x)(2)"'], ['"ab(1)"', '"a.b(1.5)"']],
  ["Uppercase<string>", ['"A1"', '""', '"É"'], ['"a"', '"ß"']],
  ["Capitalize<string>", ['"Ab"', '"1a"'], ['"aB"']],
  ["Date", ["new Date(0)", "new Date(NaN)"], ['"2020-01-01"', "0"]],
  ["RegExp", ["/a/"], ['"a"']],
  ["Error", ['new TypeError("a")', '{ name: "a", message: "b" }'], ['"a"']],
  ["Uint8Array", ["new Uint8Array(1)"], ["[1]", "new Int8Array(1)"]],
  ["Promise<void>", ["Promise.resolve()"], ["1", "{}"]],
  ["(() => void)", ["() => {}", "Math.random"], ["{}"]],
  ["Point", ["new Point()", "{ x: 1, y: 2, move() {} }"], ["1"]],
  ["{ length: number }", ['"abc"', "[1]", "() => {}", "{ length: 1 }"], ["1", "null"]],
  ["{ toString(): string }", ["1", '""', "{}", "[]", "() => {}", "true"], ["null"]],
  ["Choose<string | 1>", ['"text"', "[1]"], ['"a"']],
  ["keyof Point", ['"x"', '"move"'], ['"z"']],
];

/** `count` types, for a file that starts with `PRELUDE`. */
export function randomTrials(seed: number, count: number): Trial[] {
  let state = seed;
  // The minimal standard generator of Park and Miller.
  const below = (count: number) => (state = (state * 48271) % 2147483647) % count;
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const some = <T>(most: number, make: () => T) => Array.from({ length: below(most + 1) }, make);
  const stepOf = (key: string) => JSON.stringify(key);

  /** The fault of `inner`, put inside a value. */
  function inside(inner: RandomType, path: Fault["path"], wrap: (value: string) => string): Fault {
    const fault = inner.fault();
    return fault
      ? { ...fault, value: wrap(fault.value), path: [...path, ...fault.path] }
      : { value: ALIEN, path: [] };
  }

  function leaf(): RandomType {
    const [text, values, faults] = pick(LEAVES);
    return {
      text,
      value: () => pick(values),
      fault: () => (faults.length ? { value: pick(faults), path: [] } : undefined),
    };
  }

  interface Field {
    key: string;
    type: RandomType;
    isOptional: boolean;
  }

  function fields(depth: number): Field[] {
    const keys = [...new Set([pick(KEYS), ...some(3, () => pick(KEYS))])];
    return keys.map((key) => ({ key, type: any(depth), isOptional: below(3) === 0 }));
  }

  const membersOf = (all: Field[]) =>
    `{ ${all.map(({ key, type, isOptional }) => `${stepOf(key)}${isOptional ? "?" : ""}: ${type.text}`).join("; ")} }`;

  function shape(all: Field[], text = membersOf(all)): RandomType {
    const entries = (except?: Field) =>
      all
        .filter((field) => field !== except && !(field.isOptional && below(2)))
        .map(({ key, type }) => `${stepOf(key)}: ${type.value()}`);
    return {
      text,
      value: () =>
        `{ ${[...entries(), ...(all.some((field) => !field.isOptional) && below(3) === 0 ? ["...{ extra: 1 }"] : [])].join(", ")} }`,
      fault() {
        const field = pick(all);
        const fault = field.type.fault();
        if (!fault) return { value: "null", path: [] };
        const value = `{ ${[...entries(field), `${stepOf(field.key)}: ${fault.value}`].join(", ")} }`;
        // Of a shape that a string or an array may fit too, the spec is a union.
        const isInUnion = fault.isInUnion || all.some(({ key }) => key === "length" || key === "0");
        return { value, path: [field.key, ...fault.path], isInUnion };
      },
    };
  }

  function union(a: RandomType, b: RandomType, text = `${a.text} | ${b.text}`): RandomType {
    return {
      text,
      value: () => pick([a, b]).value(),
      fault: () =>
        a.fault() && b.fault() && !/\{\}|toString/.test(text) ? { value: ALIEN, path: [] } : undefined,
    };
  }

  const COMPOSITES: ((depth: number) => RandomType)[] = [
    (depth) => shape(fields(depth)),
    (depth) => shape(fields(depth)),
    (depth) => {
      const item = any(depth);
      return {
        text: pick([`(${item.text})[]`, `ReadonlyArray<${item.text}>`, `List<${item.text}>`]),
        value: () => `[${some(2, item.value).join(", ")}]`,
        fault: () => inside(item, [1], (value) => `[${item.value()}, ${value}]`),
      };
    },
    (depth) => {
      const [first, second, rest] = [any(depth), any(depth), below(2) ? any(depth) : undefined];
      return {
        text: `[${first.text}, (${second.text})?${rest ? `, ...(${rest.text})[]` : ""}]`,
        value: () =>
          `[${[first.value(), ...(below(3) ? [second.value(), ...(rest ? some(2, rest.value) : [])] : [])].join(", ")}]`,
        fault: () =>
          below(2)
            ? inside(first, [0], (value) => `[${value}]`)
            : rest
              ? inside(rest, [2], (value) => `[${first.value()}, ${second.value()}, ${value}]`)
              : { value: `[${first.value()}, ${second.value()}, 1]`, path: [2] },
      };
    },
    (depth) => union(any(depth), any(depth)),
    (depth) =>
      union(any(depth), {
        text: "undefined",
        value: () => "undefined",
        fault: () => ({ value: ALIEN, path: [] }),
      }),
    (depth) => {
      const tagged = (tag: string) => {
        const type = { text: `"${tag}"`, value: () => `"${tag}"`, fault: () => ({ value: '"z"', path: [] }) };
        return shape([{ key: "kind", type, isOptional: false }, ...fields(depth)]);
      };
      const [a, b] = [tagged("x"), tagged("y")];
      return { ...union(a, b), fault: () => ({ ...pick([a, b]).fault()!, isInUnion: true }) };
    },
    (depth) => {
      const all = fields(depth);
      const more = { key: "more", type: any(depth), isOptional: false };
      return shape([...all, more], `(${membersOf(all)} & ${membersOf([more])})`);
    },
    (depth) => {
      const all = fields(depth);
      const gone = { key: "gone", type: leaf(), isOptional: false };
      const whole = membersOf([...all, gone]);
      return pick([
        () =>
          shape(
            all.map((field) => ({ ...field, isOptional: true })),
            `Partial<${membersOf(all)}>`,
          ),
        () => shape(all, `Readonly<Omit<${whole}, "gone">>`),
        () => shape([gone], `Pick<${whole}, "gone">`),
        () => shape([{ ...gone, type: shape([{ ...gone, key: "of" }]) }], `Deep<${membersOf([gone])}>`),
        () => ({ ...gone.type, text: `${whole}["gone"]` }),
      ])();
    },
    (depth) => {
      const item = any(depth);
      const [text, key] = pick([
        [`Record<string, ${item.text}>`, "k"],
        [`{ [key: number]: ${item.text} }`, "3"],
        [`Record<\`x-\${string}\`, ${item.text}>`, "x-a"],
        [`Record<"k", ${item.text}>`, "k"],
      ]);
      const wrap = (value: string) =>
        `{ ${stepOf(key)}: ${value}${text.startsWith("Record<string") ? "" : ", ...{ other: Symbol() }"} }`;
      return {
        text,
        value: () => wrap(item.value()),
        fault: () => (item.fault() ? inside(item, [key], wrap) : { value: "null", path: [] }),
      };
    },
    (depth) => {
      const item = any(depth);
      // Without its type argument, a collection would widen a literal.
      const [text, step, wrap] = pick<[string, string | number, (value: string) => string]>([
        [`Map<string, ${item.text}>`, "k", (value) => `new Map<string, ${item.text}>([["k", ${value}]])`],
        [`ReadonlySet<${item.text}>`, 0, (value) => `new Set<${item.text}>([${value}])`],
        [`Iterable<${item.text}>`, 0, (value) => `[${value}]`],
        [`ArrayLike<${item.text}>`, 0, (value) => `[${value}]`],
      ]);
      return { text, value: () => wrap(item.value()), fault: () => inside(item, [step], wrap) };
    },
    (depth) => {
      const item = any(depth);
      const box = (value: string) => `{ item: ${item.value()}, more: { item: ${value} } }`;
      const tree = (value: string) => `{ kids: [{ kids: [] }, { leaf: ${value}, isLeaf: true }] }`;
      return below(2)
        ? {
            text: `Box<${item.text}>`,
            value: () => box(item.value()),
            fault: () => inside(item, ["more", "item"], box),
          }
        : {
            text: `Tree<${item.text}>`,
            value: () => tree(item.value()),
            fault: () => ({ ...inside(item, ["kids", 1, "leaf"], tree), isInUnion: true }),
          };
    },
  ];

  function any(depth: number): RandomType {
    return depth === 0 || below(4) === 0 ? leaf() : pick(COMPOSITES)(depth - 1);
  }

  const types = Array.from({ length: count }, () => any(3));
  return types.map((own) => ({
    type: own.text,
    // Now and then a stranger's value fits too.
    values: [own, own, own, pick(types), pick(types)].map((from) => from.value()),
    faults: [own.fault(), own.fault(), own.fault()].filter((fault) => fault !== undefined),
  }));
}
