// A parameter with a default keeps its type under specs that are typed as a generated module types them.
import { guard, guardAll, type GuardOptions, type Spec, type Table } from "argward";
import { same } from "../same.js";

const list: readonly Spec[] & { hasDefaults?: true } = ["a: anynumber", "b?: anynumber"];
const options: GuardOptions<readonly Spec[] & { hasDefaults?: true }> = { args: list, returns: "any" };
const table: Table = { add: list, other: options };
declare const byHand: readonly Spec[];

export const add = guard(function add(a: number, b = 1) {
  return a + b;
}, list);
same<typeof add, (a: number, b?: number) => number>(true);

export const first = guard((limit = 10, order = "asc") => order.repeat(limit), list);
same<typeof first, (limit?: number, order?: string) => string>(true);

export const destructured = guard(async (id: string, { deep = false } = {}) => deep && id, options);
same<typeof destructured, (id: string, options?: { deep?: boolean | undefined }) => Promise<string | false>>(
  true,
);

export const beforeRest = guard((at = new Date(), ...days: number[]) => at.getDate() + days.length, list);
same<typeof beforeRest, (at?: Date, ...days: number[]) => number>(true);

export const inArgs = guard((a: number, b = 1) => a + b, { args: list, returns: "number" });
same<typeof inArgs, (a: number, b?: number) => number>(true);

export const withThis = guard(function (this: Date, days = 1) {
  return this.getDate() + days;
}, list);
same<typeof withThis, (this: Date, days?: number) => number>(true);

export class Cart {
  add = guard((sku: string, count = 1) => sku.repeat(count), list);
}
same<Cart["add"], (sku: string, count?: number) => string>(true);

export const object = guardAll({ add: (a: number, b = 1) => a + b }, table);
same<typeof object.add, (a: number, b?: number) => number>(true);

// Without the mark, every parameter gets a type from the list.
export const optionals = guard((a, b?, ...rest) => [a, b, rest], byHand);
same<typeof optionals, (a: unknown, b?: unknown, ...rest: unknown[]) => unknown[]>(true);

export const unannotated = guard((a, b, c = 1) => [a, b, c + 1], list);
same<typeof unannotated, (a: unknown, b: unknown, c?: number) => unknown[]>(true);

// A spec that is known decides, since it says what a caller may pass.
export const anything = guard((value = 1) => value, ["any?"]);
same<ReturnType<typeof anything>, unknown>(true);

export const partlyKnown = guard((text, other) => text.length + Number(other), ["string", list[0]!]);
same<Parameters<typeof partlyKnown>[0], string>(true);

export const gathered = guard((...values) => values, { returns: "array" });
same<typeof gathered, (...values: unknown[]) => unknown[]>(true);

export function inGenericCode<const List extends readonly Spec[], F extends () => void>(
  specs: List,
  action: F,
) {
  const kept: F = guard(action, list);
  return [kept, guard((a: number) => a, specs)] as const;
}

// error: 'string' is not assignable to parameter of type 'number'
add(1, "x");
