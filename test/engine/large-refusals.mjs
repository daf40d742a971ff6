import { allOf, anyOf, exact, lazy, mapOf, optional, recordOf, setOf, where } from "argward";

// Large values that fit, and faults to plant in them. refusals.test.ts counts the reads of each, and
// bench/refusals.mjs measures time and memory.

const Json = lazy(() => anyOf(null, "boolean", "number", "string", [Json], recordOf("string", Json)));
const Row = { id: "int", name: "string", tags: ["string"] };
const Tree = lazy(() => ({ id: "int", edges: [{ to: Tree }] }));
const Pair = lazy(() => ({ id: "int", left: optional(Pair), right: optional(Pair) }));
const Counted = lazy(() => ({ id: where((id) => id >= 0), edges: [{ to: Counted }] }));
const Either = lazy(() => anyOf({ parts: [Either], id: "int" }, { parts: [Either], name: "string" }));
const Term = anyOf(
  lazy(() => ({ kind: "'sum'", terms: [Term] })),
  lazy(() => ({ kind: "'leaf'", id: "int" })),
);

const times = (count, make) => Array.from({ length: Math.max(1, Math.round(count)) }, (_, at) => make(at));
const nest = (levels, wrap, innermost) => times(levels, () => 0).reduce(wrap, innermost);

// Each takes the bytes that its value is to have as JSON.
const empties = (bytes) => times(bytes / 3, () => []);
const numbers = (bytes) => times(bytes / 4, (at) => at % 1000);
const row = (at) => ({ id: at, name: "a name", tags: ["a", "b"] });
const rows = (bytes) => times(bytes / 48, row);
const keyed = (bytes) => Object.fromEntries(times(bytes / 16, (at) => [`k${at}`, at]));
const edges = (bytes) => times(bytes / 27, () => ({ to: { id: 1, edges: [] } }));
const pairs = (bytes) =>
  bytes < 30 ? { id: 1 } : { id: 1, left: pairs(bytes / 2 - 8), right: pairs(bytes / 2 - 8) };
const LEVELS = 50;

const BAD = Symbol("bad");
const last = (holder) => [holder, Array.isArray(holder) ? holder.length - 1 : Object.keys(holder).at(-1)];
const spread = (items, count) =>
  times(count, (at) => [items, Math.floor(((at + 1) * items.length) / count) - 1]);

/** The last place of the innermost object that `step` leads to. */
function innermost(value, step) {
  while (step(value)) value = step(value);
  return value;
}
const lastTree = (tree) => innermost(tree, (node) => node.edges.at(-1)?.to);

/** `[name, spec, build, places, fault]`. `places` gives the `[holder, key]` of each part that the fault replaces. */
export const largeRefusals = [
  ["a bad argument before recursive data", Json, empties, (_, args) => [[args, 0]]],
  [
    "the same, with a shared part in front",
    Json,
    (bytes) => [...Array(200).fill([[]]), ...empties(bytes)],
    (_, args) => [[args, 0]],
  ],
  ["recursive data, the first item", Json, empties, (value) => [[value, 0]]],
  ["recursive data, the last item", Json, empties, (value) => [last(value)]],
  ["recursive data, 20 items", Json, empties, (value) => spread(value, 20)],
  ["recursive data, every other item", Json, empties, (value) => spread(value, value.length >> 1)],
  [
    "recursive data, too deep at its end",
    Json,
    empties,
    (value) => [last(value)],
    nest(2000, (inner) => [inner], []),
  ],
  [
    "recursive data at the bottom of 50 levels",
    Json,
    (bytes) => nest(LEVELS, (inner) => [1, 2, inner], numbers(bytes)),
    (value) => [last(innermost(value, (list) => Array.isArray(list.at(-1)) && list.at(-1)))],
  ],
  [
    "a tree with data on each of 50 levels",
    Tree,
    (bytes) =>
      nest(LEVELS, (to) => ({ id: 1, edges: [...edges(bytes / LEVELS), { to }] }), { id: 1, edges: [] }),
    (value) => [[lastTree(value), "id"]],
  ],
  ["a binary tree, the last leaf", Pair, pairs, (value) => [[innermost(value, (node) => node.right), "id"]]],
  [
    "a union of recursive specs",
    Term,
    (bytes) => ({ kind: "sum", terms: times(bytes / 24, () => ({ kind: "leaf", id: 1 })) }),
    ({ terms }) => [[terms.at(-1), "id"]],
  ],
  [
    "a recursive union whose branches overlap",
    Either,
    (bytes) => ({ id: 1, parts: times(bytes / 20, () => ({ id: 1, parts: [] })) }),
    ({ parts }) => [[parts.at(-1), "id"]],
  ],
  [
    "a recursive spec with a where test",
    Counted,
    (bytes) => ({ id: 1, edges: edges(bytes) }),
    (value) => [[lastTree(value), "id"]],
    -1,
  ],
  ["json, the last item", "json", empties, (value) => [last(value)]],
  ["numbers, the last", "int[]", numbers, (value) => [last(value)]],
  ["rows, the last", [Row], rows, (value) => [[value.at(-1), "id"]]],
  ["rows, 20 of them", [exact(Row)], rows, (value) => spread(value, 20)],
  [
    "rows with a where test",
    [
      {
        ...Row,
        id: allOf(
          "int",
          where((id) => id >= 0),
        ),
      },
    ],
    rows,
    (value) => [[value.at(-1), "id"]],
    -1,
  ],
  [
    "lists within lists",
    "int[][][][]",
    (bytes) => nest(3, (inner) => [...times(300, () => []), inner], numbers(bytes)),
    (value) => [last(value.at(-1).at(-1).at(-1))],
  ],
  ["a record, the last key", "Record<string, int>", keyed, (value) => [last(value)]],
  ["a recursive record, the last key", Json, keyed, (value) => [last(value)]],
  ["a set of rows", setOf(Row), (bytes) => new Set(rows(bytes)), (value) => [[[...value].at(-1), "id"]]],
  [
    "a map of rows",
    mapOf("int", Row),
    (bytes) => new Map(rows(bytes).entries()),
    (value) => [[value.get(value.size - 1), "id"]],
  ],
].map(([name, spec, build, places, fault = BAD]) => ({ name, spec, build, places, fault }));

/** The arguments of a good call, and a function that switches their faults on and off. */
export function prepare({ build, places, fault }, bytes, view = (value) => value) {
  const value = build(bytes);
  const args = [1, view(value)];
  const planted = places(value, args).map(([holder, key]) => [holder, key, holder[key]]);
  const setFaults = (isOn) => planted.forEach(([holder, key, good]) => (holder[key] = isOn ? fault : good));
  return { args, setFaults };
}
