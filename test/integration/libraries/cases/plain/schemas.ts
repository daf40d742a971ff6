import assert from "node:assert/strict";
import { allOf, anyOf, guard, optional, SpecError, where } from "argward";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import { compare, often, test } from "../../support/harness.js";

// Each of these throws for a value that is no string.
const TRIMMING = {
  "zod's preprocess": z.preprocess((text) => text.trim(), z.string().min(1)),
  "zod's custom": z.custom((text) => !!text.trim()),
  "valibot's custom": v.custom((text) => !!text.trim()),
};

for (const [kind, schema] of Object.entries(TRIMMING)) {
  compare(`${kind} is not asked about an absent argument`, ["none", " a "], ({ guard }, refuses) => {
    const label = guard((text = "none") => text, [optional(schema)]);
    refuses(() => often(() => label(" ")));
    return often(() => [label(), label(" a ")]);
  });

  compare(`${kind} is not asked about an absent key`, [undefined, "a"], ({ guard }, refuses) => {
    const nameOf = guard((user) => user.name, [{ id: "int", name: optional(schema) }]);
    refuses(() => often(() => nameOf({ id: "1" })));
    return often(() => [nameOf({ id: 1 }), nameOf({ id: 1, name: "a" })]);
  });

  compare(`${kind} is not asked after a part of allOf has failed`, "a", ({ guard }, refuses) => {
    const nameOf = guard((user) => user.name, [allOf({ name: "string" }, { name: schema })]);
    refuses(() => often(() => nameOf({ name: 1 })));
    refuses(() => nameOf({ name: " " }));
    return often(() => nameOf({ name: "a" }));
  });

  compare(`${kind} is not asked after a branch of anyOf has passed`, [1, "a"], ({ guard }, refuses) => {
    const same = guard((id) => id, [anyOf("int", schema)]);
    refuses(() => same(" "));
    return often(() => [same(1), same("a")]);
  });
}

compare("zod's coercions and defaults do not reach the body", { page: "2" }, ({ guard }, refuses) => {
  const same = guard((query) => query, [z.object({ page: z.coerce.number(), size: z.number().default(10) })]);
  refuses(() => same({ page: "two" }));
  return same({ page: "2" });
});

const user = yup.object({ name: yup.string().required() });

test("a yup schema is a SpecError, since it always answers async", () => {
  assert.throws(
    () => guard(() => {}, [user])({ name: "ann" }),
    (error) => error instanceof SpecError && /async/.test(error.message),
  );
});

compare("a yup schema serves through where", "ann", ({ guard }, refuses) => {
  const nameOf = guard(({ name }) => name, [where((value) => user.isValidSync(value, { strict: true }))]);
  refuses(() => nameOf({ name: 1 }));
  return nameOf({ name: "ann" });
});
