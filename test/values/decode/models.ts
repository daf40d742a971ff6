import fc from "fast-check";
import * as a from "argward";

// Random specs. Each has `pairs`: values that fit it, each with its JSON form. `forms` are the JSON types that those
// may have, so that a union can be made of branches that differ.

const same = (values) => values.map((value) => ({ value, json: value }));
const model = (text, spec, forms, pairs) => ({ spec, forms, pairs, toString: () => text });
const simple = (spec, form, values, toJson = (value) => value) =>
  model(
    spec,
    spec,
    [form],
    values.map((value) => ({ value, json: toJson(value) })),
  );

const dates = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const links = fc.constantFrom("https://a.b/c?d#e", "mailto:a@b").map((text) => new URL(text));
const generated = (text, members, values, toJson) => ({
  ...simple(text, "string", values, toJson),
  spec: a.builtIn(members, { expected: text }),
});

const LEAVES = [
  simple("string", "string", fc.constantFrom("", "a", "5", "true", "2024-01-01")),
  simple("int{0,9}", "number", fc.nat(9)),
  simple("number", "number", fc.constantFrom(-1.5, 0, 1e21)),
  simple("boolean", "boolean", fc.boolean()),
  simple("'a' | 'b'", "string", fc.constantFrom("a", "b")),
  simple("Date", "string", dates, (date) => date.toISOString()),
  simple("URL", "string", links, String),
  simple("bigint", "string", fc.bigInt(), String),
  simple("-1n | 2n", "string", fc.constantFrom(-1n, 2n), String),
  generated("a Date", "{ getTime: function, toISOString: function }", dates, (date) => date.toISOString()),
  generated("a URL", "{ href: string, searchParams: object }", links, String),
];

const LIKE_A_SET = a.builtIn("!(Map | Set | !{ has: function, values: function, forEach: function })");
const KEYS = ["a", "b", "x-y", "constructor"];

const listOf = (item, build) =>
  fc.array(item.pairs, { maxLength: 3 }).map((pairs) => {
    const values = pairs.map(({ value }) => value);
    return { value: build(values), json: pairs.map(({ json }) => json) };
  });

function keyed(entries, build = Object.fromEntries) {
  const side = (name) => entries.map(([key, pair]) => [key, pair[name]]);
  return { value: build(side("value")), json: Object.fromEntries(side("json")) };
}

const entriesOf = (item, build) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS, "__proto__"), item.pairs), {
      selector: ([key]) => key,
      maxLength: 3,
    })
    .map((entries) => keyed(entries, build));

function treeOf(item) {
  const spec = { a: item.spec, b: a.optional([a.lazy(() => spec)]) };
  const grow = (depth) =>
    depth
      ? fc.tuple(item.pairs, listOf({ pairs: grow(depth - 1) }, Array.from)).map(([held, below]) =>
          keyed([
            ["a", held],
            ["b", below],
          ]),
        )
      : item.pairs.map((held) => keyed([["a", held]]));
  return model(`Tree<${item}>`, spec, ["object"], grow(2));
}

const shapeOf = (p, q, [first, second], close = (spec) => spec) =>
  model(
    `${close.name}{ ${first}: ${p}, ${second}?: ${q} }`,
    close({ [first]: p.spec, [second]: a.optional(q.spec) }),
    ["object"],
    fc
      .tuple(p.pairs, fc.option(q.pairs))
      .map(([one, other]) => keyed([[first, one], ...(other ? [[second, other]] : [])])),
  );

const either = (p, q) =>
  model(`(${p} | ${q})`, a.anyOf(p.spec, q.spec), [...p.forms, ...q.forms], fc.oneof(p.pairs, q.pairs));

const overlaps = (p, q) => p.forms.some((form) => q.forms.includes(form));

const tagged = (tag, item) =>
  model(
    `{ by: '${tag}', a: ${item} }`,
    { by: `'${tag}'`, a: item.spec },
    ["object"],
    item.pairs.map((held) =>
      keyed([
        ["by", { value: tag, json: tag }],
        ["a", held],
      ]),
    ),
  );

const makers = (mayOverlap) => [
  (p) => model(`${p}[]`, [p.spec], ["array"], listOf(p, Array.from)),
  (p) =>
    model(
      `Set<${p}>`,
      a.anyOf(a.setOf(p.spec), LIKE_A_SET),
      ["array"],
      listOf(p, (items) => new Set(items)),
    ),
  (p) =>
    model(
      `Map<${p}>`,
      a.mapOf("string", p.spec),
      ["object"],
      entriesOf(p, (entries) => new Map(entries)),
    ),
  (p) => model(`Record<${p}>`, a.recordOf("string", p.spec), ["object"], entriesOf(p)),
  (p) => either(p, model("null", null, ["null"], same(fc.constant(null)))),
  treeOf,
  (p, q) =>
    model(
      `[${p}, ...${q}[]]`,
      a.tuple(p.spec, a.rest(q.spec)),
      ["array"],
      fc
        .tuple(p.pairs, listOf(q, Array.from))
        .map(([head, more]) => ({ value: [head.value, ...more.value], json: [head.json, ...more.json] })),
    ),
  (p, q, keys) => shapeOf(p, q, keys),
  (p, q, keys) => shapeOf(p, q, keys, a.exact),
  (p, q, keys) =>
    shapeOf(p, q, keys, function both(spec) {
      return a.allOf(...keys.map((key) => ({ [key]: spec[key] })));
    }),
  (p, q) => either(tagged("x", p), tagged("y", q)),
  (p, q) => (mayOverlap || !overlaps(p, q) ? either(p, q) : p),
  (p, q, keys) => (mayOverlap ? either(shapeOf(p, q, keys), shapeOf(q, p, keys)) : q),
];

/** With `mayOverlap`, the branches of a union may have the same JSON form. */
export function models(mayOverlap, depth = 3) {
  const leaves = fc.constantFrom(...LEAVES);
  if (!depth) return leaves;
  const parts = models(mayOverlap, depth - 1);
  const keys = fc.shuffledSubarray(KEYS, { minLength: 2, maxLength: 2 });
  const built = fc
    .tuple(fc.constantFrom(...makers(mayOverlap)), parts, parts, keys)
    .map(([make, ...given]) => make(...given));
  return fc.oneof(leaves, { arbitrary: built, weight: 4 });
}

export const SECRET = "hunter2";
const STRANGERS = [
  SECRET,
  "",
  "5",
  "-1",
  "true",
  "2024-01-01",
  "2024-02-30",
  5,
  0.5,
  true,
  null,
  [],
  {},
  [SECRET],
];

/** `json` with the `at`th of its parts replaced, if it has so many. */
function spoilt(json, at, stranger) {
  return JSON.parse(JSON.stringify(json), (_key, part) => (at-- ? part : stranger));
}

/** A model, a value that fits, its JSON form, and that form after a likely mistake. */
export const cases = (mayOverlap) =>
  models(mayOverlap).chain((each) =>
    fc
      .tuple(each.pairs, fc.nat(4), fc.constantFrom(...STRANGERS))
      .map(([pair, at, stranger]) => ({ model: each, ...pair, mistaken: spoilt(pair.json, at, stranger) })),
  );
