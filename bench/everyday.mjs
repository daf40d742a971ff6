// Times a good value against each format and derived shape, beside the nearest schema of zod.
// Usage: npm run build && node bench/everyday.mjs. Each figure comes from a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { exact, extend, multipleOf, omit, partial, pick, predicate } from "../dist/index.js";
import { duration, median, table } from "./report.mjs";

const user = { id: "int", name: "string", home: { city: "string" } };
const zodUser = z.object({ id: z.int(), name: z.string(), home: z.object({ city: z.string() }) });
const zodExact = z.strictObject({ ...zodUser.shape, home: z.strictObject({ city: z.string() }) });
const aUser = (n) => ({ id: n, name: "Ada", home: { city: "Oslo" } });
const bytes = (n) => Buffer.alloc(48, n);

const named = (spec, schema, sample) => [spec, spec, schema, sample];

/** A title, a spec, zod's schema if it has one, and the nth sample. */
const ROWS = [
  ["partial(user)", partial(user), zodUser.partial(), aUser],
  ['pick(user, "id")', pick(user, "id"), zodUser.pick({ id: true }), aUser],
  ['omit(user, "id")', omit(user, "id"), zodUser.omit({ id: true }), aUser],
  ["extend(user, { id })", extend(user, { id: "number" }), zodUser.extend({ id: z.number() }), aUser],
  ["exact(user, { deep: true })", exact(user, { deep: true }), zodExact, aUser],
  ["multipleOf(0.01)", multipleOf(0.01), z.number().multipleOf(0.01), (n) => (1999 + n) / 100],
  named("Numeral<int{1,99}>", z.coerce.number().int().min(1).max(99), (n) => `${n + 1}`),
  named("ReadonlyMap<string, int>", z.map(z.string(), z.int()), (n) => new Map([["a", n]])),
  named("ReadonlySet<int>", z.set(z.int()), (n) => new Set([n])),
  named("codepoints{1,80}", undefined, (n) => `Order ${n} is on its way 🚚`),
  named("httpurl", z.httpUrl(), (n) => `https://example.com/orders/${n}`),
  named("internetemail", z.email(), (n) => `user${n}@example.com`),
  named("ip", z.union([z.ipv4(), z.ipv6()]), (n) => (n % 2 ? `192.0.2.${n}` : `2001:db8::${n}`)),
  named("ipv4", z.ipv4(), (n) => `192.0.2.${n}`),
  named("ipv6", z.ipv6(), (n) => `2001:db8::${n}`),
  named("hostname", z.hostname(), (n) => `api${n}.example.com`),
  named("base64", z.base64(), (n) => bytes(n).toString("base64")),
  named("base64url", z.base64url(), (n) => bytes(n).toString("base64url")),
  named("ulid", z.ulid(), (n) => `01ARZ3NDEKTSV4RRFFQ69G5F${n + 10}`),
  named("semver", undefined, (n) => `1.${n}.0-rc.1`),
];

const SAMPLES = 64;
const CALLS = 200_000;
const [WARM_ROUNDS, ROUNDS] = [3, 9];

/** Processor time, which other work on the machine moves less than it does the clock. */
function nanoseconds(accepts, samples) {
  const times = Array.from({ length: WARM_ROUNDS + ROUNDS }, () => {
    const start = process.cpuUsage();
    for (let call = 0; call < CALLS; call++) {
      if (!accepts(samples[call % SAMPLES])) throw new Error("A good value was refused.");
    }
    const { user: own, system } = process.cpuUsage(start);
    return ((own + system) * 1e3) / CALLS;
  });
  return median(times.slice(WARM_ROUNDS));
}

const [row, contender] = process.argv.slice(2);
if (row) {
  const [, spec, schema, sample] = ROWS[row];
  const samples = Array.from({ length: SAMPLES }, (_, n) => sample(n));
  console.log(
    nanoseconds(contender === "zod" ? (value) => schema.safeParse(value).success : predicate(spec), samples),
  );
} else {
  const inChild = (...given) =>
    duration(Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...given])));
  const rows = ROWS.map(([title, , schema], at) => [
    `\`${title}\``,
    inChild(at, "argward"),
    schema ? inChild(at, "zod") : "",
  ]);
  console.log(table(["Spec", "argward", "zod"], rows));
}
