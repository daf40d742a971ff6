import fc from "fast-check";
import {
  allOf,
  anyOf,
  exact,
  lazy,
  mapOf,
  not,
  nullable,
  oneOf,
  optional,
  OTHERS,
  recordOf,
  rest,
  setOf,
  tuple,
} from "argward";

// A model is one spec, told four ways that share no code with the library:
//   tokens  its string form            spec  its combinator form
//   fits    a plain reference check    good  values that fit
// `fits` is also told the form, "text" or "spec", since `exact` is not quite a signature of `never`.
// `bad` gives a value with exactly one planted fault, and the path to it.

const atTop = (values) => fc.constantFrom(...values).map((value) => ({ value, path: [] }));
const within = (key, planted, value) => ({ value, path: [key, ...planted.path] });
const isBag = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isContainer = (value) => value instanceof Map || value instanceof Set || value instanceof Promise;
const commas = (lists) => lists.flatMap((tokens, at) => (at ? [",", ...tokens] : tokens));
const grouped = (model) => ["(", ...model.tokens, ")"];
/** A token that may be followed by a trailing comma. */
export const COMMA = Symbol("optional comma");
/** A token whose letter case matters. */
const verbatim = (text) => ({ verbatim: text });

const primitive = (text, fits, good, bad, spec = text) => ({
  tokens: text.match(/[\w-]+|\S/g),
  spec,
  fits,
  good: fc.constantFrom(...good),
  bad: atTop(bad),
});

const primitives = [
  primitive("string", (v) => typeof v === "string", ["", "a"], [1, null], String),
  primitive("number", Number.isFinite, [0, -1.5], [NaN, "1", Infinity], Number),
  primitive("boolean", (v) => v === true || v === false, [true, false], [0, "true"], Boolean),
  primitive("null", (v) => v === null, [null], [0, false], null),
  primitive("int{1,5}", (v) => [1, 2, 3, 4, 5].includes(v), [1, 5], [0, 6, 1.5, "1"]),
  primitive("number{>0,<1}", (v) => typeof v === "number" && v > 0 && v < 1, [0.5], [0, 1]),
  primitive("bigint{,1}", (v) => typeof v === "bigint" && v <= 1n, [1n, -9n], [2n, 1]),
  primitive("string+", (v) => typeof v === "string" && v !== "", ["a"], ["", 1]),
  primitive("string{2}", (v) => typeof v === "string" && v.length === 2, ["ab"], ["a", "abc"]),
  primitive("positive int", (v) => Number.isInteger(v) && v > 0, [1, 7], [0, 0.5], allOf("positive", "int")),
  primitive("date", (v) => v instanceof Date && !Number.isNaN(+v), [new Date(0)], [new Date(NaN), 0], Date),
];

/** It stands only as a direct part, where a model can tell that nothing is asked. */
const any = {
  tokens: ["any"],
  spec: "any",
  fits: () => true,
  good: fc.constantFrom(undefined, 1, "a"),
  bad: undefined,
};

const literal = (...values) => ({
  tokens: ["(", ...values.flatMap((value) => ["|", verbatim(JSON.stringify(value))]), ")"],
  spec: oneOf(...values),
  fits: (v) => values.includes(v),
  good: fc.constantFrom(...values),
  bad: atTop(["other", -7]),
});

const widened = (model, extra, tokens, spec) => ({
  tokens,
  spec,
  fits: (v, form) => v === extra || model.fits(v, form),
  good: fc.oneof(model.good, fc.constant(extra)),
  bad: model.bad && model.bad.filter(({ value }) => value !== extra),
});
const optionalOf = (model) => widened(model, undefined, [...grouped(model), "?"], optional(model.spec));
const nullableOf = (model) =>
  widened(model, null, ["(", ...model.tokens, "|", "null", ")"], nullable(model.spec));

function sequenceOf(item, tokens, spec, itemsOf, build, keyAt = (at) => at) {
  const items = fc.array(item.good, { maxLength: 3 });
  return {
    tokens,
    spec,
    fits: (v, form) => !!itemsOf(v)?.every((each) => item.fits(each, form)),
    good: items.map(build),
    bad:
      item.bad &&
      fc.tuple(items, item.bad).map(([before, planted]) => {
        const value = build([...before, planted.value]);
        return within(keyAt(itemsOf(value).length - 1), planted, value);
      }),
  };
}
const keyed = (items) => items.map((item, at) => [`k${at}`, item]);
const generic = (name, ...parts) => [name, "<", ...commas(parts), COMMA, ">"];

const sequences = [
  (item) =>
    sequenceOf(
      item,
      [...grouped(item), "[", "]"],
      [item.spec],
      (v) => (Array.isArray(v) ? [...v] : undefined),
      (all) => all,
    ),
  (item) =>
    sequenceOf(
      item,
      generic("Set", item.tokens),
      setOf(item.spec),
      (v) => (v instanceof Set ? [...v] : undefined),
      (all) => new Set(all),
    ),
  (item) =>
    sequenceOf(
      item,
      generic("Map", ["string"], item.tokens),
      mapOf(String, item.spec),
      (v) =>
        v instanceof Map && [...v.keys()].every((key) => typeof key === "string")
          ? [...v.values()]
          : undefined,
      (all) => new Map(keyed(all)),
      (at) => `k${at}`,
    ),
  (item) =>
    sequenceOf(
      item,
      generic("Record", ["string"], item.tokens),
      recordOf(String, item.spec),
      (v) => (isBag(v) && (item === any || !isContainer(v)) ? Object.values(v) : undefined),
      (all) => Object.fromEntries(keyed(all)),
      (at) => `k${at}`,
    ),
];

/** Plants a fault in one of `parts`, which `build` joins into a value. */
function plantedIn(parts, keys, build) {
  const choices = parts.flatMap((part, at) =>
    part.bad
      ? fc
          .tuple(fc.tuple(...parts.map(({ good }) => good)), part.bad)
          .map(([values, planted]) => within(keys[at], planted, build(values.with(at, planted.value))))
      : [],
  );
  return choices.length ? fc.oneof(...choices) : undefined;
}

function tupleOf(items, further) {
  const parts = further ? [...items, further] : items;
  return {
    tokens: [
      "[",
      ...commas([
        ...items.map(({ tokens }) => tokens),
        ...(further ? [["...", ...grouped(further), "[", "]"]] : []),
      ]),
      COMMA,
      "]",
    ],
    spec: tuple(...items.map(({ spec }) => spec), ...(further ? [rest(further.spec)] : [])),
    fits: (v, form) =>
      Array.isArray(v) &&
      items.every((item, at) => item.fits(v[at], form)) &&
      [...v].slice(items.length).every((extra) => further?.fits(extra, form)),
    good: fc.tuple(...parts.map(({ good }) => good)),
    bad: plantedIn(parts, [...parts.keys()], (values) => values),
  };
}

function shapeOf(entries, others?) {
  const keys = entries.map(([key]) => key);
  const parts = entries.map(([, part]) => part);
  const build = (values) => Object.fromEntries(values.map((value, at) => [keys[at], value]));
  const members = entries.map(([key, part]) => [verbatim(JSON.stringify(key)), ":", ...part.tokens]);
  const fields = build(parts.map(({ spec }) => spec));
  const isExact = others === "exact";
  const hasNoKey = (v) => keys.every((key) => inherited(v, key) === undefined);
  const hidesContents = (v, form) =>
    v instanceof Promise || !others || others === any || (isExact && form === "spec")
      ? isContainer(v) && hasNoKey(v)
      : isContainer(v);
  if (others)
    members.push(["[", verbatim("key"), ":", "string", "]", ":", ...(isExact ? ["never"] : others.tokens)]);
  return {
    tokens: ["{", ...commas(members), COMMA, "}"],
    spec: isExact ? exact(fields) : others ? { ...fields, [OTHERS]: others.spec } : fields,
    fits: (v, form) =>
      isBag(v) &&
      !hidesContents(v, form) &&
      entries.every(([key, part]) =>
        part.fits(
          Object.hasOwn(v, key) || Object.getPrototypeOf(v) !== Object.prototype
            ? inherited(v, key)
            : undefined,
          form,
        ),
      ) &&
      (!others ||
        Object.keys(v).every((key) => keys.includes(key) || (!isExact && others.fits(v[key], form)))),
    good: fc.tuple(...parts.map(({ good }) => good)).map(build),
    bad: plantedIn(parts, keys, build),
  };
}

function inherited(value, key) {
  for (let link = value; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, key)) return value[key];
  }
}

const unionOf = (parts, bad?) => ({
  tokens: ["(", ...parts.flatMap(({ tokens }) => ["|", ...tokens]), ")"],
  spec: anyOf(...parts.map(({ spec }) => spec)),
  fits: (v, form) => parts.some((part) => part.fits(v, form)),
  good: fc.oneof(...parts.map(({ good }) => good)),
  bad,
});

function taggedOf(bodies) {
  const shapes = bodies.map((body, at) =>
    shapeOf([
      ["body", body],
      ["kind", literal(`kind${at}`)],
    ]),
  );
  return unionOf(shapes, fc.oneof(...shapes.map(({ bad }) => bad)));
}

/** `model`, and not `other` unless `model` itself takes the value. It puts `&` and `!` to work and accepts the same. */
const detourOf = (model, other) => ({
  ...model,
  tokens: ["(", ...grouped(model), "&", "(", "!", ...grouped(other), "|", ...grouped(model), ")", ")"],
  spec: allOf(model.spec, anyOf(not(other.spec), model.spec)),
  bad: undefined,
});

const negationOf = (model) => ({
  tokens: ["(", "!", ...grouped(model), ")"],
  spec: not(model.spec),
  fits: (v, form) => !model.fits(v, form),
  good: fc.oneof(model.good, fc.constant(Symbol("other")), fc.constant(null)).filter((v) => !model.fits(v)),
  // `null` is the only fault of "!null", so under `nullableOf` the search for another would never end.
  bad: model.spec === null ? undefined : model.good.map((value) => ({ value, path: [] })),
});

const keys = fc.constantFrom("a", "b", "a b", "constructor", "__proto__", "toString", "0", "\"'\\\n");

export const { model } = fc.letrec((tie) => {
  const part = tie("model");
  const member = fc.oneof({ arbitrary: part, weight: 9 }, { arbitrary: fc.constant(any), weight: 1 });
  const parts = fc.array(part, { minLength: 1, maxLength: 3 });
  const simple = fc.constantFrom(
    ...primitives,
    literal("a"),
    literal("a", "B", 1),
    literal(...Array(15).keys()),
  );
  return {
    model: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      simple,
      part.map(optionalOf),
      part.map(nullableOf),
      part.map((inner) => ({ ...inner, spec: lazy(() => inner.spec) })),
      fc.tuple(fc.constantFrom(...sequences), member).map(([make, item]) => make(item)),
      fc
        .tuple(fc.array(member, { minLength: 1, maxLength: 3 }), fc.option(member))
        .map(([items, further]) => tupleOf(items, further)),
      fc
        .tuple(
          fc.uniqueArray(fc.tuple(keys, member), { selector: ([key]) => key, minLength: 1, maxLength: 3 }),
          fc.oneof(fc.constantFrom(undefined, "exact"), member),
        )
        .map(([entries, others]) => shapeOf(entries, others)),
      parts.map((branches) => unionOf(branches)),
      fc.array(part, { minLength: 2, maxLength: 3 }).map(taggedOf),
      fc.tuple(part, part).map(([first, second]) => detourOf(first, second)),
      simple.map(negationOf),
    ),
  };
});

/** The string form of a model, written plainly. */
export const textOf = ({ tokens }) =>
  tokens.map((token) => (token === COMMA ? "" : (token.verbatim ?? token))).join(" ");

/** A model together with what `pick` draws for it. */
export const withModel = (pick, models = model) =>
  models.chain((drawn) =>
    pick(drawn).map((value) => [{ ...drawn, [fc.toStringMethod]: () => textOf(drawn) }, value]),
  );
