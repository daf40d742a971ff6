import { type AnyObject, hasField, readField } from "../../engine/access";
import { fieldsOf } from "../../engine/explain/branches";
import { isObjectLike } from "../../is";
import { isOnlyNullish, union, valuesOf } from "../../spec/tree/build";
import type { Field, Node, Union } from "../../spec/tree/node";
import { hasEntries, objectOf } from "./entries";
import {
  type Decoder,
  type DecoderOf,
  decoderOver,
  entriesFor,
  type Memo,
  type Run,
  type Steps,
} from "./run";
import { fits } from "./verdicts";

/** A union of fewer nodes is quicker to decode again than to remember. */
const LARGE = 32;

interface Branch {
  node: Node;
  decoder: Decoder;
  /** Its fields that are made of literals. They are found at the first object, since a `lazy` may not be ready. */
  tags: [...Field, Decoder | undefined][] | undefined;
}

/** What the failed branch has made that an error should be about: it names most keys, and then has converted most. */
function likeliest(attempts: [Node, unknown][], keyed: AnyObject | undefined, value: unknown): unknown {
  const weights = attempts.map(([node, result]) => {
    const present = keyed ? fieldsOf(node).filter(([key]) => hasField(keyed, key)) : [];
    if (Object.is(result, value)) return 2 * present.length;
    const changed = present.filter(([key]) => readField(result as AnyObject, key) !== readField(keyed!, key));
    return 2 * present.length + (changed.length + 1) / (present.length + 1);
  });
  return attempts[weights.indexOf(weights.reduce((most, weight) => Math.max(most, weight)))]![1];
}

export function unionDecoder(whole: Union, decoderOf: DecoderOf): Decoder | undefined {
  const branches = whole.branches.flatMap((node): Branch | [] => {
    const decoder = decoderOf(node);
    return decoder ? { node, decoder, tags: undefined } : [];
  });
  const others = whole.branches.filter((node) => !decoderOf(node));
  // No decoder changes null or undefined, or makes them.
  if (!branches.length || (branches.length === 1 && others.every(isOnlyNullish))) return branches[0]?.decoder;
  const unconverted = union(others);

  /** Whether a tag rules the branch out, which spares a wide union nearly all its work. */
  function contradicts(branch: Branch, keyed: AnyObject, run: Run): boolean {
    branch.tags ??= fieldsOf(branch.node)
      .filter(([, field]) => valuesOf(field))
      .map(([key, field]) => [key, field, decoderOf(field)]);
    return branch.tags.some(([key, field, decoder]) => {
      const tag = readField(keyed, key);
      return tag !== undefined && tag !== "" && !fits(field, decoder ? decoder.convert(tag, run) : tag, run);
    });
  }

  function* choose(value: unknown, run: Run): Steps {
    if (fits(unconverted, value, run)) return value;
    const keyed = hasEntries(value)
      ? objectOf(value)
      : isObjectLike(value)
        ? (value as AnyObject)
        : undefined;
    const failed: [Node, unknown][] = [];
    let found: [unknown] | undefined;
    for (const branch of branches) {
      if (keyed && contradicts(branch, keyed, run)) continue;
      const { node, decoder } = branch;
      run.trials++;
      let decoded = decoder.convert(value, run);
      if (decoder.isDeep) decoded = yield decoded as Steps;
      run.trials--;
      const isAsItWas = Object.is(decoded, value);
      // Once one branch has been found, only one that fits with no change can come before it.
      if (found && !isAsItWas) continue;
      if (!fits(node, decoded, run)) failed.push([node, decoded]);
      else if (isAsItWas) return value;
      else found = [decoded];
    }
    if (found) return found[0];
    // The error then tells of the fault, and not of the strings that were fine. But no other branch may take them.
    const nearest = failed.length
      ? likeliest(failed, keyed, value)
      : keyed && hasEntries(value)
        ? keyed
        : value;
    return Object.is(nearest, value) || fits(whole, nearest, run) ? value : nearest;
  }

  // The branches of a union above may all lead to this one, and so may theirs.
  function* chooseOnce(value: unknown, run: Run): Steps {
    const known = entriesFor((run.decoded ??= new Map() as Memo<unknown>), whole.branches);
    if (!known.has(value)) known.set(value, yield* choose(value, run));
    return known.get(value);
  }

  return decoderOver(
    branches.map(({ decoder }) => decoder),
    (value, run) =>
      (whole.size > LARGE && run.trials && isObjectLike(value) ? chooseOnce : choose)(value, run),
  );
}
