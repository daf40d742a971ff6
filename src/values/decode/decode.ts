import { type Limits, passes } from "../../engine/run";
import type { AnyFunction } from "../../is";
import { readOnce } from "../../spec/read/literal-cache";
import { readOptions } from "../../spec/read/options";
import type { Scope } from "../../spec/scope/scope";
import type { Node } from "../../spec/tree/node";
import { ASSERT_RULES, isLiteral, limitsUnder, refusal } from "../checks";
import { createDecoders } from "./decoders";
import { hasEntries } from "./entries";
import { createRun, runDecoder } from "./run";

type Source = "json" | "text";

const isSource = (from: unknown): from is Source => from === "json" || from === "text";

const readDecodeOptions = (given: unknown): { from?: Source | undefined } =>
  readOptions(given, { ...ASSERT_RULES, from: [isSource, '"json" or "text"'] });

const fromJson = /* @__PURE__ */ createDecoders(false);
const fromText = /* @__PURE__ */ createDecoders(true);

/** `input`, with all converted that `node` asks for and that can be. Whether the result fits is for the engine to say. */
export function converted(node: Node, input: unknown, from: Source, limits: Limits): unknown {
  const decoder = (from === "text" ? fromText : fromJson)(node);
  return decoder ? runDecoder(decoder, input, createRun(limits)) : input;
}

/** The option `from`, if it is valid and the only one. That is the usual case, and much quicker to read. */
function onlySource(given: unknown): Source | undefined {
  if (!isLiteral(given)) return;
  for (const key in given) if (key !== "from") return;
  return isSource(given.from) && !("from" in Object.prototype) ? given.from : undefined;
}

export function decode(
  scope: Scope,
  input: unknown,
  spec: unknown,
  options: unknown,
  boundary: AnyFunction,
): unknown {
  let from = onlySource(options);
  let others: object | undefined;
  if (!from && options !== undefined) ({ from, ...others } = readDecodeOptions(options));
  const limits = limitsUnder(scope.defaults.settings, others);
  const node = readOnce(spec, scope.names);
  const value = converted(node, input, from ?? (hasEntries(input) ? "text" : "json"), limits);
  if (!passes(node, value, limits)) throw refusal(scope, value, node, others, boundary);
  return value;
}
