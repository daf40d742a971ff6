import { runInNewContext } from "node:vm";

const tagged = (value: object, tag: string) =>
  Object.defineProperty(value, Symbol.toStringTag, { value: tag });

function cyclic() {
  const node: Record<string, unknown> = { a: 1, value: 1 };
  return Object.assign(node, { next: node, children: [node] });
}

/** Values that a check could take for something that they are not. */
export const awkwardValues = (): unknown[] => [
  ...[undefined, null, NaN, -0, Infinity, 1n, "", "abc", Symbol.iterator, true],
  ...[{}, [], [undefined], Array(3), Object.assign(Array(2 ** 32 - 1), { 5: 1 }), Object.create(null)],
  ...[Object(1), Object("a"), new Date(NaN), new Date(0), /a/, new Error("a"), new Uint8Array(1)],
  ...[() => {}, class {}, Object.assign(() => {}, { a: 1, x: 1 }), Object.assign([], { a: 1, x: 1, y: 2 })],
  ...[
    Promise.resolve(),
    { then() {} },
    Object.create({ then() {} }),
    Object.assign(Promise.resolve(), { a: 1 }),
  ],
  ...[
    new Map(),
    new Map([["a", 1]]),
    new Set([1]),
    new WeakMap(),
    tagged(new Map(), "Cache"),
    tagged({}, "Map"),
  ],
  ...[new URLSearchParams("a=1&size=2"), new FormData(), new Headers(), [1].values(), (function* () {})()],
  ...runInNewContext(
    "[{}, [1], { a: 1 }, new Map([[1, 1]]), new Set(['a']), new Date(0), Promise.resolve()]",
  ),
  ...[Object.create({ a: 1, x: 1, y: 1 }), JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 1 }')],
  ...[{ [Symbol.iterator]: 1 }, { 1: "a", "01": 1, "1e3": 1 }, { length: 1 }, { toString: 1 }, cyclic()],
  new Proxy({}, { get: (_, key) => (typeof key === "string" ? 1 : undefined) }),
  new Proxy([], {}),
];

/** Runs `action` while Object.prototype has these keys. */
export function whilePolluted(keys: object, action: () => void) {
  const added = Object.entries(keys).filter(([key]) => !(key in Object.prototype));
  const descriptors = added.map(([key, value]) => [
    key,
    { __proto__: null, value, writable: true, configurable: true },
  ]);
  Object.defineProperties(Object.prototype, Object.fromEntries(descriptors));
  try {
    action();
  } finally {
    for (const [key] of added) Reflect.deleteProperty(Object.prototype, key);
  }
}
