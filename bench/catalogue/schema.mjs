// The functions of argward/schema on one order, beside the nearest of zod.
import { guard, named } from "../../dist/index.js";
import { contractOf, schemaOf, toJsonSchema } from "../../dist/schema.js";
import { withZod } from "./cases.mjs";
import { others } from "./others.mjs";

const lines = [{ sku: "string+", qty: "int{1,99}" }];
const order = { customer: "uuid", lines, note: "string?" };
const zodOrder = (z) =>
  z.object({
    customer: z.uuid(),
    lines: z.array(z.object({ sku: z.string().min(1), qty: z.int().min(1).max(99) })),
    note: z.string().optional(),
  });
const place = guard(() => {}, ["customer: uuid", named("lines", lines), "note?: string"]);

const good = (n) => ({ customer: crypto.randomUUID(), lines: [{ sku: "tea", qty: n }] });

const converting = (convert, spec) => () => convert(spec).required.length === 2;
const validating =
  ({ "~standard": standard }) =>
  (value) =>
    !standard.validate(value).issues;
const describing =
  (side, { "~standard": standard }) =>
  () =>
    standard.jsonSchema[side]({ target: "draft-07" }).required.length === 2;

const beside = (ours, zod, more) => [
  { good, make: ours, ...more },
  { good, make: withZod(zod), ...more },
];

export const runOthers = others("predicate");

export const head = ["Work", "argward", "zod"];

export const rows = [
  {
    title: "`toJsonSchema(order)`",
    cells: beside(
      () => converting(toJsonSchema, order),
      (z) => converting(z.toJSONSchema, zodOrder(z)),
    ),
  },
  {
    title: "`schemaOf(order)`",
    cells: beside(
      () => () => schemaOf(order),
      (z) => () => zodOrder(z),
    ),
  },
  {
    title: "its `validate`, for a good value",
    covers: ["schemaOf.~standard.validate"],
    cells: beside(
      () => validating(schemaOf(order)),
      (z) => validating(zodOrder(z)),
      { bad: good(100) },
    ),
  },
  ...["input", "output"].map((side) => ({
    title: `its \`jsonSchema.${side}\``,
    covers: [`schemaOf.~standard.jsonSchema.${side}`],
    cells: beside(
      () => describing(side, schemaOf(order)),
      (z) => describing(side, zodOrder(z)),
    ),
  })),
  { title: "`contractOf(place)`", cells: [{ good, make: () => () => contractOf(place) }] },
  {
    title: "its `toArguments`",
    covers: ["contractOf.toArguments"],
    cells: [{ good, bad: { unknown: 1 }, make: () => contractOf(place).toArguments }],
  },
];
