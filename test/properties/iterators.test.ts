import { EventEmitter, on } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { guard } from "argward";
import { settings } from "./settings";

// A guarded iterator and an unguarded one get the same requests, and must answer and behave alike.

// Node 20 has the helpers of iterators behind a flag, which takes effect in a new realm.
if (!("Iterator" in globalThis)) setFlagsFromString("--harmony-iterator-helpers");
const Iterator = runInNewContext("Iterator");

function* counting(log) {
  try {
    for (let item = 0; item < 4; item++) {
      try {
        log.push(["sent", yield item]);
      } catch (error) {
        if (item % 2) throw error;
      }
    }
    return "not an item";
  } finally {
    log.push("closed");
    yield 9;
  }
}

function byHand(log, { methods, isAsync, answer }) {
  let item = 0;
  const given = (step) => (isAsync ? new Promise((resolve) => queueMicrotask(() => resolve(step))) : step);
  const source = {
    [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => source,
    next: (...sent) => (log.push(["next", ...sent]), given({ value: item, done: ++item > 3 })),
  };
  for (const method of methods) {
    source[method] = function (...sent) {
      log.push([method, this === source, ...sent]);
      if (answer === "throws") throw new Error(String(method));
      return given(answer);
    };
  }
  return source;
}

/** Each gives an iterator, and what feeds it if anything does. */
const SOURCES = {
  "a generator": (log) => [counting(log)],
  "an async generator": (log) => [
    (async function* () {
      log.push("started");
      await null;
      return yield* counting(log);
    })(),
  ],
  "an array's iterator": () => [[1, 2, 3].values()],
  "events.on"(log) {
    const bus = new EventEmitter().on("removeListener", (name) => log.push(["removed", name]));
    return [on(bus, "tick"), () => bus.emit("tick", 1)];
  },
  "a web stream"(log) {
    let feed;
    const stream = new ReadableStream({
      start: (controller) => void (feed = () => controller.enqueue(1)),
      cancel: (reason) => void log.push(["cancelled", reason]),
    });
    return [stream.values(), feed];
  },
  "an iterator helper": (log) => [Iterator.prototype.map.call(counting(log), (item) => item * 2)],
  "an iterator written by hand": (log, traits) => [byHand(log, traits)],
};

const CLOSERS = ["return", "throw", Symbol.dispose, Symbol.asyncDispose];
const traits = fc.record({
  methods: fc.subarray(CLOSERS),
  isAsync: fc.boolean(),
  answer: fc.constantFrom(undefined, {}, { done: true, value: "early" }, { done: false, value: 7 }, "throws"),
});
const steps = fc.array(
  fc.tuple(
    fc.constantFrom("next", "next", "next", "feed", "pause", "loop", ...CLOSERS),
    fc.constantFrom([], ["sent"], [new Error("sent")]),
  ),
  { maxLength: 10 },
);

const pause = () => new Promise((resolve) => setImmediate(resolve));

function takeOne(items) {
  if (Symbol.iterator in items) for (const item of items) return item;
  else
    return (async () => {
      for await (const item of items) return item;
    })();
}

/** What each step answers, without waiting for the one before, and what the source has seen. */
async function play(name, given, script, guards) {
  const log = [];
  const [source, feed] = SOURCES[name](log, given);
  let make = () => source;
  for (let count = 0; count < guards; count++) make = guard(make, { yields: "int | int[]" });
  const items = make();
  const answers = [];
  // When a loop makes its second request depends on the ticks that the first takes, so it ends before the next step.
  const feedAll = () => script.forEach(() => feed?.());
  for (const [at, [step, sent]] of script.entries()) {
    try {
      if (step === "pause") await pause();
      else if (step === "feed") feed?.();
      else if (step !== "loop" && !(step in items)) answers[at] = "lacking";
      else {
        if (step === "loop") feedAll();
        const answer = step === "loop" ? takeOne(items) : items[step](...sent);
        answers[at] = answer?.then ? "waiting" : { answer };
        answer?.then?.(
          (resolved) => (answers[at] = { resolved }),
          (error) => (answers[at] = { rejected: error?.message ?? error }),
        );
        if (step === "loop") await pause();
      }
    } catch (error) {
      answers[at] = { threw: error?.message ?? error };
    }
  }
  await pause();
  return { answers, log };
}

test.each(Object.keys(SOURCES))("%s behaves alike under any number of guards", (name) =>
  fc.assert(
    fc.asyncProperty(traits, steps, fc.integer({ min: 1, max: 3 }), async (given, script, guards) => {
      expect(await play(name, given, script, guards)).toEqual(await play(name, given, script, 0));
    }),
    settings,
  ),
);
