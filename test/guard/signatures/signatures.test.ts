import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { createGuards, GuardError, lazy, param, rest, signatures, where } from "argward";
import { specError } from "../../support/spec-cases";
import { thrown } from "../../support/thrown";

const done = () => {};

describe("matching", () => {
  const read = signatures(
    { id: "int" },
    { path: "string", options: "plain?", retries: param("int", { default: 3 }), done: "function" },
  );

  test.each([
    [[7], 0, { id: 7 }],
    [["a", done], 1, { path: "a", options: undefined, retries: 3, done }],
    [["a", 0, done], 1, { path: "a", options: undefined, retries: 0, done }],
    [["a", {}, done], 1, { path: "a", options: {}, retries: 3, done }],
    [["a", undefined, 5, done], 1, { path: "a", options: undefined, retries: 5, done }],
    [["a", undefined, undefined, done], 1, { path: "a", options: undefined, retries: 3, done }],
  ])("%j fits signature %i", (given, index, values) => {
    expect(read(given)).toStrictEqual({ index, values });
    expect(read.match(given)).toStrictEqual({ index, values });
  });

  test.each([[[]], [[true]], [[7, 8]], [[7, undefined]], [["a", null, done]], [["a", 1, {}, done]]])(
    "%j fits none",
    (given) => {
      expect(read.match(given)).toBeUndefined();
      expect(() => read(given)).toThrow(GuardError);
    },
  );

  test("the first signature that uses every argument wins", () => {
    const pick = signatures({}, { a: "int" }, { a: "int", b: "int?" }, { a: "number", b: "number" });
    expect([[], [1], [1, 2], [1, 2.5]].map((given) => pick(given).index)).toEqual([0, 1, 2, 3]);
  });

  test("the leftmost optional parameter takes an argument, unless that starves a later one", () => {
    const range = signatures({ start: "int?", step: "int?", end: "int" });
    expect(range([9]).values).toEqual({ end: 9 });
    expect(range([1, 9]).values).toEqual({ start: 1, end: 9 });
    expect(range([undefined, 2, 9]).values).toEqual({ step: 2, end: 9 });
  });

  test("a rest parameter takes what is left", () => {
    const log = signatures({ level: "int?", lines: rest("string") });
    expect(log([]).values).toEqual({ lines: [] });
    expect(log([1, "a", "b"]).values).toEqual({ level: 1, lines: ["a", "b"] });
    expect(signatures({ lines: "...string[]+" }).match([])).toBeUndefined();
  });

  test("it reads an arguments object, and hands back the very values", () => {
    const options = {};
    function open(..._given) {
      // eslint-disable-next-line prefer-rest-params
      return read(arguments);
    }
    expect(open("a", options, done).values.options).toBe(options);
  });

  test("a falsy default is a default, and null is an argument", () => {
    const flags = signatures({
      on: param("boolean", { default: false }),
      to: param("int | null", { default: 0 }),
    });
    expect(flags([]).values).toEqual({ on: false, to: 0 });
    expect(flags([null]).values).toEqual({ on: false, to: null });
  });

  test("a parameter named __proto__ is an own key of the values", () => {
    const { values } = signatures({ ["__proto__"]: "plain" })([{ admin: true }]);
    expect([Object.keys(values), values.admin]).toEqual([["__proto__"], undefined]);
  });

  test("lazy() is not read before the first call", () => {
    const adopt = signatures({ pet: lazy(() => Pet), name: lazy(() => "string?") });
    class Pet {}
    expect(adopt([new Pet()]).index).toBe(0);
    expect(adopt.match([])).toBeUndefined();
  });
});

describe("relations", () => {
  const fits = (relation, given) =>
    !!signatures({ a: "int?", b: "boolean?", c: param("string", relation) }).match(given);
  const CALLS = [[], [1], [1, true], ["c"], [1, "c"], [1, true, "c"], [undefined, "c"]];

  test.each([
    [{ requires: "a" }, [true, true, true, false, true, true, false]],
    [{ requires: ["a", "b"] }, [true, true, true, false, false, true, false]],
    [{ requiredBy: "b" }, [true, true, false, true, true, true, true]],
    [{ requiredBy: ["a", "b"] }, [true, false, false, true, true, true, true]],
    [{ excludes: "b" }, [true, true, true, true, true, false, true]],
    [{ excludes: ["a", "b"] }, [true, true, true, true, false, false, true]],
  ])("%j", (relation, verdicts) => {
    expect(CALLS.map((given) => fits(relation, given))).toEqual(verdicts);
  });

  test("a parameter that took its default is not present", () => {
    const read = signatures({ a: param("int", { default: 1 }), b: param("string", { requires: "a" }) });
    expect(read.match(["b"])).toBeUndefined();
  });

  test("an earlier parameter gives way where a relation needs it to", () => {
    const read = signatures({ a: "int?", b: "int?", c: param("string", { requires: "b" }) });
    expect(read([1, "c"]).values).toEqual({ b: 1, c: "c" });
  });
});

describe("the matcher agrees with trying every assignment", () => {
  const TESTS = {
    int: Number.isInteger,
    string: (value) => typeof value === "string",
    "int | string": (value) => Number.isInteger(value) || typeof value === "string",
    defined: (value) => value !== undefined,
  };
  const [TAKES, GIVEN_UNDEFINED, LEFT_OUT] = [0, 1, 2];

  /** Every way to treat `count` parameters, with those that take arguments further left first. */
  const choicesFor = (count) =>
    count
      ? [TAKES, GIVEN_UNDEFINED, LEFT_OUT].flatMap((first) =>
          choicesFor(count - 1).map((more) => [first, ...more]),
        )
      : [[]];
  const CHOICES = [0, 1, 2, 3, 4, 5, 6].map(choicesFor);

  function oracle(parameters, given) {
    for (const choices of CHOICES[parameters.length]) {
      const queue = [...given];
      if (choices.filter((choice) => choice !== LEFT_OUT).length !== queue.length) continue;
      const values = choices.map((choice) => (choice === LEFT_OUT ? undefined : queue.shift()));
      const isPresent = (at) => choices[at] === TAKES;
      const isSound = parameters.every(({ spec, isOptional, requires, requiredBy, excludes }, at) =>
        isPresent(at)
          ? TESTS[spec](values[at]) && requires.every(isPresent) && !excludes.some(isPresent)
          : isOptional && values[at] === undefined && !requiredBy.some(isPresent),
      );
      if (isSound) return Object.fromEntries(values.map((value, at) => [`p${at}`, value]));
    }
  }

  const positions = fc.oneof(fc.constant([]), fc.array(fc.nat(4), { maxLength: 2 }));
  const anyParameters = fc
    .array(
      fc.record({
        spec: fc.constantFrom(...Object.keys(TESTS)),
        isOptional: fc.nat(4).map(Boolean),
        requires: positions,
        requiredBy: positions,
        excludes: positions,
      }),
      { maxLength: 6, size: "max" },
    )
    .map((drafts) =>
      drafts.map(({ spec, isOptional, ...relations }, at) => {
        const earlier = (others) => (isOptional && at ? others.map((other) => other % at) : []);
        return { spec, isOptional, ...mapValues(relations, earlier) };
      }),
    );
  const anyCall = fc.array(fc.constantFrom(1, 2, "a", "b", true, undefined), { maxLength: 4 });

  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
  const namesOf = (others) => others.map((other) => `p${other}`);
  const toPattern = (parameters) =>
    Object.fromEntries(
      parameters.map(({ spec, isOptional, ...relations }, at) => [
        `p${at}`,
        isOptional ? param(spec, mapValues(relations, namesOf)) : spec,
      ]),
    );

  test("on random patterns with relations", () => {
    const outcomes = { matched: 0, refused: 0 };
    fc.assert(
      fc.property(anyParameters, fc.array(anyCall, { minLength: 8, maxLength: 8 }), (parameters, calls) => {
        const read = signatures(toPattern(parameters));
        for (const given of calls) {
          const expected = oracle(parameters, given);
          outcomes[expected ? "matched" : "refused"]++;
          expect(read.match(given)?.values).toStrictEqual(expected);
          if (!expected) expect(thrown(() => read(given)).kind).toBe("overload");
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect(Math.min(outcomes.matched, outcomes.refused)).toBeGreaterThan(1000);
  });
});

describe("dozens of optional parameters", () => {
  const many = (count, specAt) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`p${at}`, specAt(at)]));
  const ones = (count) => Array(count).fill(1);

  test("each parameter is tried on each argument at most once", () => {
    const holds = vi.fn((value) => value === 1);
    const read = signatures({ ...many(60, () => param(where(holds))), last: "string" });
    expect(read.match([...ones(30), true])).toBeUndefined();
    expect(holds.mock.calls.length).toBeLessThanOrEqual(60 * 31);
    expect(read([...ones(30), "a"]).values).toEqual({ ...many(30, () => 1), last: "a" });
  });

  test("with arguments that are undefined", () => {
    expect(signatures(many(60, () => "int?")).match([...Array(30), true])).toBeUndefined();
  });

  describe.each(["requires", "requiredBy", "excludes"])("with %s", (relation) => {
    test.each([
      ["the one before", (at) => at - 1],
      ["the first", () => 0],
      ["one that is 24 back", (at) => at - 24],
    ])("naming %s", (_, otherOf) => {
      const specAt = (at) => param("int", at && otherOf(at) >= 0 ? { [relation]: `p${otherOf(at)}` } : {});
      const read = signatures({ ...many(48, specAt), last: "string" });
      expect(read.match([...ones(24), true])).toBeUndefined();
      expect(read([1, "a"]).values.last).toBe("a");
    });
  });

  test("relations that would take an exponential search end it with a SpecError", () => {
    const read = signatures(many(48, (at) => param("int", at < 24 ? {} : { excludes: `p${at - 24}` })));
    expect(specError(() => read(ones(25)))).toContain("Split them into several signatures");
  });
});

test("a where() test is not asked the same over and over", () => {
  const isLast = vi.fn(() => false);
  const options = Object.fromEntries([..."abcdef"].map((name) => [name, "int?"]));
  const read = signatures({ ...options, last: where(isLast) });
  expect(read.match([1, 2, 3, 4])).toBeUndefined();
  expect(isLast.mock.calls.length).toBeLessThanOrEqual(4);
});

describe("a call that fits nothing", () => {
  test("is refused even if a second look would pass", () => {
    let reads = 0;
    const fickle = {
      get count() {
        return reads++ ? 1 : "bad";
      },
    };
    const error = thrown(() => signatures({ given: { count: "int" } })([fickle]));
    expect(error).toBeInstanceOf(GuardError);
    expect(error.message).toContain("the argument list is invalid: changed while it was being checked");
  });

  test("gets one error that lists each signature and why it did not fit", () => {
    const read = signatures({ id: "int" }, { path: "string", options: "plain?", done: "function" });
    const error = thrown(() => read(["secret"]));
    expect(error.message.split("\n")).toEqual([
      "signatures(): the arguments fit no signature",
      "  (id: integer): id must be an integer (received a string of length 6)",
      "  (path: string, options?: plain object, done: function): done is missing (expected a function)",
    ]);
    expect(error).toMatchObject({
      kind: "overload",
      issues: [
        { index: 0, label: "id", code: "type" },
        { index: 1, label: "done", code: "missing" },
      ],
    });
    expect(error.stack.split("\n").find((line) => line.includes(" at "))).toContain("signatures.test.ts");
  });

  test.each([
    [{}, [1], "takes no arguments (received 1)"],
    [{ a: "int" }, [1, 2], "takes at most 1 argument (received 2)"],
    [{ a: "int?", b: "boolean?" }, [true, 1], "arguments[1] is unexpected"],
    [{ a: "int?", b: "string" }, [true], "b must be a string (received true)"],
    [{ a: "int", b: "string" }, [1, undefined], "b must be a string (received undefined)"],
    [
      { a: param({ qty: "int" }), b: "function" },
      [{ qty: true }, done],
      "a.qty must be an integer (received true)",
    ],
    [
      { a: param("port"), b: "function" },
      [-1, done],
      "a must be an integer from 0 to 65535 (received a negative number)",
    ],
    [{ a: param({ qty: "int" }), b: "class" }, [done], "b must be a class (received a function)"],
    [{ a: "int", more: "...int[]" }, [1, 2, true], "more[1] must be an integer (received true)"],
    [{ a: "int?", b: param("string", { requires: "a" }) }, ["b"], "b cannot be given without a"],
    [{ a: "int?", b: param("string", { excludes: "a" }) }, [1, "b"], "b cannot be given with a"],
    [{ a: "int?", b: param("string", { requiredBy: "a" }) }, [1], "b is missing (expected a string)"],
  ])("case %# names the parameter that came closest", (pattern, given, reason) => {
    expect(
      thrown(() => signatures(pattern)(given))
        .message.split("): ")
        .at(-1),
    ).toBe(reason);
  });

  test("follows the names and options of its instance, and throws in any mode", () => {
    const own = createGuards({ types: { sku: "upper" }, error: RangeError, reveal: true, mode: "off" });
    const error = thrown(() => own.signatures({ sku: "sku" })(["abc"]));
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toContain('"abc"');
  });
});

describe("a SpecError", () => {
  test.each([
    ["no signature", () => signatures(), "at least one"],
    ["a list", () => signatures(["int"]), "plain object"],
    ["a bad spec", () => signatures({ a: "itn" }), 'Did you mean "int"?'],
    ["a numeric name", () => signatures({ b: "int", 0: "int" }), "cannot name a parameter"],
    ["an unknown option", () => param("int", { defualt: 1 }), 'Did you mean "default"?'],
    [
      "a default that fails",
      () => signatures({ a: param("int", { default: "1" }) }),
      'The default of "a" must be an integer.',
    ],
    ["a default of null", () => signatures({ a: param("int", { default: null }) }), "The default"],
    ["an unknown relation", () => signatures({ a: param("int", { requires: "z" }) }), "earlier parameter"],
    ["a relation to itself", () => signatures({ a: param("int", { excludes: "a" }) }), "earlier parameter"],
    [
      "a later relation",
      () => signatures({ a: param("int", { requiredBy: "b" }), b: "int" }),
      "earlier parameter",
    ],
    ["a rest that is not last", () => signatures({ a: rest("int"), b: "int" }), "must come last"],
    ["a rest in param()", () => signatures({ a: param(rest("int")) }), "rest parameter"],
    ["param() inside a shape", () => signatures({ a: { b: param("int") } }), "param() belongs"],
    ["arguments that are not in a list", () => signatures({ a: "string" })("a"), "as one array"],
  ])("for %s", (_, action, complaint) => {
    expect(specError(action)).toContain(complaint);
  });
});
