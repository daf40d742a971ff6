import {
  anyOf,
  assert,
  createGuards,
  exact,
  explain,
  guard,
  inspect,
  is,
  lazy,
  like,
  not,
  optional,
} from "../../../dist/index.js";

// Hostile sizes. Each scenario takes a size, and returns a word for how it ended.
// limits.test.ts runs each at its full size; bench/scaling.mjs compares that with a tenth of it.

const nested = (levels, wrap, innermost) => {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
};
const chain = (levels, last = null) => nested(levels, (next) => ({ next }), last);
const diamonds = (levels, value) =>
  nested(levels, (below) => ({ value: 1, children: [below, below] }), { value, children: [] });

const list = lazy(() => anyOf(null, { next: list }));
const tree = lazy(() => ({ value: "int", children: [tree] }));
const ambiguous = lazy(() =>
  anyOf({ next: ambiguous, a: "int" }, { next: ambiguous, b: "int" }, { next: ambiguous }),
);

/** Calls a hot guard. It ends as "passes", as the code of the first issue, or as "SpecError". */
function outcome(spec, value, options = {}) {
  try {
    const guarded = guard(() => "passes", { args: [optional(spec)], ...options });
    for (let call = 0; call < 40; call++) guarded();
    return guarded(value);
  } catch (error) {
    if (error.message.length > 4000 || error.issues?.length > 20) return "an oversized error";
    return error.issues?.[0].code ?? error.name;
  }
}

const unlimited = { maxDepth: Infinity };
const sparse = (length, last) => Object.assign(new Array(length), { [length - 1]: last });
const everyOutcome = (cases) => [...new Set(cases)].join();

/** `[name, full size, how it must end, run]` */
export const scenarios = [
  ["a deep value", 1e5, "depth", (n) => outcome(list, chain(n))],
  ["a deep value with no maxDepth", 1e5, "passes", (n) => outcome(list, chain(n), unlimited)],
  ["a deep value with a fault at the bottom", 1e5, "type", (n) => outcome(list, chain(n, 1), unlimited)],
  ["a deep value under not()", 1e5, "depth", (n) => outcome(not(list), chain(n))],
  ["a deep value as json", 1e5, "passes", (n) => outcome("json", chain(n))],
  ["a deep value as circular", 1e5, "value", (n) => outcome("circular", chain(n))],
  ["a deep value revealed", 1e5, "type", (n) => outcome("int", chain(n), { reveal: true })],
  [
    "a deep value under a tall recursive spec",
    1e3,
    "passes",
    (n) => {
      const tall = lazy(() => nested(90, (inner) => [inner], tall));
      return outcome(
        tall,
        nested(n * 90 - 1, (inner) => [inner], []),
      );
    },
  ],
  [
    "a long ring",
    1e5,
    "passes",
    (n) => {
      const last = {};
      return outcome(list, (last.next = chain(n, last)), unlimited);
    },
  ],
  [
    "a list of nodes that all link to each other's parent",
    1e5,
    "passes",
    (n) => {
      const root = { value: 1, children: [] };
      for (let value = 0; value < n; value++) root.children.push({ value, children: [root] });
      return outcome([tree], root.children);
    },
  ],
  ["exponentially many paths", 2e4, "passes", (n) => outcome(tree, diamonds(n, 1), unlimited)],
  ["exponentially many short paths", 100, "passes", (n) => outcome(tree, diamonds(n, 1))],
  ["exponentially many paths to a fault", 2e4, "type", (n) => outcome(tree, diamonds(n, "1"), unlimited)],
  ["exponentially many paths as json", 1e5, "passes", (n) => outcome("json & !circular", diamonds(n, 1))],
  ["nested unions that all fail", 2e4, "type", (n) => outcome(ambiguous, chain(n), unlimited)],
  ["shallow nested unions that all fail", 100, "type", (n) => outcome(ambiguous, chain(n))],
  [
    "nested unions that all fail on a cyclic value",
    2e4,
    "type",
    (n) => {
      const linked = lazy(() =>
        anyOf({ back: linked, next: linked, a: "int" }, { back: linked, next: linked }),
      );
      const first = nested(n, (next) => (next.back = { next }), { next: 1 });
      return outcome(linked, (first.back = first), unlimited);
    },
  ],
  ["a sparse array that refuses holes", 4e9, "missing", (n) => outcome("int[]", sparse(n, 1))],
  [
    "a sparse array that allows holes",
    4e9,
    "passes",
    (n) =>
      everyOutcome(
        ["int?[]", "any[]", "Iterable<int?>", "[int?, ...int?[]]"].map((spec) => outcome(spec, sparse(n, 1))),
      ),
  ],
  [
    "a sparse array with a bad last item",
    4e9,
    "type",
    (n) =>
      everyOutcome(
        ["int?[]", "ArrayLike<int?>", "[int?, ...int?[]]"].map((spec) => outcome(spec, sparse(n, "1"))),
      ),
  ],
  [
    "a sparse array as json, circular or revealed",
    4e9,
    "value",
    (n) =>
      everyOutcome(
        ["json", "circular", "empty"].map((spec) => outcome(spec, sparse(n, 1), { reveal: true })),
      ),
  ],
  [
    "an array-like that claims a huge length",
    9e15,
    "passes",
    (n) => outcome("ArrayLike<int?>", { length: n }),
  ],
  [
    "a fault beside much recursive data",
    2e6,
    "type",
    (n) => {
      const lists = lazy(() => [lists]);
      const data = Array.from({ length: n }, () => []);
      return everyOutcome([outcome(["int", lists], ["x", data]), outcome([lists], [data, 1])]);
    },
  ],
  [
    "many deep values, then a bad one",
    3e3,
    "type",
    (n) => outcome([list], [...Array.from({ length: n }, () => chain(400)), 1]),
  ],
  ["many bad items", 1e6, "type", (n) => outcome("int[]", Array(n).fill("1"))],
  [
    "many good items, then a bad one",
    1e6,
    "type",
    (n) => outcome([{ id: "int" }], [...Array(n).fill({ id: 1 }), 1]),
  ],
  [
    "many unexpected keys",
    2e5,
    "unexpected",
    (n) => outcome(exact({}), Object.fromEntries(Array.from({ length: n }, (_, at) => [`k${at}`, at]))),
  ],
  [
    "a long string that almost fits a format",
    1e6,
    "value",
    (n) => {
      const texts = ["a", "1", "a_", "A-", "a.", "a@", "é"].map((unit) => unit.repeat(n));
      const formats =
        "email uuid snake screaming kebab train camel identifier numericstring integerstring isodatetime urlstring".split(
          " ",
        );
      const around = (text) => [
        `${text}\0`,
        `a@${text}\0`,
        `2020-01-01T00:00:00.${text}\0`,
        `http://${text}:x`,
      ];
      return everyOutcome(
        texts.flatMap(around).flatMap((text) => formats.map((format) => outcome(format, text))),
      );
    },
  ],
  [
    "a long address, version, encoding or numeral",
    4e5,
    "value",
    (n) => {
      const specs = `ip hostname internetemail httpurl semver base64 base64url ulid Numeral<int|bigint> codepoints{,9}`;
      const texts = [
        ...["a", "a.", "1:", ":1", "%a", "@a", "0", "😀"].map((unit) => unit.repeat(n)),
        ...["1", "0", "a.", "0.", "00."].map((unit) => `1.2.3-${unit.repeat(n)}`),
        `https://${"é".repeat(n)}`,
      ];
      return everyOutcome(
        texts.flatMap((text) => specs.split(" ").map((spec) => outcome(spec, `${text}\0!`))),
      );
    },
  ],
  ["an oversized spec string", 1e7, "SpecError", (n) => outcome("int|".repeat(n) + "int", 1)],
  [
    "deeply nested spec strings",
    1e4,
    "SpecError",
    (n) =>
      everyOutcome(
        [
          ...["(", "[", "!", "{a:", "Set<"].map((open) => open.repeat(n)),
          `int${"[]".repeat(n)}`,
          `int${"{0,}".repeat(n)}`,
        ].map((spec) => outcome(spec, 1)),
      ),
  ],
  [
    "long faulty spec strings",
    3e4,
    "SpecError",
    (n) =>
      everyOutcome(
        ["'", "'\\", "1", "1.", "a-", "+", ".", "é"].map((unit) => outcome(`${unit.repeat(n)}x`, 1)),
      ),
  ],
  [
    "long sound spec strings",
    6e3,
    "passes",
    (n) => {
      const numbers = [...Array(n).keys()];
      const specs = [
        numbers.join("|"),
        "int ".repeat(n),
        `int${"?".repeat(n * 10)}`,
        `(${"[int]|".repeat(n)}int)${"?".repeat(n)}`,
        `int|{${numbers.map((at) => `k${at}:1`)}}`,
      ];
      return everyOutcome(specs.map((spec) => outcome(spec, 1)));
    },
  ],
  [
    "deeply nested or shared literal specs",
    1e5,
    "SpecError",
    (n) =>
      everyOutcome(
        [
          nested(n, (inner) => [inner], "int"),
          nested(n, optional, "int"),
          nested(60, (a) => ({ a, b: a }), "int"),
          like(chain(n)),
        ].map((spec) => outcome(spec, 1)),
      ),
  ],
  [
    "a wide shared spec in a message",
    5,
    "type",
    (n) =>
      outcome(
        nested(n, (inner) => Array(12).fill(inner), "int"),
        1,
      ),
  ],
  [
    "many distinct spec strings",
    1e5,
    "passes",
    (n) => {
      const padding = " ".repeat(3000);
      for (let at = 0; at < n; at++) assert([at], `int{${at},}[]${padding}`);
      return "passes";
    },
  ],
  [
    "many distinct inline specs",
    1e5,
    "passes",
    (n) => {
      for (let at = 0; at < n; at++)
        if (!is({ at }, { at: "int" }) || !explain({}, { at: "int" }).length) return "a wrong verdict";
      return "passes";
    },
  ],
  [
    "many names in a chain",
    1e4,
    "true,false",
    (n) => {
      const entries = Array.from({ length: n }, (_, at) => [`t${at}`, at + 1 < n ? `t${at + 1}[]` : "int"]);
      const guards = createGuards({ types: Object.fromEntries(entries), ...unlimited });
      return [1, "1"]
        .map((leaf) =>
          guards.is(
            nested(n - 1, (inner) => [inner], leaf),
            "t0",
          ),
        )
        .join();
    },
  ],
  [
    "a huge value inspected",
    1e6,
    "passes",
    (n) =>
      inspect([Array(n).fill("x".repeat(n)), new Uint8Array(n), chain(n / 10)]).length <= 200
        ? "passes"
        : "too long",
  ],
];
