import { createGuards, define, type Guards, type Infer, is, optional } from "argward";
import { same } from "../same.js";

interface Money {
  cents: number;
}

declare module "argward" {
  interface Types {
    Money: Money;
    Slug: { parts: string[] };
    comment: { text: string; replies: Types["comment"][] };
  }
}

define("Money", { cents: "int" }, "an amount of money");
define("comment", { text: "string", replies: "comment[]" });
define("chain", { next: "chain?" });
// error: Unknown type 'strng'
define("label", "strng");
same<Infer<"money[]">, Money[]>(true);
same<Infer<{ price: "MONEY"; tip: "money?" }>, { price: Money; tip?: Money | undefined }>(true);

export const types = {
  sku: "upper{8}",
  Line: { sku: "sku", parts: "line[]", gift: optional("order") },
  order: "{ lines: line[], parent?: order }",
  value: "string | value[] | Record<string, value>",
  pair: "[int, pair?]",
  email: { address: "string" },
} as const;

export const guards = createGuards({ types, error: (failure) => new RangeError(failure.message) });
export const { args, arg, returns, overloads, guarded, guard, signatures, check, predicate, explain } =
  guards;
export const assert: typeof guards.assert = guards.assert;
export const annotated: Guards<typeof types> = guards;
export const bare = createGuards();
export const inline = createGuards({ types: { id: "int", ids: "id[]" }, mode: "report" });

same<Infer<"sku[]", typeof types>, string[]>(true);
same<Infer<"email", typeof types>, { address: string }>(true);

// The top-level `define` shadows a built-in name for the top-level functions alone.
define("slug", { parts: "string[]" });
same<Infer<"slug">, { parts: string[] }>(true);
same<Infer<"slug", typeof types>, string>(true);
export const shouted = bare.check(JSON.parse('"a-b"') as unknown, "slug").toUpperCase();

export function use(value: unknown) {
  if (guards.is(value, optional("sku"))) same<typeof value, string | undefined>(true);
  if (inline.is(value, "ids")) same<typeof value, number[]>(true);
  const nested: Infer<"value", typeof types> = { a: ["b", { c: "d" }] };
  const pair: Infer<"pair", typeof types> = [1, [2, [3]]];
  assert(value, "order");
  const sku = value.parent!.lines[0]!.parts[0]!.gift!.lines[0]!.sku;
  same<typeof sku, string>(true);
  return [nested, pair, sku].length;
}

export class Shop {
  @args("sku", "line")
  add(_sku: string, _line: { sku: string }) {}

  // error: "argument 0" ... spec: string; declared: number
  @args("sku")
  remove(_sku: number) {}
}

// error: Unknown type 'sku'
is(1, "sku");
// error: Unknown type 'sku'
bare.is(1, optional("sku"));
// error: Unknown type 'idd'
createGuards({ types: { id: "int", ids: "idd[]" } });
// error: 'infer' does not exist
createGuards({ infer: true });
