import type { Limits } from "../../engine/run";
import type { Node } from "../../spec/tree/node";

/** What is known of each value under a part of the spec: the `resolve` of a ref, or the branches of a union. */
export type Memo<T> = Map<object, Map<unknown, T>>;

export function entriesFor<T>(memo: Memo<T>, part: object): Map<unknown, T> {
  let entries = memo.get(part);
  if (!entries) memo.set(part, (entries = new Map<unknown, T>()));
  return entries;
}

/** The state of one call of `decode`. */
export interface Run {
  limits: Limits;
  /** The objects under refs that it is inside of, and the innermost of them. */
  depth: number;
  current: unknown;
  /** The unions that it is inside of, and that will ask whether a branch fits. */
  trials: number;
  /** It is inside a list that it has made of one value, which it then wraps no further. */
  isAlone: boolean;
  decoded: Memo<unknown> | undefined;
  verdicts: Memo<boolean> | undefined;
  /** The objects that stand for a `FormData`, for a further shape of an intersection. */
  forms: Set<unknown> | undefined;
}

export const createRun = (limits: Limits): Run => ({
  limits,
  depth: 0,
  current: undefined,
  trials: 0,
  isAlone: false,
  decoded: undefined,
  verdicts: undefined,
  forms: undefined,
});

/** Decodes one value. It yields the steps for a part that may be deep, and is sent what they return. */
export type Steps = Generator<Steps, unknown, unknown>;

/**
 * Converts what it can, and judges nothing. A value that needs no change, or cannot have the one it needs, comes back
 * itself. If `isDeep`, as under a recursive spec, `convert` gives the steps that lead to the result.
 */
export interface Decoder {
  convert: (value: unknown, run: Run) => unknown;
  isDeep: boolean;
}

/** The decoder of a node, or `undefined` if nothing at or below it is ever converted. */
export type DecoderOf = (node: Node) => Decoder | undefined;

export function decoderOver(
  parts: (Decoder | undefined)[],
  steps: (value: unknown, run: Run) => Steps,
): Decoder {
  const isDeep = parts.some((part) => part?.isDeep);
  return { convert: isDeep ? steps : (value, run) => steps(value, run).next().value, isDeep };
}

/** Runs a decoder on a stack of its own, which no depth overflows. */
export function runDecoder({ convert, isDeep }: Decoder, value: unknown, run: Run): unknown {
  let result = convert(value, run);
  if (!isDeep) return result;
  for (const stack = [result as Steps]; stack.length;) {
    const next = stack.at(-1)!.next(result);
    result = next.value;
    if (next.done) stack.pop();
    else stack.push(next.value);
  }
  return result;
}
