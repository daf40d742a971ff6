import { EventEmitter, on } from "node:events";
import { Readable } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { guard, GuardError, is, SpecError } from "argward";
import { thrown } from "../support/thrown";

function* echo(log = []) {
  try {
    log.push(yield 1);
  } catch (error) {
    yield error;
  } finally {
    log.push("closed");
  }
  return "not an item";
}

async function* asyncEcho(log = []) {
  return yield* echo(log);
}

const SCRIPTS = [
  [["next"], ["next", "sent"], ["next"]],
  [["next"], ["return", "early"], ["next"]],
  [["next"], ["throw", 2], ["next"]],
  [["throw", 2], ["next"]],
  [["return", "unstarted"]],
];

async function play(make, script) {
  const log = [];
  const items = make(log);
  for (const [method, value] of script) {
    try {
      log.push(await items[method](value));
    } catch (error) {
      log.push({ error });
    }
  }
  return log;
}

test.each([echo, asyncEcho])("next, return and throw pass through %o", async (body) => {
  for (const script of SCRIPTS)
    expect(await play(guard(body, { yields: "int" }), script)).toEqual(await play(body, script));
});

test.each([echo, asyncEcho])("an item that %o yields after throw is checked too", async (body) => {
  const log = await play(guard(body, { yields: "int" }), [["next"], ["throw", "text"], ["next"]]);
  expect(log).toEqual([
    { value: 1, done: false },
    "closed",
    { error: expect.any(GuardError) },
    { value: undefined, done: true },
  ]);
});

test("the caller gets a generator that has not started", () => {
  const log = [];
  const [items, later] = [echo, asyncEcho].map((body) => guard(body, { yields: "int" })(log));
  expect([is(items, "generator"), is(later, "asyncgenerator"), log]).toEqual([true, true, []]);
  expect([items[Symbol.iterator]() === items, later[Symbol.asyncIterator]() === later]).toEqual([true, true]);
  expect([String(items), Reflect.ownKeys(items)]).toEqual(["[object Generator]", []]);
});

test("an error gives the path in the item, and starts at the one who took it", () => {
  const rows = guard(
    function* rows() {
      yield { id: "1" };
    },
    { yields: { id: "int" } },
  );
  const error = thrown(() => rows().next());
  expect(error).toMatchObject({ kind: "return", target: "rows", issues: [{ path: ["id"] }] });
  expect(error.message).toContain("rows(): yielded value.id must be an integer");
  expect(error.stack.split("\n")[1]).toContain("yields.test.ts");
});

test("the refusal outranks an error from closing", async () => {
  function* failing() {
    try {
      yield "text";
    } finally {
      JSON.parse("");
    }
  }
  expect(() => [...guard(failing, { yields: "int" })()]).toThrow(GuardError);
  const later = guard(
    async function* () {
      yield* failing();
    },
    { yields: "int" },
  );
  await expect(later().next()).rejects.toBeInstanceOf(GuardError);
});

test("any iterable iterator serves, and nothing else", () => {
  const guarded = guard((result) => result, { yields: "int" });
  const [first] = guarded([1, "2"].values());
  expect(first).toBe(1);
  expect(() => [...guarded([1, "2"].values())]).toThrow("yielded value");
  for (const result of [[1], undefined, Promise.resolve(echo())])
    expect(() => guarded(result)).toThrow("return value must be a generator");
});

test("an async function, a rest spec and Promise<T> are SpecErrors", () => {
  expect(() => guard(async () => echo(), { yields: "int" })).toThrow("yields nothing");
  for (const yields of ["...int[]", "Promise<int>", undefined])
    expect(() => guard(echo, { yields })).toThrow(SpecError);
});

test.each([[["int"]], [["any", "int"]], [["int", "any"]]])(
  "requests that overlap do not run the body past an item that %j refuse",
  async (specs) => {
    const log = [];
    async function* body() {
      yield 1;
      yield "text";
      log.push("ran on");
      yield 3;
    }
    const items = specs.reduce((inner, yields) => guard(inner, { yields }), body)();
    const answers = await Promise.allSettled([items.next(), items.next(), items.next()]);
    expect(answers.map(({ value, reason }) => value ?? reason.name)).toEqual([
      { value: 1, done: false },
      "GuardError",
      { value: undefined, done: true },
    ]);
    expect(log).toEqual([]);
  },
);

test("return ends a subscription that is waiting for its next item", async () => {
  const events = guard(on, { yields: ["int"] })(new EventEmitter(), "tick");
  const answers = await Promise.all([events.next(), events.return()]);
  expect(answers.map(({ done }) => done)).toEqual([true, true]);
});

test("an object with next that cannot be looped over is no generator", () => {
  const error = thrown(() => guard(() => ({ next() {} }), { yields: "int" })());
  expect(error.issues).toMatchObject([{ expected: "a generator", rule: { name: "generator" } }]);
});

test("an iterator with only next gains no other method, and a refusal needs none", async () => {
  const answers = {
    [Symbol.iterator]: { value: "1" },
    [Symbol.asyncIterator]: Promise.resolve({ value: "1" }),
  };
  const bare = (key) => guard(() => ({ next: () => answers[key], [key]() {} }), { yields: "int" })();
  for (const items of [bare(Symbol.iterator), bare(Symbol.asyncIterator)])
    expect([items.return, "throw" in items]).toEqual([undefined, false]);
  expect(() => bare(Symbol.iterator).next()).toThrow(GuardError);
  await expect(bare(Symbol.asyncIterator).next()).rejects.toThrow(GuardError);
});

test("a request reaches an idle async iterator at once, whatever ended the one before", async () => {
  const next = vi.fn(async (fails) => (fails ? JSON.parse("") : { value: 1, done: false }));
  const items = guard(() => ({ next, async return() {}, [Symbol.asyncIterator]() {} }), { yields: "int" })();
  for (const before of [() => items.next(), () => items.next(true), () => items.return()]) {
    await Promise.allSettled([before()]);
    next.mockClear();
    const answer = items.next();
    expect(next).toHaveBeenCalledOnce();
    await answer;
  }
});

test("return on an async generator waits for the check of the item before it", async () => {
  const items = guard(
    async function* () {
      try {
        yield "text";
      } finally {
        yield 2;
      }
    },
    { yields: "int" },
  )();
  const [first, second] = await Promise.allSettled([items.next(), items.return("early")]);
  expect([first.reason.name, second.value]).toEqual(["GuardError", { value: "early", done: true }]);
});

test.each([echo, asyncEcho])("what stands in for %o has the constructor of a generator", (body) => {
  expect(guard(body, { yields: "int" })().constructor).toBe(body().constructor);
});

test("a stream that is destroyed closes the web stream under it", async () => {
  const cancel = vi.fn();
  const source = new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel });
  const stream = Readable.from(guard(() => source.values(), { yields: "int" })());
  await new Promise((resolve) =>
    stream
      .on("close", resolve)
      .on("error", () => {})
      .destroy(new Error("gone")),
  );
  expect(cancel).toHaveBeenCalledOnce();
});

test("a refusal does not wait for an item that another request is still waiting for", async () => {
  const source = new ReadableStream({ start: (controller) => controller.enqueue("text") });
  const items = guard(() => source.values(), { yields: "int" })();
  const [first] = [items.next(), items.next()];
  await expect(first).rejects.toThrow(GuardError);
});

test("a cursor keeps its class, its other members and its private state", () => {
  class Cursor {
    #at = 0;
    batchSize = 1;
    next = () => ({ value: this.#at++ < 2 ? 1 : "text", done: false });
    get position() {
      return this.#at;
    }
    rewind() {
      this.#at = 0;
      return this;
    }
    [Symbol.iterator]() {
      return { next: this.next };
    }
  }
  const source = new Cursor();
  const cursor = guard(() => source, { yields: "int" })();
  cursor.next();
  cursor.batchSize = 5;
  expect([cursor instanceof Cursor, cursor.constructor, cursor.position, source.batchSize]).toEqual([
    true,
    Cursor,
    1,
    5,
  ]);
  expect([cursor.rewind() === cursor, cursor.next === cursor.next]).toEqual([true, true]);
  expect(() => [...cursor]).toThrow("yielded value");
});

test("a frozen iterator is checked", () => {
  const items = guard(
    () =>
      Object.freeze({
        next: () => ({ value: "1" }),
        [Symbol.iterator]() {
          return this;
        },
      }),
    { yields: "int" },
  )();
  expect(() => [...items]).toThrow("yielded value");
});

test("a helper that all iterators inherit sees checked items", () => {
  const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  onTestFinished(() => void delete helpers.first);
  helpers.first = function () {
    return this.next().value;
  };
  const guarded = guard((items) => items.values(), { yields: "int" });
  expect(guarded([1]).first()).toBe(1);
  expect(() => guarded(["1"]).first()).toThrow(GuardError);
});

test("an iterator is async where its answers are promises", async () => {
  const guarded = guard((items) => items, { yields: "int" });
  const bare = (items) => ({ next: async () => items.next() });
  const later = (list) => guarded({ next() {}, [Symbol.asyncIterator]: () => bare(list.values()) });
  await expect(Readable.from(later([1, 2])).toArray()).resolves.toEqual([1, 2]);
  await expect(Readable.from(later([1, "2"])).toArray()).rejects.toThrow(GuardError);
  const both = Object.assign(["1"].values(), { [Symbol.asyncIterator]() {} });
  expect(() => guarded(both).next()).toThrow(GuardError);
});

test("the own properties of an iterator are those of its source", () => {
  class Row {}
  const source = Object.assign([1].values(), { Row, page: 1, log: Object.assign(() => {}, { level: 2 }) });
  const items = guard(() => source, { yields: "int" })();
  delete items.page;
  Object.defineProperty(items, "total", { value: 3 });
  expect([Object.keys(items), items.Row, items.log.level, items.total, source.total]).toEqual([
    ["Row", "log"],
    Row,
    2,
    3,
    3,
  ]);
});
