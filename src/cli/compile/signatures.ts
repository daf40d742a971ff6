import {
  acceptsAll,
  ANY,
  awaitedBy,
  type Contract,
  ignoresRest,
  signatureOf,
  tooManyArguments,
} from "../../core";
import { PROMISE } from "../../spec/tree/categories";
import { AWAITS, type Node, type Tuple } from "../../spec/tree/node";
import { quoted } from "../print/layout";
import { Body, type Module } from "./body";
import { restChecks } from "./lists";
import { STRUCTURES } from "./structures";
import { tidy } from "./tidy";
import { PURE } from "./unit";

/** The parameter for the arguments from `count` on, and its checks. */
function furtherArguments(
  body: Body,
  { items, rest }: Tuple,
  all: string,
): [name: string, checks: string] | undefined {
  const { unit, demands } = body.module;
  const count = items.length;
  if (rest && ignoresRest(rest)) return;
  const name = body.detached("rest", all);
  if (rest) return [name, restChecks(body, rest, name, all, count)];
  const { expected, rule } = tooManyArguments(count, 0);
  return [
    name,
    `if(${name}.length)return ${unit.helper("unexpected")}(${demands.worded(expected, rule)},${name}[0],${count});`,
  ];
}

function signatureCode(module: Module, tuple: Tuple, stem: string, name: string, margin: string): string {
  const { unit } = module;
  const { items, rest } = tuple;
  const body = new Body(module, STRUCTURES, "check");
  const all = body.variable("args", "args", { path: [], stem });
  const names = items.map((item, at) =>
    acceptsAll(item)
      ? `_${at}`
      : body.variable(item.label, "value", body.placeIn(all, `${at}`, undefined, item.label || `${at}`)),
  );
  const checks = items.map((item, at) => (acceptsAll(item) ? "" : body.check(item, names[at]!))).join("");
  const further = furtherArguments(body, tuple, all);
  while (!further && names.at(-1)?.startsWith("_")) names.pop();
  const lines = tidy(body.finish(checks + (further?.[1] ?? "")), (mark) => unit.textAt(mark), `${margin}  `);
  const parameters = [...names, ...(further ? [`...${further[0]}`] : [])].join(", ");
  const check = module.annotations.expression(parameters, lines, margin);
  const named = name ? quoted(name) : "undefined";
  const more = further && rest?.label ? `, ${named}, ${quoted(rest.label)}` : name && `, ${named}`;
  const labels = `[${items.map(({ label }) => quoted(label)).join(", ")}]`;
  return `${PURE}${unit.helper("signature")}(${labels}, ${check}${more})`;
}

/** The expression for the compiled spec of one function. */
export function contractCode(
  module: Module,
  contract: Contract,
  stem: string,
  isConstructor = false,
): string {
  const { unit, functions } = module;
  const { overloads, returns, ownOptions } = contract;
  const { name = "" } = ownOptions as { name?: string };
  const each = (overloads ?? []).map((tuple) => `  ${signatureCode(module, tuple, stem, name, "  ")},\n`);
  let code = overloads
    ? `${PURE}${unit.helper("overloads")}(\n${each.join("")})`
    : signatureCode(
        module,
        signatureOf(contract, () => {}, false),
        stem,
        name,
        "",
      );
  if (returns && !acceptsAll(returns)) {
    const checkOf = (node: Node, word: string): string => functions.nameOf(node, `${stem}_${word}`);
    const awaited = returns.flags & AWAITS ? awaitedBy(returns) : ANY;
    const later = acceptsAll(awaited) ? "undefined" : checkOf(awaited, "resolved");
    const more =
      returns.categories === PROMISE ? `, ${later}, true` : later === "undefined" ? "" : `, ${later}`;
    code = `${PURE}${unit.helper("returning")}(${code}, ${checkOf(returns, "result")}${more})`;
  }
  return isConstructor ? `${PURE}${unit.helper("constructing")}(${code})` : code;
}
