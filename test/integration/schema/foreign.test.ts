import SwaggerParser from "@apidevtools/swagger-parser";
import { type } from "arktype";
import { expect, test } from "vitest";
import { z } from "zod";
import { is, nullable } from "argward";
import { toJsonSchema } from "argward/schema";
import { compile, documentOf } from "./validators";

const Tree = z.object({
  size: z.int().min(1),
  get children() {
    return z.array(Tree);
  },
});
const spec = { root: nullable(Tree), forest: z.object({ trees: z.array(Tree) }), name: type("string > 1") };

const tree = (size) => ({ size: 1, children: [{ size, children: [] }] });
const good = { root: tree(1), forest: { trees: [tree(2)] }, name: "ab" };
const bad = [{ root: tree(0) }, { forest: { trees: [tree(0)] } }, { name: "a" }, { root: good }];
const values = [good, { ...good, root: null }, ...bad.map((change) => ({ ...good, ...change }))];

test.each(["draft-2020-12", "draft-07"])("the schemas of zod and arktype are embedded in %s", (target) => {
  const passes = compile(toJsonSchema(spec, { target }), target);
  expect(values.map((value) => is(value, spec))).toEqual([true, true, false, false, false, false]);
  expect(values.map((value) => passes(value))).toEqual([true, true, false, false, false, false]);
});

test("a recursive schema of zod goes into an OpenAPI document", async () => {
  const schema = toJsonSchema({ root: spec.root, forest: spec.forest }, { target: "openapi-3.0" });
  await expect(SwaggerParser.validate(documentOf([schema]))).resolves.toHaveProperty("openapi");
});

test.each(["draft-2020-12", "draft-07"])("a recursive schema of zod with an id compiles in %s", (target) => {
  const Named = z
    .object({
      size: z.int().min(1),
      get children() {
        return z.array(Named);
      },
    })
    .meta({ $id: "https://example.com/tree" });
  const passes = compile(toJsonSchema([Named, Named], { target }), target);
  expect([1, 0].map((size) => passes([tree(1), tree(size)]))).toEqual([true, false]);
});
