import { acceptsAll, asksFor, describe, keyText, mayBeAbsent, passesCold, valuesOf } from "../../core";
import { isString } from "../../is";
import { FUNCTION, NUMBER, STRING } from "../../spec/tree/categories";
import type { Field, IndexSignature, Node, Shape } from "../../spec/tree/node";
import { both, either } from "../forms/combine";
import {
  ANYTHING,
  BEYOND_JSON,
  constraintsOf,
  type JsonForm,
  formOf,
  isNothing,
  type Keys,
  NO_KEYS,
  NOTHING,
  ofTypes,
  ofValues,
  takesEvery,
} from "../forms/model";
import { partForm } from "./parts";
import { approximate, inside, type Context, unrepresentable } from "./context";
import { escapeText } from "./regexp";

/** How JavaScript prints a number, and a few texts more, such as "1.0". */
const NUMBER_KEY = formOf({
  type: "string",
  pattern: "^(?:-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:e[+-][0-9]+)?|NaN|-?Infinity)$",
});

/** An index signature: the strings that are its keys, and their values. */
interface Signature {
  key: JsonForm;
  value: JsonForm;
}

function signatureOf([keyNode, valueNode]: IndexSignature, context: Context): Signature {
  const keyContext = { ...context, path: `each key of ${context.path}` };
  const spellings = [both(context.convert(keyNode, keyContext), ofTypes("string"))];
  if (asksFor(keyNode, NUMBER)) {
    const listed = valuesOf(keyNode)?.filter((value) => typeof value === "number");
    spellings.push(listed ? ofValues(listed.map(String)) : approximate(keyNode, keyContext, NUMBER_KEY));
  }
  const key = either(spellings);
  return { key, value: isNothing(key) ? NOTHING : partForm(valueNode, inside(context, "[key]")) };
}

/** The strings of `form`, if it is a list of them. */
const listedIn = ({ cases }: JsonForm): string[] | undefined =>
  cases.every((each) => each.values && constraintsOf(each).length === 1)
    ? (cases.flatMap(({ values }) => values) as string[])
    : undefined;

/** The one pattern that `form` comes to, if it does. */
function patternIn(form: JsonForm): string | undefined {
  const listed = listedIn(form);
  if (listed) return `^(?:${listed.map(escapeText).join("|")})$`;
  const [only, more] = form.cases;
  const isPattern = !more && constraintsOf(only!).every((key) => key === "pattern" || key === "format");
  return isPattern ? only!.pattern : undefined;
}

/** The keys of a shape with one index signature. */
function withSignature(keys: Keys, { key, value }: Signature): Keys {
  const listed = listedIn(key)?.map((name): [string, JsonForm] => [name, keys.named.get(name) ?? value]);
  if (listed) return { ...keys, named: new Map([...keys.named, ...listed]), others: NOTHING };
  const spelling = takesEvery(key, "string") ? undefined : either([ofValues([...keys.named.keys()]), key]);
  return { ...keys, others: value, spelling };
}

/** The keys of a shape with several. Each that takes a key has a say in its value, so their keys must be exact. */
function withSignatures(keys: Keys, signatures: Signature[]): Keys | undefined {
  const general = signatures.filter(({ key }) => takesEvery(key, "string"));
  const common = general.map(({ value }) => value).reduce(both, ANYTHING);
  const patterned = new Map<string, JsonForm>();
  for (const { key, value } of signatures.filter((each) => !general.includes(each))) {
    const pattern = patternIn(key);
    if (pattern === undefined) return;
    patterned.set(pattern, both(patterned.get(pattern) ?? common, value));
  }
  return { ...keys, patterned: [...patterned], others: general.length ? common : NOTHING };
}

/** For where the spelling of keys cannot be said, as in OpenAPI 3.0. */
const withAnySpelling = (keys: Keys): Keys => ({
  ...keys,
  patterned: [],
  spelling: undefined,
  others: either([keys.others, ...keys.patterned.map(([, value]) => value)]),
});

/** A required method or symbol makes the shape that of an instance, as a generated spec for `Date` is. */
const isBeyondJson = ([key, node]: Field): boolean =>
  (!isString(key) || node.categories === FUNCTION) && !mayBeAbsent(node);

export function shapeForm(shape: Shape, context: Context): JsonForm {
  if (shape.fields.some(isBeyondJson)) return BEYOND_JSON;
  const fields = shape.fields.filter((field): field is [string, Field[1]] => isString(field[0]));
  const own: Keys = {
    ...NO_KEYS,
    named: new Map(fields.map(([key, node]) => [key, partForm(node, inside(context, keyText(key)))])),
    required: fields.filter(([, node]) => !mayBeAbsent(node)).map(([key]) => key),
  };
  if (!shape.others) return formOf({ type: "object", keys: own });

  const signatures = shape.others
    .map((each) => signatureOf(each, context))
    .filter(({ key }) => !isNothing(key));
  const [only = { key: NOTHING, value: NOTHING }, second] = signatures;
  const keys = second ? withSignatures(own, signatures) : withSignature(own, only);
  if (!keys)
    return unrepresentable(shape, context, " The keys of several index signatures must each be one pattern.");
  // A pattern would hold for a named key too, and only a lookahead could leave that out.
  const isTooFine =
    context.target === "openapi-3.0"
      ? (keys.spelling ?? keys.patterned.length)
      : keys.patterned.some(([pattern]) => fields.some(([name]) => new RegExp(pattern, "u").test(name)));
  return isTooFine
    ? approximate(shape, context, formOf({ type: "object", keys: withAnySpelling(keys) }))
    : formOf({ type: "object", keys });
}

/**
 * To TypeScript, an array is a `Record<number, T>`, and so is a string if `T` takes one. A generated spec has branches
 * for them, which are not what the type is meant to describe.
 */
export function withoutLookalikes(branches: Node[]): Node[] {
  return branches.reduce((kept, branch) => {
    const [numbered, other] = (branch.kind === "shape" && branch.others) || [];
    if (!other || numbered![0].categories !== NUMBER || !acceptsAll(other[1])) return kept;
    const item = numbered![1];
    const array = kept.find((each) => each.kind === "list" && describe(each.item) === describe(item));
    const isText = (each: Node): boolean =>
      each.categories === STRING && each.kind === "leaf" && !each.refines && passesCold(item, "", 1);
    return array ? kept.filter((each) => each !== array && !isText(each)) : kept;
  }, branches);
}
