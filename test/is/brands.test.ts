import { afterEach, describe, expect, test, vi } from "vitest";
import { is } from "argward";
import { words } from "./vocabulary";

const CLASSES = words(`Array Date RegExp Map Set WeakMap WeakSet WeakRef FinalizationRegistry ArrayBuffer
  SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float32Array Float64Array BigInt64Array BigUint64Array Buffer URL URLSearchParams FormData Blob File AbortSignal`);

const TAGS = [
  ...CLASSES,
  ...words(`String Number Boolean BigInt Symbol Function Promise Error TypeError AggregateError Arguments
    Generator AsyncGenerator Float16Array HTMLElement`),
];

afterEach(() => vi.unstubAllGlobals());

describe("a forgery is refused", () => {
  test.each(TAGS)("an object tagged %s", (tag) => {
    expect(is({ [Symbol.toStringTag]: tag }, tag)).toBe(false);
  });

  test.each(TAGS)("an instance of a user's class named %s", (tag) => {
    const { [tag]: Lookalike } = { [tag]: class {} };
    Lookalike.prototype[Symbol.toStringTag] = tag;
    expect(is(new Lookalike(), tag)).toBe(false);
  });

  test.each(CLASSES)("an object that only inherits from %s.prototype", (name) => {
    const forged = Object.create(globalThis[name].prototype);
    expect(is(forged, name)).toBe(false);
    expect(is(forged, globalThis[name])).toBe(false);
  });

  test.each(["AsyncFunction", "GeneratorFunction", "AsyncGeneratorFunction"])(
    "a function tagged %s",
    (tag) => {
      const forged = Object.defineProperty(() => {}, Symbol.toStringTag, { value: tag });
      expect(is(forged, tag)).toBe(false);
    },
  );

  test("a thenable tagged Promise is no native promise", () => {
    expect(is({ then() {}, catch() {}, [Symbol.toStringTag]: "Promise" }, "nativepromise")).toBe(false);
  });

  test("a box needs no prototype, and a revoked proxy is none", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect([is(Object.setPrototypeOf(Object(1n), null), "boxed"), is(proxy, "boxed")]).toEqual([true, false]);
  });

  test("an object tagged String is not boxed", () => {
    expect(is({ [Symbol.toStringTag]: "String", valueOf: () => "a" }, "boxed")).toBe(false);
  });
});

test.each([
  ["map", new Map()],
  ["set", new Set()],
  ["date", new Date()],
  ["regexp", /a/],
  ["error", new Error()],
  ["array", []],
  ["uint8array", new Uint8Array(1)],
])("a real %s is known under a false tag", (name, value) => {
  Object.defineProperty(value, Symbol.toStringTag, { value: "Object" });
  expect(is(value, name)).toBe(true);
  expect(is(value, "plain")).toBe(false);
});

describe("platform names", () => {
  test.each([
    ["URL", new URL("https://example.com")],
    ["FormData", new FormData()],
    ["Blob", new Blob([])],
    ["Buffer", Buffer.from("a")],
    ["SharedArrayBuffer", new SharedArrayBuffer(1)],
  ])("%s is false where the platform lacks it", (name, value) => {
    vi.stubGlobal(name, undefined);
    const verdict = is(value, name);
    vi.unstubAllGlobals();
    expect(verdict).toBe(false);
  });

  test("htmlelement asks the platform's class", () => {
    class HTMLElement {
      #title = "";
      get title() {
        return this.#title;
      }
    }
    vi.stubGlobal("HTMLElement", HTMLElement);
    expect(is(new (class extends HTMLElement {})(), "htmlelement")).toBe(true);
    expect(is({ title: "", nodeType: 1 }, "htmlelement")).toBe(false);
  });
});

test("a check does not start a thenable or advance a generator", () => {
  const then = vi.fn();
  const numbers = [1, 2].values();
  expect(is({ then }, "promise & !nativepromise")).toBe(true);
  expect(is(numbers, "iterable & !generator & !empty & !circular & !json")).toBe(true);
  expect(then).not.toHaveBeenCalled();
  expect([...numbers]).toEqual([1, 2]);
});
