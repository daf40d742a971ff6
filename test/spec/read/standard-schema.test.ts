import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { anyOf, check, explain, guard, is, optional, predicate } from "argward";
import { thrown } from "../../support/thrown";
import { specError, testCases } from "../../support/spec-cases";

const LIBRARIES = {
  zod: {
    order: z.object({ items: z.array(z.object({ qty: z.number().min(1) })) }),
    maybeText: z.string().optional(),
    textToLength: z.string().transform((text) => text.length),
  },
  valibot: {
    order: v.object({ items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })) }),
    maybeText: v.optional(v.string()),
    textToLength: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
  },
  arktype: {
    order: type({ items: type({ qty: "number >= 1" }).array() }),
    maybeText: type("string | undefined"),
    textToLength: type("string").pipe((text) => text.length),
  },
};

describe.each(Object.entries(LIBRARIES))(
  "a schema of %s as a spec",
  (_, { order, maybeText, textToLength }) => {
    testCases([
      [
        { order },
        [{ order: { items: [{ qty: 1 }] } }],
        [{ order: { items: [{ qty: 1 }, { qty: 0 }] } }, "value order.items.1.qty"],
        [{ order: { items: [{ qty: "1" }, {}] } }, "type order.items.0.qty", "missing order.items.1.qty"],
        [{}, "missing order"],
      ],
      [{ note: maybeText }, [{}, { note: "a" }]],
      [[optional(textToLength)], [["a", undefined]], [[1], "type 0"]],
      [anyOf("int", order), [1, { items: [] }], [{}, "missing items"]],
    ]);

    test("its output is dropped", () => {
      const given = { items: [], extra: true };
      expect(check("abc", textToLength)).toBe("abc");
      expect(guard((value) => value, [order])(given)).toBe(given);
      expect(given).toEqual({ items: [], extra: true });
    });

    test("its own wording is in the message", () => {
      const [{ message }] = textToLength["~standard"].validate(1).issues;
      expect(thrown(() => guard(() => {}, [textToLength])(1)).message).toContain(message);
    });
  },
);

test.each([
  ["zod", z.string().refine(async () => true)],
  [
    "valibot",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])("an async answer from %s is a SpecError", (vendor, schema) => {
  expect(specError(() => is("a", schema))).toContain(`${vendor} schema is async`);
});

test("an issue inside a map says what the map holds there", () => {
  expect(explain(new Map([["a", 1]]), v.map(v.string(), v.string()))).toMatchObject([
    { path: ["a"], code: "type", received: "a number" },
  ]);
  expect(explain(new Map([["a", { n: true }]]), z.map(z.string(), z.object({ n: z.int() })))).toMatchObject([
    { path: ["a", "n"], code: "type", received: "true" },
  ]);
});

describe("a schema written by hand", () => {
  const schema = (validate, version = 1) => ({ "~standard": { version, vendor: "own", validate } });

  test("may give path segments as keys or as objects", () => {
    const picky = schema(() => ({ issues: [{ message: "no", path: ["a", { key: 0 }] }] }));
    expect(explain({ a: [1] }, picky)).toMatchObject([{ path: ["a", 0], expected: "no" }]);
  });

  test("fails with an empty list of issues", () => {
    expect(
      explain(
        1,
        schema(() => ({ issues: [] })),
      ),
    ).toHaveLength(1);
  });

  test("is refused in another version", () => {
    expect(specError(() => predicate(schema((value) => ({ value }), 2)))).toContain("version 1");
  });
});

describe("predicate() as a Standard Schema", () => {
  const isOrder = predicate({ items: [{ qty: "int{1,}" }] });
  const { validate, ...identity } = isOrder["~standard"];

  test("names its version and vendor", () => {
    expect(identity).toEqual({ version: 1, vendor: "argward" });
  });

  test("answers at once with the very value", () => {
    const order = { items: [] };
    expect(validate(order)).toEqual({ value: order });
    expect(validate(order).value).toBe(order);
  });

  test("answers with messages and paths", () => {
    expect(validate({ items: [{ qty: 0 }] }).issues).toMatchObject([
      {
        path: ["items", 0, "qty"],
        message: "value.items[0].qty must be an integer of at least 1 (received a number below 1)",
      },
    ]);
  });

  test("is a definition to arktype", () => {
    const request = type({ order: isOrder });
    expect(request({ order: { items: [] } })).toEqual({ order: { items: [] } });
    const [{ path }] = request({ order: { items: [{ qty: 0 }] } }).issues;
    expect([...path]).toEqual(["order", "items", 0, "qty"]);
  });

  test("has issues that zod formats", () => {
    expect(z.prettifyError(validate({ items: [{}] }))).toContain("at items[0].qty");
  });

  test("is a custom check to zod and valibot", () => {
    const verdicts = (value) => [z.custom(isOrder).safeParse(value).success, v.is(v.custom(isOrder), value)];
    expect([verdicts({ items: [] }), verdicts({})]).toEqual([
      [true, true],
      [false, false],
    ]);
  });
});
