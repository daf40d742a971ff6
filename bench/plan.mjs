// What is measured, and the goal that each figure is held against.

export const OURS = "argward";
const HAND = "by hand";
const FN = "arktype type.fn";
const ALLOWS = "arktype allows";
const ZOD = "zod z.function";
const COMPILE = "zod z.compile";
const STANDARD = "argward, standard decorators";
const LEGACY = "argward, legacy decorators";
const TABLE = "argward, a table";
const HAND_METHOD = "method by hand";

export const modules = {
  [HAND]: "./contenders/hand.mjs",
  [OURS]: "./contenders/argward.mjs",
  [FN]: "./contenders/arktype.mjs",
  [ALLOWS]: "./contenders/arktype-allows.mjs",
  [ZOD]: "./contenders/zod.mjs",
  [COMPILE]: "./contenders/zod-compile.mjs",
  typebox: "./contenders/typebox.mjs",
  valibot: "./contenders/valibot.mjs",
  ow: "./contenders/ow.mjs",
  blork: "./contenders/blork.mjs",
  [HAND_METHOD]: "./contenders/hand-method.mjs",
  [STANDARD]: "./.work/standard.mjs",
  [LEGACY]: "./.work/legacy.mjs",
  [TABLE]: "./contenders/table.mjs",
};

const COMPILED = ["typebox", FN, ALLOWS, COMPILE];
const PEERS = [FN, ALLOWS, ZOD, COMPILE, "typebox", "valibot", "ow", "blork"];

/** `ours` may take `atMost` times as long as the best of `rivals`, plus `allowance` nanoseconds. */
const goal = (rivals, atMost, allowance = 0, ours = OURS) => ({ ours, rivals, atMost, allowance });
const nearHand = goal([HAND], 1.25, 1);

const run =
  (workload, task, flags = []) =>
  (contender) => [...flags, "measure.mjs", modules[contender], workload, task];

const BASIC = [
  ["scalars", "two scalars", 10],
  ["nested", "nested shape", 3],
  ["rows", "100 rows", 1],
];
const SPECIAL = [
  ["union", "union of 8 shapes"],
  ["tree", "tree of 40 nodes"],
  ["record", "record of 10 keys"],
  ["format", "UUID"],
];

export const plan = [
  ...BASIC.map(([id, title, lead]) => ({
    id,
    title,
    group: "calls",
    contenders: [HAND, OURS, ...PEERS],
    command: run(id, "call"),
    goals: [nearHand, goal([FN], 1 / lead)],
  })),
  ...BASIC.map(([id, title]) => ({
    id: `method-${id}`,
    title: `method, ${title}`,
    group: "methods",
    contenders: [HAND_METHOD, STANDARD, LEGACY, TABLE],
    command: run(id, "call"),
    goals: [STANDARD, LEGACY, TABLE].map((ours) => goal([HAND_METHOD], 1.25, 1, ours)),
  })),
  {
    id: "new",
    title: "new on a class with two numbers",
    group: "constructors",
    contenders: [HAND, OURS, STANDARD, LEGACY],
    command: run("point", "call"),
    goals: [OURS, STANDARD, LEGACY].map((ours) => goal([HAND], 2, 1, ours)),
  },
  ...[
    ["requires", "a rule across two numbers"],
    ["ensures", "a rule for the result"],
    ["yields", "100 yielded integers"],
  ].map(([id, title]) => ({
    id,
    title,
    group: "rules",
    contenders: [HAND, OURS],
    command: run(id, "call"),
    goals: [goal([HAND], 1.5, 1)],
  })),
  {
    id: "shared-site",
    title: "two scalars, from a call site that 31 functions share",
    group: "hard calls",
    contenders: [HAND, OURS, FN],
    command: run("scalars", "shared-site"),
    goals: [nearHand],
  },
  ...SPECIAL.map(([id, title]) => ({
    id,
    title,
    group: "kinds",
    contenders: [HAND, OURS, ...COMPILED, "valibot"],
    command: run(id, "call"),
    goals: [goal(COMPILED, 1)],
  })),
  {
    id: "forbidden",
    group: "hard calls",
    title: "nested shape, code generation forbidden",
    contenders: [OURS, ...PEERS],
    command: run("nested", "call", ["--disallow-code-generation-from-strings"]),
    goals: [goal(PEERS, 1 / 2)],
  },
  {
    id: "refuse",
    group: "hard calls",
    title: "refused call, thrown and caught",
    contenders: [HAND, OURS, ...PEERS],
    command: run("nested", "refuse"),
    goals: [goal([FN, ALLOWS, ZOD, COMPILE], 1)],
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
    command: (name) => ["import-time.mjs", name === OURS ? "../dist/index.js" : name.split(" ")[0]],
    goals: [goal([ZOD], 1 / 5)],
  },
];

export const heapRuns = [
  ...[...BASIC, ...SPECIAL].map(([id, title]) => [title, OURS, id]),
  ["method, nested shape", STANDARD, "nested"],
  ["nested shape, zod z.function (to show that the gauge works)", ZOD, "nested"],
].map(([title, contender, id]) => ({
  title,
  command: run(id, "heap", ["--expose-gc", "--min-semi-space-size=128", "--max-semi-space-size=128"])(
    contender,
  ),
}));
