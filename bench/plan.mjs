// What is measured, and the goal that each figure is held against.
import { runtimes } from "./runtimes/index.mjs";

export const OURS = "argward";
const HAND = "by hand";
const FN = "arktype type.fn";
const ALLOWS = "arktype allows";
const ZOD = "zod z.function";
const ZOD_INLINE = "zod";
const COMPILE = "zod z.compile";
const STANDARD = "argward, standard decorators";
const LEGACY = "argward, legacy decorators";
const TABLE = "argward, a table";
const GENERATED = "argward, a generated table";
const AHEAD = "argward --compile";
const PREDICATE = "our `predicate`";
const DECODING = "argward, from JSON or text";
const DIRECT = "the guarded method itself";
const COERCE = "zod z.coerce";
const COERCE_COMPILED = "zod z.coerce, with z.compile";
const TYPIA = "typia";
const HAND_METHOD = "method by hand";

export const modules = {
  [HAND]: "./contenders/hand.mjs",
  [OURS]: "./contenders/argward.mjs",
  [TYPIA]: "./contenders/typia.mjs",
  [FN]: "./contenders/arktype.mjs",
  [ALLOWS]: "./contenders/arktype-allows.mjs",
  [ZOD]: "./contenders/zod.mjs",
  [ZOD_INLINE]: "./contenders/zod.mjs",
  [COMPILE]: "./contenders/zod-compile.mjs",
  typebox: "./contenders/typebox.mjs",
  valibot: "./contenders/valibot.mjs",
  ow: "./contenders/ow.mjs",
  blork: "./contenders/blork.mjs",
  [HAND_METHOD]: "./contenders/hand-method.mjs",
  [STANDARD]: "./.work/standard.mjs",
  [LEGACY]: "./.work/legacy.mjs",
  [TABLE]: "./contenders/table.mjs",
  [GENERATED]: "./contenders/generated/tables.mjs",
  [AHEAD]: "./contenders/generated/compiled.mjs",
  [PREDICATE]: "./contenders/predicate.mjs",
  [DECODING]: "./contenders/decoding.mjs",
  [DIRECT]: "./contenders/direct-call.mjs",
  [COERCE]: "./contenders/zod-coerce.mjs",
  [COERCE_COMPILED]: "./contenders/zod-coerce-compiled.mjs",
};

const COMPILED = ["typebox", FN, ALLOWS, COMPILE];
const PEERS = [FN, ALLOWS, ZOD, COMPILE, "typebox", "valibot", "ow", "blork"];

/** `ours` may take `atMost` times as long as the best of `rivals`, plus `allowance` nanoseconds for the clock. */
const goal = (rivals, atMost, ours = OURS) => ({ ours, rivals, atMost, allowance: 1 });

/** A ratio to show, with no goal. */
const comparison = (rival, ours = OURS) => ({ ours, rivals: [rival] });

/** Adds code that is compiled ahead of time, as the limit to approach. */
const besideTypia = ({ contenders, goals, ...entry }) => ({
  ...entry,
  contenders: contenders.toSpliced(contenders.indexOf(OURS) + 1, 0, TYPIA),
  goals: [...goals, comparison(TYPIA)],
});

const run =
  (workload, task, flags = []) =>
  (contender) => [process.execPath, ...flags, "measure.mjs", modules[contender], workload, task];

/** A good call, in which each of `ours` is held against one baseline. */
const against = (baseline, atMost, { id, workload = id, ours = [OURS], peers = [], ...entry }) => ({
  id,
  ...entry,
  contenders: [baseline, ...ours, ...peers],
  command: run(workload, "call"),
  goals: ours.map((name) => goal([baseline], atMost, name)),
});

const BASIC = [
  ["scalars", "two scalars"],
  ["nested", "nested shape"],
  ["rows", "100 rows"],
];
const SPECIAL = [
  ["tree", "tree of 40 nodes"],
  ["record", "record of 10 keys"],
  ["format", "UUID"],
];

/** On workerd, only the rows have a goal. */
function goalOn(group, workload, baseline, ours) {
  if (group !== "workerd") return goal([baseline], 1.1, ours);
  return workload === "rows" ? goal([baseline], 1.5, ours) : comparison(baseline, ours);
}

const onOtherRuntimes = Object.entries(runtimes).flatMap(([group, runtime]) =>
  BASIC.map(([workload, title]) => ({
    id: `${group}-${workload}`,
    title: `${runtime.name}, ${title}`,
    group,
    runtime,
    contenders: [HAND, OURS, TYPIA, HAND_METHOD, STANDARD],
    command: (name) => runtime.command(modules[name], workload),
    goals: [goalOn(group, workload, HAND, OURS), goalOn(group, workload, HAND_METHOD, STANDARD)],
  })),
);

const FORBIDDEN = ["--disallow-code-generation-from-strings"];

const STARTS = { [OURS]: [1000, true], "argward, `jit: false`": [1000, false], "with one guard": [1, true] };

export const plan = [
  ...BASIC.map(([id, title]) => against(HAND, 1.1, { id, title, group: "calls", peers: PEERS })).map(
    besideTypia,
  ),
  ...[...BASIC, ["union", "union of 8 shapes"], ...SPECIAL, ["map", "map of 10 entries"]].map(
    ([workload, title], at) => ({
      id: `compiled-${workload}`,
      title: `compiled, ${title}`,
      group: "ahead",
      contenders: [HAND, AHEAD, TYPIA],
      command: run(workload, "call", FORBIDDEN),
      goals: [HAND, TYPIA].map((rival) =>
        at < BASIC.length ? goal([rival], 1.1, AHEAD) : comparison(rival, AHEAD),
      ),
    }),
  ),
  ...BASIC.map(([workload, title]) =>
    against(HAND_METHOD, 1.1, {
      id: `method-${workload}`,
      workload,
      title: `method, ${title}`,
      group: "methods",
      ours: [STANDARD, LEGACY, TABLE, GENERATED],
    }),
  ),
  against(HAND, 2, {
    id: "new",
    workload: "point",
    title: "`new` on a class with two numbers",
    group: "constructors",
    ours: [OURS, STANDARD, LEGACY],
  }),
  against(HAND, 2, {
    id: "new-static",
    workload: "statics",
    title: "`new` on such a class with a static",
    group: "constructors",
  }),
  ...[
    ["requires", "a rule across two numbers"],
    ["ensures", "a rule for the result"],
    ["yields", "100 yielded integers"],
  ].map(([id, title]) => against(HAND, 1.5, { id, title, group: "rules", ours: [OURS, STANDARD] })),
  against(HAND, 1.5, { id: "async-yields", title: "100 integers from an async generator", group: "rules" }),
  against(HAND, 2, { id: "promise", title: "`Promise<int>` as a return spec", group: "rules" }),
  {
    id: "inline",
    title: '`is(x, { id: "int", name: "string" })`',
    group: "values",
    contenders: [PREDICATE, OURS, "valibot", ZOD_INLINE],
    command: run("inline", "call"),
    goals: [goal(["valibot", ZOD_INLINE], 1), comparison(PREDICATE)],
  },
  against(PREDICATE, 15, { id: "assert", title: '`assert(n, "int", { name: "n" })`', group: "values" }),
  against(HAND, 3, { id: "signatures", title: "`signatures` with two patterns", group: "values" }),
  ...[
    against(HAND, 1.1, {
      id: "union",
      title: "union of 8 shapes",
      group: "kinds",
      peers: [...COMPILED, "valibot"],
    }),
    ...SPECIAL.map(([id, title]) => ({
      id,
      title,
      group: "kinds",
      contenders: [HAND, OURS, ...COMPILED, "valibot"],
      command: run(id, "call"),
      goals: [goal(COMPILED, 1)],
    })),
    against(HAND, 1.5, { id: "map", title: "`Map<string, int>` of 10 entries", group: "kinds" }),
    against(HAND, 1.5, { id: "small-map", title: "the same of 3 entries", group: "kinds" }),
  ].map(besideTypia),
  ...[
    ["query", "`decode`, a parsed query of five keys"],
    ["search-params", "`decode`, that query as a `URLSearchParams`"],
    ["dated-rows", "`decode`, 100 rows with dates"],
  ].map(([id, title]) => ({
    id,
    title,
    group: "decoding",
    contenders: [DECODING, COERCE, COERCE_COMPILED],
    command: run(id, "call"),
    goals: [goal([COERCE, COERCE_COMPILED], 1, DECODING)],
  })),
  {
    id: "operation",
    title: "an operation's `call`, with three keys",
    group: "decoding",
    contenders: [DECODING, DIRECT],
    command: run("operation", "call"),
    goals: [{ ...goal([DIRECT], 1, DECODING), allowance: 2000 }],
  },
  {
    id: "shared-site",
    title: "two scalars, from a call site that 31 functions share",
    group: "hard-calls",
    contenders: [HAND, OURS, AHEAD, FN],
    command: run("scalars", "shared-site"),
    goals: [goal([HAND], 1.25), comparison(HAND, AHEAD)],
  },
  {
    id: "forbidden",
    group: "hard-calls",
    title: "nested shape, code generation forbidden",
    contenders: [OURS, ...PEERS],
    command: run("nested", "call", FORBIDDEN),
    goals: [goal(PEERS, 1)],
  },
  {
    id: "refuse",
    group: "hard-calls",
    title: "refused call, caught, with its message read",
    contenders: [HAND, OURS, AHEAD, ...PEERS],
    command: run("nested", "refuse"),
    goals: [goal([HAND], 1.5), goal([HAND], 1.5, AHEAD)],
  },
  {
    id: "define",
    group: "start",
    title: "define and call 1,000 functions",
    contenders: [OURS, FN, ZOD, "typebox", "valibot", "ow", "blork"],
    command: run("nested", "define"),
    goals: [goal([FN, ZOD], 1 / 4)],
  },
  {
    id: "import",
    group: "start",
    title: "cold import",
    contenders: [OURS, FN, ZOD, "typebox", "valibot", "ow", "blork"],
    command: (name) => [
      process.execPath,
      "import-time.mjs",
      name === OURS ? "../dist/index.js" : name.split(" ")[0],
    ],
    goals: [goal([ZOD], 1 / 5)],
  },
  ...onOtherRuntimes,
  {
    id: "workerd-start",
    group: "workerd-start",
    title: "workerd, a start with 1,000 guards",
    runtime: runtimes.workerd,
    contenders: Object.keys(STARTS),
    command: (name) => [process.execPath, "runtimes/workerd-start.mjs", ...STARTS[name]],
    goals: [comparison("argward, `jit: false`")],
  },
];

export const heapRuns = [
  ...[...BASIC, ["union", "union of 8 shapes"], ...SPECIAL].map(([id, title]) => [title, OURS, id]),
  ["method, nested shape", STANDARD, "nested"],
  ["nested shape, zod z.function (to show that the gauge works)", ZOD, "nested"],
].map(([title, contender, id]) => ({
  title,
  command: run(id, "heap", ["--expose-gc", "--min-semi-space-size=128", "--max-semi-space-size=128"])(
    contender,
  ),
}));
