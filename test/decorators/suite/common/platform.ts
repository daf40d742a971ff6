import { define, explain, guard, is, kindsOf, predicate, signatures } from "argward";
import { isUuid } from "argward/is";
import { equal, gives, parameter, refuses, same, test } from "../harness.js";

// What depends on the runtime and not on the compiler: brand checks, and the functions beside the decorators.

const SAMPLES = {
  date: () => new Date(),
  regexp: () => /a/,
  map: () => new Map(),
  set: () => new Set(),
  weakmap: () => new WeakMap(),
  weakset: () => new WeakSet(),
  weakref: () => new WeakRef({}),
  finalizationregistry: () => new FinalizationRegistry(() => {}),
  error: () => new RangeError(),
  nativepromise: () => Promise.resolve(),
  generator: () => (function* () {})(),
  class: () => class {},
  boxed: () => Object(1),
  arraybuffer: () => new ArrayBuffer(1),
  dataview: () => new DataView(new ArrayBuffer(1)),
  uint8array: () => new Uint8Array(1),
  url: () => new URL("https://example.com"),
  urlsearchparams: () => new URLSearchParams(),
  formdata: () => new FormData(),
  blob: () => new Blob([]),
  abortsignal: () => new AbortController().signal,
  plain: () => Object.create(null),
};

for (const name of Object.keys(SAMPLES)) {
  test(`"${name}" accepts its own kind and no other`, () => {
    const accepted = () => Object.keys(SAMPLES).filter((other) => is(SAMPLES[other](), name));
    gives(accepted, [name]);
  });
}

test("a forged tag makes no built-in", () => {
  const forge = (tag) => ({
    [Symbol.toStringTag]: tag,
    size: 0,
    href: "",
    aborted: false,
    get() {},
    getAll() {},
  });
  const tags = ["Map", "Date", "URL", "URLSearchParams", "FormData", "Blob", "AbortSignal", "Error"];
  equal(
    tags.filter((tag) => is(forge(tag), tag)),
    [],
  );
});

test("a File is a file and a blob, and a DOMException is an error", () => {
  const file = new File([], "name");
  equal([is(file, "file & blob"), is(new Blob([]), "file")], [true, false]);
  same(is(new DOMException("stop"), "error"), true);
});

test("built-in constructors are specs", () => {
  const take = guard(() => true, [String, Number, Date, Map, URL, Promise, Uint8Array, Object]);
  gives(() => take("", 0, new Date(), new Map(), SAMPLES.url(), { then() {} }, new Uint8Array(), []), true);
  refuses(() => take("", NaN), "arguments[1]");
});

test("guard() wraps a function and a constructor", () => {
  const repeat = guard((text, times = 2) => text.repeat(times), {
    args: ["string", "number?"],
    name: "repeat",
  });
  gives(() => repeat("a"), "aa");
  refuses(() => repeat("a", null), `repeat(): ${parameter(1, "times")} must be a number`);
  const Sized = guard(Uint8Array, ["int"]);
  gives(() => new Sized(2).length, 2);
  refuses(() => new Sized("2"));
});

test("values, recursive names and signatures are checked", () => {
  define("suite-node", { id: "int", next: "suite-node?" });
  const loop = { id: 1 };
  loop.next = loop;
  const isNode = predicate("suite-node");
  gives(() => [isNode(loop), isNode({ id: 1, next: { id: "2" } })], [true, false]);
  equal(explain({ id: 1, next: {} }, "suite-node")[0].path, ["next", "id"]);
  const read = signatures({ id: "int" }, { path: "string", options: "plain?" });
  gives(() => [read([1]).index, read(["a"]).index], [0, 1]);
  equal([kindsOf(80).includes("port"), isUuid("123e4567-e89b-42d3-a456-426614174000")], [true, true]);
});

test("a deep value does not overflow the stack", () => {
  let deep = [];
  for (let depth = 0; depth < 50_000; depth++) deep = [deep];
  same(is(deep, "circular"), false);
});
