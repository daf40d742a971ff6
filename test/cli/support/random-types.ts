// Seeded random types as source text, each with values that are meant to fit it and values with one fault.
// Each `widening` restates as a type what the manual or the summary says that a spec takes beyond tsc.

import { createDice } from "../../support/dice";
import { asWritten, type Fault, type Trial, widening } from "./oracle";

interface RandomType {
  text: string;
  value(): string;
  /** None for a type that takes everything. */
  fault(): Fault | undefined;
  /** What all its values are. A key that holds a function, or else nothing, is a method. */
  is?: "function" | "nullish" | undefined;
}

const or = (excuse: string, wide: string) => widening(excuse, "", ` | ${wide}`);
const wrapped = (excuse: string, alias: string, text: string) =>
  widening(excuse, "", `${alias}<`) + text + widening(excuse, "", ">");

const MAY_BE_ABSENT = "A key or an item whose type takes `undefined` may be absent";
const NO_KEY = "an object with none of them";
const lax = (shape: string) => wrapped(MAY_BE_ABSENT, "Lax", shape);
const open = (shape: string) => wrapped(NO_KEY, "Open", lax(shape));
const short = (tuple: string) => wrapped(MAY_BE_ABSENT, "Short", tuple);
const indexed = (record: string) => `(${record}${or("a class instance too", "AnyInstance")})`;

export const PRELUDE = `enum Color { Red, Green = 5 }
enum Side { Left = "left", Right = "right" }
class Point { x = 0; y = 0; move(): void {} }
interface Box<T> { item: T; more?: Box<T> }
type Tree<T> = ${lax("{ leaf: T; isLeaf: true }")} | { kids: Tree<T>[] };
interface List<T> extends Array<T> {}
type Deep<T> = { [K in keyof T]: ${lax("{ of: T[K] }")} };
type Choose<T> = T extends string ? "text" : T[];
type UserId = string & { __brand: "User" };
type OrderId = string & { __brand: "Order" };
type ByBrand<A, B> = Record<UserId, A> & Record<OrderId, B>;
type Ending<A, B> = [...A[], B];
class Instance { #mark = 1 }
const entity = (made: unknown, context: unknown) => {};
const instance = <T,>(fields: T) => Object.assign(new Instance(), fields) as T & Instance;
const under = <K extends string, V>(key: K, value: V) => ({ [key]: value }) as Record<K, V>;

type AnyInstance = Instance | Date | RegExp | Error | Point | Uint8Array | Set<unknown> | Promise<void>;
type NoneOf<K extends PropertyKey> = { [P in K]?: undefined } & Record<string, any>;
type Needed<T> = { [K in keyof T as undefined extends T[K] ? never : K]: T[K] };
type Lax<T> = T | (Partial<T> extends T ? never : object & Needed<T> & Partial<T>);
type Open<T> = T | (Partial<T> extends T ? NoneOf<keyof T> : never);
type LaxBox<T> = undefined extends T ? object & { item?: T; more?: LaxBox<T> } : Box<T>;
type Short<T> = T | (T extends [...infer I, infer L] ? (undefined extends L ? Short<I> : never)
  : T extends [infer F, ...unknown[]] ? (undefined extends F ? [] : never) : never);
type Unloaded<T> = Partial<T> & (AnyInstance | unknown[]);
type ByEitherBrand<A, B> = ByBrand<A | B, A | B>;
type Unordered<A, B> = (A | B)[];`;

/**
 * What a mutant has in place of a value. A spread keeps tsc from refusing a key too many.
 * Their names and lengths fit no narrow type, since tsc would not know it.
 */
const STRANGERS = `null; undefined; true; 1; 5; 7n; ""; "a"; "left"; Symbol(); function f(a: 1, b: 1, c: 1) {}
  []; [5]; [5, 5, 5]; ["a", "a"]; {}; { ...{ other: 1 } }; { ...{ a: 1, id: null } }; new Instance(); new Point()
  new Date(0); Object.assign(new Error(), { name: "e" }) as Error; Promise.resolve(); new Set<never>()`.split(
  /[;\n] +/,
);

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
  ["9 | -2 | 1e21", ["9", "-2", "1e21"], ["2", '"1"']],
  ["true", ["true"], ["false"]],
  ["7n", ["7n"], ["7", "8n"]],
  ["Color", ["Color.Red", "Color.Green"], ["1", '"Red"']],
  [`(Side${or("the values of its members", "`${Side}`")})`, ["Side.Left", "Side.Right"], ['"Left"']],
  [`(Side.Left${or("the values of its members", '"left"')})`, ["Side.Left"], ["Side.Right"]],
  [
    "`${number}px`",
    ['"1px"', '"-.5px"', '"1e3px"', '"0x1Fpx"', '" 1px"', '"5.px"'],
    ['"px"', '"1"', '"1,5px"', '"--1px"'],
  ],
  ["`a${string}`", ['"a"', '"a\\n"'], ['"ba"', '""']],
  [
    `(\`\${string}.\${string}(\${bigint})\`${or("can be divided", '"a.b.c(x)(2)"')})`,
    ['"a.b(1)"', '".(-1)"', '"a.b.c(x)(2)"'],
    ['"ab(1)"', '"a.b(1.5)"'],
  ],
  ["Uppercase<string>", ['"A1"', '""', '"É"'], ['"a"', '"ß"']],
  ["Capitalize<string>", ['"Ab"', '"1a"'], ['"aB"']],
  ["Date", ["new Date(0)", "new Date(NaN)"], ['"2020-01-01"', "0"]],
  ["RegExp", ["/a/"], ['"a"']],
  ["Error", ['new TypeError("a")', '{ name: "a", message: "b" }'], ['"a"']],
  ["Uint8Array", ["new Uint8Array(1)"], ["[1]", "new Int8Array(1)"]],
  ["Promise<void>", ["Promise.resolve()"], ["1", "{}"]],
  [widening("any function", "(() => void)", "Function"), ["() => {}", "Math.random"], ["{}"]],
  ["Point", ["new Point()", "{ x: 1, y: 2, move() {} }"], ["1"]],
  ["{ length: number }", ['"abc"', "[1]", "() => {}", "{ length: 1 }"], ["1", "null"]],
  ["{ toString(): string }", ["1", '""', "{}", "[]", "() => {}", "true"], ["null"]],
  [widening("any string", "UserId", "string"), ['"a" as UserId'], ["1"]],
  ["Choose<string | 1>", ['"text"', "[1]"], ['"a"']],
  ["keyof Point", ['"x"', '"move"'], ['"z"']],
];

/** `count` types, for a file that starts with `PRELUDE`. With `isExact`, a key too many in mere data is a fault. */
export function randomTrials(seed: number, count: number, isExact = false): Trial[] {
  const { below, pick, some } = createDice(seed);
  const stepOf = (key: string) => JSON.stringify(key);

  let isMutating = false;
  let declarations: string[] = [];
  let classes = 0;
  const mutates = () => isMutating && below(6) === 0;

  function valueOf(type: RandomType, isMutant: boolean) {
    const before = isMutating;
    isMutating = isMutant;
    const value = type.value();
    isMutating = before;
    return value;
  }

  function object(entries: string[]) {
    const text = `{ ${entries.filter(() => !mutates()).join(", ")} }`;
    return isMutating ? `{ ...${text} }` : text;
  }

  function list(items: string[]) {
    const changed = () => (below(2) ? items.slice(0, -1) : [...items, pick(STRANGERS)]);
    return `[${(mutates() ? changed() : items).join(", ")}]`;
  }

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
      is: text === "null" ? "nullish" : text.includes("any function") ? "function" : undefined,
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

  function shape(all: Field[], written = membersOf(all), text = open(written)): RandomType {
    const entries = (except?: Field) =>
      all
        .filter((field) => field !== except && !(field.isOptional && below(2)))
        .map(({ key, type }) => `${stepOf(key)}: ${type.value()}`);
    const isClosed = isExact && !all.some(({ type }) => type.is === "function");
    return {
      text,
      value: () =>
        object([
          ...entries(),
          ...(!isClosed && all.some((field) => !field.isOptional) && below(3) === 0
            ? ["...{ extra: 1 }"]
            : []),
        ]),
      fault() {
        // Of a shape that a string or an array may fit too, the spec is a union.
        const hasLookalikes = all.some(({ key }) => /^(length|\d)$/.test(key));
        if (isClosed && below(3) === 0)
          return {
            value: `{ ${[...entries(), "extra: 1"].join(", ")} }`,
            path: ["extra"],
            isInUnion: hasLookalikes,
          };
        const field = pick(all);
        const fault = field.type.fault();
        if (!fault || (field.isOptional && fault.value === "undefined")) return { value: "null", path: [] };
        const value = `{ ${[...entries(field), `${stepOf(field.key)}: ${fault.value}`].join(", ")} }`;
        return { value, path: [field.key, ...fault.path], isInUnion: fault.isInUnion || hasLookalikes };
      },
    };
  }

  function union(a: RandomType, b: RandomType, text = `${a.text} | ${b.text}`): RandomType {
    return {
      text,
      is: a.is && b.is && (a.is === b.is ? a.is : "function"),
      value: () => pick([a, b]).value(),
      fault: () =>
        a.fault() && b.fault() && !/\{\}|toString/.test(asWritten(text))
          ? { value: ALIEN, path: [] }
          : undefined,
    };
  }

  const COMPOSITES: ((depth: number) => RandomType)[] = [
    (depth) => shape(fields(depth)),
    (depth) => shape(fields(depth)),
    (depth) => {
      const item = any(depth);
      return {
        text: pick([`(${item.text})[]`, `ReadonlyArray<${item.text}>`, `List<${item.text}>`]),
        value: () => list(some(2, item.value)),
        fault: () => inside(item, [1], (value) => `[${item.value()}, ${value}]`),
      };
    },
    (depth) => {
      const [first, second, rest] = [any(depth), any(depth), below(2) ? any(depth) : undefined];
      return {
        text: short(`[${first.text}, (${second.text})?${rest ? `, ...(${rest.text})[]` : ""}]`),
        value: () =>
          list([first.value(), ...(below(3) ? [second.value(), ...(rest ? some(2, rest.value) : [])] : [])]),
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
        is: "nullish",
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
        [indexed(`Record<string, ${item.text}>`), "k"],
        [indexed(`{ [key: number]: ${item.text} }`), "3"],
        [indexed(`Record<\`x-\${string}\`, ${item.text}>`), "x-a"],
        [lax(`Record<"k", ${item.text}>`), "k"],
      ]);
      const takesNoOther = text.startsWith("(Record<string") || (isExact && !text.startsWith("("));
      const wrap = (value: string) =>
        object([`${stepOf(key)}: ${value}`, ...(takesNoOther ? [] : ["...{ other: Symbol() }"])]);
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
        [`(Iterable<${item.text}>${or("whose items fit", "string")})`, 0, (value) => `[${value}]`],
        [`(ArrayLike<${item.text}>${or("whose items fit", "string")})`, 0, (value) => `[${value}]`],
      ]);
      // With it, tsc would refuse a mutant wherever it stood.
      const value = () => wrap(valueOf(item, isMutating && !/^(Map|ReadonlySet)/.test(text)));
      return { text, value, fault: () => inside(item, [step], wrap) };
    },
    (depth) => {
      const item = any(depth);
      const box = (value: string) => object([`item: ${item.value()}`, `more: ${object([`item: ${value}`])}`]);
      const tree = (value: string) =>
        object([`kids: [${object(["kids: []"])}, ${object([`leaf: ${value}`, "isLeaf: true"])}]`]);
      return below(2)
        ? {
            text: `${widening(MAY_BE_ABSENT, "Box", "LaxBox")}<${item.text}>`,
            value: () => box(item.value()),
            fault: () => inside(item, ["more", "item"], box),
          }
        : {
            text: `Tree<${item.text}>`,
            value: () => tree(item.value()),
            fault: () => ({ ...inside(item, ["kids", 1, "leaf"], tree), isInUnion: true }),
          };
    },
    classType,
    optionalShapes,
    numericKeys,
    brandedKeys,
    tuples,
    (depth) => {
      const [item, last] = [any(depth), any(depth)];
      return {
        text: short(`${widening("after a rest element", "Ending", "Unordered")}<${item.text}, ${last.text}>`),
        value: () => list([...some(2, item.value), last.value()]),
        fault: () => ({ value: "null", path: [] }),
      };
    },
  ];

  function classType(depth: number): RandomType {
    const all = fields(depth);
    const name = `Class${classes++}`;
    const members = all.map(({ key, type, isOptional }) => {
      const head = isOptional ? `${stepOf(key)}?` : pick([`${stepOf(key)}!`, `declare ${stepOf(key)}`]);
      return `${head}: ${type.text};`;
    });
    const [decorator, method] = pick([
      ["", ""],
      ["", ""],
      ["@entity ", ""],
      ["", "run() {}"],
    ]);
    declarations.push(`${decorator}class ${name} { ${members.join(" ")} ${method} } `);
    const run = {
      key: "run",
      type: {
        text: "",
        is: "function" as const,
        value: () => "() => {}",
        fault: () => ({ value: "1", path: [] }),
      },
      isOptional: false,
    };
    const text = `(${open(name)}${or(`${name} may be an entity`, `Unloaded<${name}>`)})`;
    const plain = shape(method ? [...all, run] : all, name, text);
    return { ...plain, value: () => (below(2) ? plain.value() : `instance(${plain.value()})`) };
  }

  /** A union in which a branch needs no key. Only an object with no key of either is excused by that. */
  function optionalShapes(depth: number): RandomType {
    const weak = fields(depth).map((field) => ({ ...field, isOptional: true }));
    const other = fields(depth).map((field) => ({
      ...field,
      key: `${field.key}2`,
      isOptional: below(3) > 0,
    }));
    const [a, b] = [weak, other].map((all) => shape(all, "", lax(membersOf(all)))) as [
      RandomType,
      RandomType,
    ];
    const keys = [...weak, ...other].map(({ key }) => stepOf(key)).join(" | ");
    return {
      ...union(a, b, `(${a.text} | ${b.text}${or(NO_KEY, `NoneOf<${keys}>`)})`),
      fault: () => ({ value: "null", path: [] }),
    };
  }

  function numericKeys(depth: number): RandomType {
    const [type, isOptional] = [any(depth), below(2) === 0];
    const record = `Record<0 | 2, ${type.text}>`;
    const keyed = shape(
      ["0", "2"].map((key) => ({ key, type, isOptional })),
      isOptional ? `Partial<${record}>` : record,
    );
    return { ...keyed, value: () => (below(2) ? keyed.value() : list([type.value(), "null", type.value()])) };
  }

  function brandedKeys(depth: number): RandomType {
    const [a, b] = [any(depth), any(depth)];
    const under = (brand: string, type: string, value: string) =>
      `under<${brand}, ${type}>("k" as ${brand}, ${value})`;
    const fault = () => ({ value: "null", path: [] });
    if (below(2)) {
      const wrap = (value: string) => under("UserId", a.text, value);
      return {
        text: indexed(`Record<UserId, ${a.text}>`),
        value: () => wrap(valueOf(a, false)),
        fault: () => (a.fault() ? inside(a, ["k"], wrap) : fault()),
      };
    }
    function value() {
      const own = pick([a, b]);
      const brand = isMutating ? pick(["UserId", "OrderId"]) : own === a ? "UserId" : "OrderId";
      return under(brand, own.text, valueOf(own, false));
    }
    const alias = widening("only a brand tells apart", "ByBrand", "ByEitherBrand");
    return { text: indexed(`${alias}<${a.text}, ${b.text}>`), value, fault };
  }

  /** Tuples with the same start, as a rest parameter has them. */
  function tuples(depth: number): RandomType {
    const items = [any(depth), any(depth), any(depth)];
    const lists = pick([
      [1, 2],
      [0, 2],
      [1, 3],
      [1, 2, 3],
    ]).map((length) => items.slice(0, length));
    return {
      text: short(`(${lists.map((each) => `[${each.map(({ text }) => text).join(", ")}]`).join(" | ")})`),
      value: () => list(pick(lists).map((item) => item.value())),
      fault: () => ({ value: "null", path: [] }),
    };
  }

  function any(depth: number): RandomType {
    const type = depth === 0 || below(4) === 0 ? leaf() : pick(COMPOSITES)(depth - 1);
    return { ...type, value: () => (mutates() ? pick(STRANGERS) : type.value()) };
  }

  const types = Array.from({ length: count }, (_, index) => {
    declarations = [];
    const isArguments = index % 10 === 0;
    return {
      ...(isArguments ? tuples(1) : any(1 + (index % 3))),
      isArguments,
      declarations: declarations.join(""),
    };
  });
  return types.map((own) => {
    // Now and then a stranger's value fits too. But the manual's exceptions for enums, brands and holes would show.
    const isExcepted = ({ declarations, text }: typeof own) =>
      /Color|UserId|ByBrand|ArrayLike/.test(declarations + text);
    const strangers = [pick(types), pick(types)].filter(
      (other) => !isExact && !isExcepted(own) && !isExcepted(other),
    );
    return {
      type: own.text,
      declarations: own.declarations,
      isArguments: own.isArguments,
      values: [own, own, own, ...strangers].map((from) => from.value()),
      faults: [own.fault(), own.fault(), own.fault()].filter((fault) => fault !== undefined),
      mutants: Array.from({ length: 10 }, () => valueOf(own, true)),
    };
  });
}
