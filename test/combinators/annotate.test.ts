import { expect, test } from "vitest";
import { annotate, explain, guard, SpecError } from "argward";
import { thrown } from "../support/thrown";

const described = (spec) => annotate(spec, { description: "For the reader." });

test("a description changes no verdict and no issue", () => {
  for (const value of [{ id: 1 }, { id: "1" }, { id: 1, note: 2 }, null]) {
    expect(explain(value, described({ id: described("int"), note: described("string?") }))).toEqual(
      explain(value, { id: "int", note: "string?" }),
    );
  }
});

test("it keeps a label, a rest spec and Promise<T>", async () => {
  const sum = guard(async (...parts) => parts[0], {
    args: [described("...parts: int[]")],
    returns: described("Promise<positive>"),
  });
  await expect(sum(1, 2)).resolves.toBe(1);
  await expect(sum(1, "2")).rejects.toMatchObject({ kind: "argument", issues: [{ label: "parts" }] });
  await expect(sum(0)).rejects.toMatchObject({ kind: "return" });
});

test.each([undefined, "text", { description: 1 }, { descripton: "typo" }])("%o is a SpecError", (notes) => {
  expect(thrown(() => annotate("int", notes))).toBeInstanceOf(SpecError);
});
