import { isCollection, isMap, isObject, isPromise } from "../../is";
import { isRange } from "../../spec/tree/bounds";
import { isOnlyNullish, literals, union } from "../../spec/tree/build";
import { categoryOf, PROMISE } from "../../spec/tree/categories";
import { acceptsAll, checkedOthers, ignoresRest } from "../../spec/tree/unchecked";
import {
  CUSTOM_TEST,
  type ForeignIssue,
  type IndexSignature,
  type Intersection,
  type Leaf,
  type Node,
  RECURSIVE,
  type Shape,
  type Tuple,
  type Union,
  UNSAFE_TO_PROBE,
} from "../../spec/tree/node";
import { type AnyObject, canHaveShape, hasField, isNumericKey, keysOf, readField, tail } from "../access";
import { type Attempt, unionFaults } from "./branches";
import {
  below,
  collect,
  fault,
  type Fault,
  type Holder,
  holderOf,
  isWhole,
  MAX_FAULTS,
  type Visit,
  withPath,
} from "./fault";
import { faultInsideJson } from "./json-fault";
import { visitList } from "./lists";
import { isSound, type Progress } from "./probe";
import { tagOf } from "../tags";
import { hidesContents, misreadsForm } from "../hidden-contents";

function foreignFault(node: Leaf, value: unknown, { message, path, isWrongType }: ForeignIssue): Fault {
  let part = value;
  let isPresent = true;
  let isInCollection = false;
  for (const key of path) {
    isInCollection ||= isCollection(part);
    isPresent = isInCollection || !isObject(part) || key in part;
    if (isMap(part)) part = part.get(key);
    else part = isObject(part) ? (part as AnyObject)[key] : undefined;
  }
  const codeIfPresent = isWrongType ? "type" : "value";
  const code = isPresent ? codeIfPresent : "missing";
  return path.reduceRight((inner, key) => below(key, inner), fault(code, node, part, message || "invalid"));
}

function leafFaults(node: Leaf, value: unknown): Fault[] {
  if (node.test(value)) return [];
  const foreign = node.foreignIssues?.(value).slice(0, MAX_FAULTS);
  if (foreign?.length) return foreign.map((issue) => foreignFault(node, value, issue));
  const inside = node.rule?.name === "json" && faultInsideJson(value);
  if (inside) return [{ ...inside, message: node.message }];
  return [fault(node.refines && node.categories & categoryOf(value) ? "value" : "type", node, value)];
}

function* visitUnion(node: Union, value: unknown): Visit {
  const tagged = tagOf(node);
  const attempts: Attempt[] = [];
  let branches = node.branches;
  if (tagged && isObject(value) && !Array.isArray(value)) {
    const tag = readField(value as AnyObject, tagged.key);
    const chosen = tagged.cases.filter(([tags]) => tags.test(tag)).map((entry) => entry[1]);
    branches = [...chosen, ...tagged.rest];
    if (!chosen.length) {
      const known = literals(tagged.cases.flatMap(([tags]) => tags.values));
      const faults: Fault[] = [];
      collect(faults, tagged.key, leafFaults(known, tag), () => !hasField(value, tagged.key));
      attempts.push({ branch: node, faults });
    }
  }
  for (const branch of branches) {
    const faults = yield [branch, value];
    if (!faults.length) return faults;
    // That a value is not null or undefined tells nothing of what was meant.
    if (!isOnlyNullish(branch)) attempts.push({ branch, faults });
  }
  return unionFaults(node, value, attempts);
}

function* visitIntersection(node: Intersection, value: unknown): Visit {
  let faults: Fault[] = [];
  for (const part of node.parts) {
    // A user's test may count on the parts before it.
    const countsOnEarlier = part.kind === "shape" ? UNSAFE_TO_PROBE : CUSTOM_TEST | RECURSIVE;
    if (faults.length && part.flags & countsOnEarlier) break;
    // So may a foreign schema in a shape. It is still asked, for the faults of other keys.
    const isAfterFailure = faults.length > 0 && !!(part.flags & CUSTOM_TEST);
    if (isAfterFailure && part.flags & RECURSIVE) break;
    faults.push(...(yield [part, value, isAfterFailure]));
  }
  for (const { holder } of faults) {
    if (holder && holder.value === value) holder.parts = [...new Set([...holder.parts, ...node.parts])];
  }
  // In `promise & { cancel: function }`, no await is missing.
  if (node.categories === PROMISE) faults = faults.map((found) => ({ ...found, holder: undefined }));
  // A part with a message of its own keeps its issue.
  const whole = faults.filter((found) => isWhole(found) && !found.message);
  if (!whole.length) return faults;
  const code = whole.some((found) => found.code === "type") ? "type" : "value";
  // Where one test of several fails, the others need no mention. A limit makes no sense without what it limits.
  const isOnePart = code === "value" && whole.length === 1 && !node.parts.some(isRange);
  return [
    fault(code, isOnePart ? whole[0]!.node : node, value),
    ...faults.filter((found) => !whole.includes(found)),
  ];
}

function* visitTuple(node: Tuple, value: unknown): Visit {
  if (!Array.isArray(value)) return [fault("type", node, value)];
  const { items, rest } = node;
  const count = items.length;
  const faults: Fault[] = [];
  for (const [index, item] of items.entries()) {
    if (acceptsAll(item)) continue;
    const isPastEnd = index >= value.length;
    const found = yield [item, isPastEnd ? undefined : value[index]];
    if (collect(faults, index, found, () => isPastEnd || !(index in value))) return faults;
  }
  if (!rest) {
    if (value.length > count) {
      const holder = holderOf(node, value);
      faults.push(below(count, { ...fault("unexpected", undefined, value[count]), holder }));
    }
  } else if (!ignoresRest(rest)) {
    // The rest is checked as an array of its own, and its indexes are then moved back.
    for (const found of yield [rest, tail(value, count)]) {
      const at = found.path?.key;
      const moved =
        typeof at === "number" ? below(count + at, withPath(found, found.path!.next)) : below(count, found);
      // Those of a rival are not, so one that starts at the rest's array is left out.
      if (found.rivals?.depth === (found.path?.length ?? 0)) moved.rivals = undefined;
      faults.push(moved);
    }
  }
  return faults;
}

/** Adds the faults of the keys that a shape does not name. */
function* visitOtherKeys(
  node: Shape,
  value: AnyObject,
  others: IndexSignature[],
  faults: Fault[],
  progress: Progress,
): Visit {
  const named = new Set(node.fields.map((field) => field[0]));
  for (const key of keysOf(node, value)) {
    if (named.has(key)) continue;
    let found: Fault[] | undefined;
    for (const [keySpec, valueSpec] of others) {
      if (
        !(yield [keySpec, key]).length ||
        (isNumericKey(keySpec, key) && !(yield [keySpec, Number(key)]).length)
      ) {
        found ??= [];
        if (acceptsAll(valueSpec)) continue;
        const held = value[key];
        if (!isSound(progress, valueSpec, held)) found.push(...(yield [valueSpec, held]));
      }
    }
    if (!found) {
      const keySpec = others.length ? union(others.map((entry) => entry[0])) : undefined;
      found = [
        { ...fault("unexpected", keySpec, keySpec ? key : value[key]), holder: holderOf(node, value) },
      ];
    }
    if (collect(faults, key, found)) break;
  }
  return faults;
}

function* visitShape(node: Shape, value: unknown, progress: Progress): Visit {
  if (!canHaveShape(node, value) || misreadsForm(node, value)) return [fault("type", node, value)];
  const faults: Fault[] = [];
  let holder: Holder | undefined;
  for (const [key, field] of node.fields) {
    if (acceptsAll(field)) continue;
    const part = readField(value, key);
    const found = field.kind === "leaf" ? leafFaults(field, part) : yield [field, part];
    if (!found.length) continue;
    holder ??= holderOf(node, value);
    if (collect(faults, key, found, () => !hasField(value, key), holder)) return faults;
  }
  if (!faults.length && hidesContents(node, value)) return [fault("type", node, value)];
  const others = checkedOthers(node);
  return others ? yield* visitOtherKeys(node, value, others, faults, progress) : faults;
}

function* visitNegation(node: Node, inner: Node, value: unknown): Visit {
  const found = yield [inner, value];
  // A value too deep to judge is not thereby the opposite.
  if (found.length) return found[0]!.code === "depth" ? found : [];
  return [fault(inner.kind === "leaf" && !inner.refines ? "type" : "value", node, value)];
}

/** The visit for any node but a ref, or its faults where it has no children to visit. */
export function visit(
  node: Exclude<Node, { kind: "ref" }>,
  value: unknown,
  progress: Progress,
): Visit | Fault[] {
  switch (node.kind) {
    case "leaf":
      return leafFaults(node, value);
    case "promise":
      return isPromise(value) ? [] : [fault("type", node, value)];
    case "union":
      return visitUnion(node, value);
    case "all":
      return visitIntersection(node, value);
    case "not":
      return visitNegation(node, node.inner, value);
    case "list":
      return visitList(node, value, progress);
    case "tuple":
      return visitTuple(node, value);
    case "shape":
      return visitShape(node, value, progress);
  }
}
