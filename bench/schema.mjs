// Times the functions of argward/schema on one order, beside the nearest of zod.
// Usage: npm run build && node bench/schema.mjs. Each figure comes from a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { guard, named } from "../dist/index.js";
import { contractOf, schemaOf, toJsonSchema } from "../dist/schema.js";
import { duration, median, table } from "./report.mjs";

const lines = [{ sku: "string+", qty: "int{1,99}" }];
const order = { customer: "uuid", lines, note: "string?" };
const zodOrder = () =>
  z.object({
    customer: z.uuid(),
    lines: z.array(z.object({ sku: z.string().min(1), qty: z.int().min(1).max(99) })),
    note: z.string().optional(),
  });
const place = guard(() => {}, ["customer: uuid", named("lines", lines), "note?: string"]);
const orders = Array.from({ length: 64 }, (_, n) => ({
  customer: crypto.randomUUID(),
  lines: [{ sku: "tea", qty: n + 1 }],
}));

const converting = (convert, spec) => () => convert(spec).required.length === 2;
const validating =
  ({ "~standard": standard }) =>
  (n) =>
    !standard.validate(orders[n % 64]).issues;
const listing = (toArguments) => (n) => toArguments(orders[n % 64]).length === 2;

/** A title, the calls in a round, and what makes our action and zod's. An action returns whether it went well. */
const ROWS = [
  [
    "`toJsonSchema(order)`",
    1000,
    () => converting(toJsonSchema, order),
    () => converting(z.toJSONSchema, zodOrder()),
  ],
  ["`schemaOf(order)`", 1000, () => () => !!schemaOf(order), () => () => !!zodOrder()],
  [
    "its `validate`, for a good value",
    100_000,
    () => validating(schemaOf(order)),
    () => validating(zodOrder()),
  ],
  ["`contractOf(place)`", 1000, () => () => contractOf(place).params.length === 3],
  ["its `toArguments`", 100_000, () => listing(contractOf(place).toArguments)],
];

const [WARM_ROUNDS, ROUNDS] = [3, 9];

function nanoseconds(action, calls) {
  const times = Array.from({ length: WARM_ROUNDS + ROUNDS }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) if (!action(call)) throw new Error("An action went wrong.");
    return ((performance.now() - start) * 1e6) / calls;
  });
  return median(times.slice(WARM_ROUNDS));
}

const [row, contender] = process.argv.slice(2);
if (row) {
  const [, calls, ...makers] = ROWS[row];
  console.log(nanoseconds(makers[contender](), calls));
} else {
  const inChild = (...given) =>
    duration(Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...given])));
  const rows = ROWS.map(([title, , , zod], at) => [title, inChild(at, 0), zod ? inChild(at, 1) : ""]);
  console.log(table(["Work", "argward", "zod"], rows));
}
