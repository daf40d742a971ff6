import { deepEqual, equal, rejects, throws } from "node:assert/strict";
import { test } from "node:test";
import { args, ensures, guard, requires, SpecError, yields } from "argward";
import { hasIssues, refuses, repeat, same, smuggled } from "../../support.js";

export class Calendar {
  closed = 0;

  @args("int", "int")
  @requires((start, end) => start <= end, "ordered")
  @requires((start) => start > 0, "from day one")
  @ensures((days, start) => days + start <= 31, "within a month")
  book(start: number, end: number): number {
    return end - start;
  }

  @ensures((days) => days.length > 0, "some days")
  async list(days: string[]): Promise<string[]> {
    return days;
  }

  @yields({ day: "int" })
  *each(days: number[]): Generator<{ day: number }, string> {
    try {
      for (const day of days) yield { day };
      return "done";
    } finally {
      this.closed++;
    }
  }

  @yields("int")
  async *later(days: number[]): AsyncGenerator<number> {
    yield* days;
  }
}

const ruleOf = (action: () => unknown, kind?: "return") =>
  refuses(action, kind).issues.map(({ rule }) => rule);

test("@requires runs after the specs, from the top down, and @ensures after the body", () => {
  const calendar = new Calendar();
  repeat(() => {
    equal(calendar.book(1, 3), 2);
    deepEqual(
      ruleOf(() => calendar.book(0, -0.5)),
      [{ name: "integer" }],
    );
    deepEqual(
      ruleOf(() => calendar.book(0, -1)),
      [{ name: "requires", description: "ordered" }],
    );
    deepEqual(
      ruleOf(() => calendar.book(0, 1)),
      [{ name: "requires", description: "from day one" }],
    );
    deepEqual(
      ruleOf(() => calendar.book(1, 32), "return"),
      [{ name: "ensures", description: "within a month" }],
    );
  });
});

test("@ensures waits for a promise", async () => {
  deepEqual(await new Calendar().list(["a"]), ["a"]);
  await rejects(new Calendar().list([]), { kind: "return" });
});

test("@requires on a constructor", () => {
  @requires((low, high) => low < high, "not empty")
  class Range {
    constructor(
      readonly low: number,
      readonly high: number,
    ) {}
  }
  equal(new Range(1, 2).high, 2);
  refuses(() => new Range(2, 1));
});

test("@yields checks each item as it is taken, and a refusal closes the generator", () => {
  repeat(() => {
    const calendar = new Calendar();
    const good = calendar.each([1]);
    deepEqual([good.next().value, good.next()], [{ day: 1 }, { done: true, value: "done" }]);
    const bad = calendar.each([1, 0.5, 2]);
    bad.next();
    hasIssues(refuses(() => bad.next(), "return").issues, [{ path: ["day"], code: "value" }]);
    deepEqual([bad.next().done, calendar.closed], [true, 2]);
  });
});

test("@yields on an async generator", async () => {
  const days = new Calendar().later([1, 0.5]);
  equal((await days.next()).value, 1);
  await rejects(days.next(), { kind: "return" });
});

test("guard takes the same three", () => {
  const span = guard((start: number, end: number) => end - start, {
    args: ["int", "int"],
    requires: [(start, end) => start <= end, "ordered"],
    ensures: [(length) => length < 10, "short"],
  });
  same<ReturnType<typeof span>, number>(true);
  const each = guard(
    function* (items: number[]) {
      yield* items;
    },
    { yields: "int" },
  );
  repeat(() => {
    deepEqual([span(1, 2), [...each([1])]], [1, [1]]);
    refuses(() => span(2, 1));
    refuses(() => span(0, 10), "return");
    refuses(() => [...each([0.5])], "return");
  });
});

test("an async test is a SpecError", () => {
  throws(
    () =>
      requires(
        smuggled(async () => true),
        "never",
      ),
    SpecError,
  );
});
