import { EventEmitter, on } from "node:events";
import { expect, test, vi } from "vitest";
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

test("requests that overlap do not run the body past a refused item", async () => {
  const log = [];
  const items = guard(
    async function* () {
      yield 1;
      yield "text";
      log.push("ran on");
      yield 3;
    },
    { yields: "int" },
  )();
  const answers = await Promise.allSettled([items.next(), items.next(), items.next()]);
  expect(answers.map(({ value, reason }) => value ?? reason.name)).toEqual([
    { value: 1, done: false },
    "GuardError",
    { value: undefined, done: true },
  ]);
  expect(log).toEqual([]);
});

test("return ends a subscription that is waiting for its next item", async () => {
  const events = guard(on, { yields: ["int"] })(new EventEmitter(), "tick");
  const answers = await Promise.all([events.next(), events.return()]);
  expect(answers.map(({ done }) => done)).toEqual([true, true]);
});

test("requests are answered in order, after a failure and after a pause too", async () => {
  let answered = 0;
  let running = 0;
  const slowFirst = {
    [Symbol.asyncIterator]: () => slowFirst,
    async next(milliseconds) {
      const overlaps = running++;
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
      running--;
      if (++answered % 3 === 0) throw new Error("third");
      return { value: overlaps, done: false };
    },
  };
  const items = guard(() => slowFirst, { yields: "int" })();
  for (let round = 0; round < 2; round++) {
    const answers = await Promise.allSettled([5, 0, 0].map((milliseconds) => items.next(milliseconds)));
    expect(answers.map(({ value, reason }) => value?.value ?? reason.message)).toEqual([0, 0, "third"]);
  }
});

test("an object with next that cannot be looped over is no generator", () => {
  const error = thrown(() => guard(() => ({ next() {} }), { yields: "int" })());
  expect(error.issues).toMatchObject([{ expected: "a generator", rule: { name: "generator" } }]);
});

test("an iterator with only next answers return and throw as a generator does", async () => {
  const failure = new Error("sent");
  const bare = (key) => guard(() => ({ next() {}, [key]() {} }), { yields: "int" })();
  expect(bare(Symbol.iterator).return("early")).toEqual({ value: "early", done: true });
  expect(thrown(() => bare(Symbol.iterator).throw(failure))).toBe(failure);
  await expect(bare(Symbol.asyncIterator).return("early")).resolves.toEqual({ value: "early", done: true });
  await expect(bare(Symbol.asyncIterator).throw(failure)).rejects.toBe(failure);
});

test("a request reaches an idle async iterator at once, whatever ended the one before", async () => {
  const next = vi.fn(async (fails) => (fails ? JSON.parse("") : { value: 1, done: false }));
  const items = guard(() => ({ next, [Symbol.asyncIterator]() {} }), { yields: "int" })();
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
