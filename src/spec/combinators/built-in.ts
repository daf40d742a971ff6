import type { Accepted, Sure } from "../../static/api/accepted";
import type { Checked } from "../../static/api/checked";
import type { NamesOf } from "../../static/parse/read";
import type { Combinator, Given, Spec } from "../../static/parse/spec";
import { createNames, type Names, setDefined } from "../names/lookup";
import type { ReadPart } from "../read/composed";
import { readOptions, TEXT } from "../read/options";
import { readValue, single } from "../read/read";
import { checkedName, TYPES } from "../scope/define";
import { exportTree } from "../tree/exchange";
import type { Node } from "../tree/node";
import { combinator, type Untyped } from "./combinator";

interface BuiltInOptions {
  /** What errors call it, in words that follow "must be". */
  expected?: string | undefined;
  /** More names for `spec` to use. Their own specs are read with the names of the program. */
  types?: Readonly<Record<string, Spec>> | undefined;
}

type NoNames = NonNullable<unknown>;

const ONLY_BUILT_IN = /* @__PURE__ */ createNames();

function namesWith(types: [name: string, spec: unknown][], read: ReadPart): Names {
  const names = createNames();
  const trees = types.map(([name, spec]) => [name, exportTree(single(read(spec, name)))] as const);
  setDefined(names, new Map(trees.map(([name, tree]) => [name, () => tree])));
  return names;
}

/**
 * `spec`, in which each name has its built-in meaning, whatever the program gives to `define`.
 * Generated modules use it.
 */
export function builtIn<const S extends Given, AtCall = true>(
  spec: Checked<S, NamesOf<NoNames>, AtCall>,
): Combinator<
  "predicate",
  [
    Accepted<S, NoNames, AtCall, "plain">,
    Accepted<S, NoNames, AtCall>,
    (sure: Sure<S, NoNames, AtCall>) => void,
  ]
>;
/**
 * The same with options. `T` is the type that it stands for, which the compiler takes on trust.
 *
 * @example
 * builtIn<Date>("{ getTime: function }", { expected: "a Date" })
 */
export function builtIn<T = unknown>(spec: Spec, options: BuiltInOptions): Combinator<"typed", T>;
export function builtIn(spec: unknown, options: unknown = {}): Untyped {
  const { expected, types = {} } = readOptions<BuiltInOptions>(options, { types: TYPES, expected: TEXT });
  const added = Object.entries(types).map(([name, part]): [string, unknown] => [checkedName(name), part]);
  const build = (names: Names): Node => {
    const node = readValue(spec, names);
    return expected ? { ...node, expected } : node;
  };
  let fixed: Node | undefined;
  return combinator((read) =>
    added.length ? build(namesWith(added, read)) : (fixed ??= build(ONLY_BUILT_IN)),
  );
}
