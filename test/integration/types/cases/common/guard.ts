import { guard, optional, rest, type Uuid } from "argward";
import { same } from "../same.js";

export const inferred = guard((text, count) => text.repeat(count), ["string", "int"]);
same<typeof inferred, (text: string, count: number) => string>(true);

export const plainFormat = guard((id) => id, "uuid");
same<typeof plainFormat, (id: string) => string>(true);

export const defaulted = guard((text: string, times = 2) => text.repeat(times), ["string", "number?"]);
same<typeof defaulted, (text: string, times?: number | undefined) => string>(true);

export const omitted = guard((text, times) => text.repeat(times ?? 1), ["string", "int?"]);
same<typeof omitted, (text: string, times?: number | undefined) => string>(true);

export const variadic = guard((first, ...others) => first + others.length, ["string", rest("int")]);
same<typeof variadic, (first: string, ...others: number[]) => string>(true);

export const shaped = guard(({ id }, at) => id + at.getTime(), {
  args: [{ id: "int" }, Date],
  returns: "int",
});
same<typeof shaped, (order: { id: number }, at: Date) => number>(true);

export const fewerSpecs = guard((text, strict: boolean) => strict && text.trim(), ["string"]);
same<typeof fewerSpecs, (text: string, strict: boolean) => string | false>(true);

export const overloaded = guard((source) => source, { overloads: [["int"], ["string"]], name: "open" });
same<typeof overloaded, (source: string | number) => string | number>(true);

export const single = guard((at) => at?.getTime(), optional(Date));
single();

export const calling = guard((items, visit) => items.map(visit), ["int[]", "function"]);
calling([1], (item: number) => item + 1);

export const generic = guard(<T>(items: T[], index?: number) => items[index ?? 0] as T, ["array", "int?"]);
same<typeof generic, <T>(items: T[], index?: number) => T>(true);

export const branded = guard((id: Uuid) => id, "string");
same<typeof branded, (id: Uuid) => Uuid>(true);

export const typeGuard = guard((value: unknown): value is string => !!value, { args: "any", exact: true });
same<typeof typeGuard, (value: unknown) => value is string>(true);

export const withThis = guard(function (this: Date, days: number) {
  return this.getDate() + days;
}, "int");
same<typeof withThis, (this: Date, days: number) => number>(true);

declare function parse(text: string): number;
declare function parse(bytes: Uint8Array, length: number): string;
export const keptOverloads = guard(parse, { overloads: [["string"], ["uint8array", "int"]] });
same<typeof keptOverloads, typeof parse>(true);

export class Point {
  constructor(readonly x: number) {}
}
export const GuardedPoint = guard(Point, ["number"]);
same<typeof GuardedPoint, typeof Point>(true);

export function inGenericCode<T, F extends (id: string) => unknown>(callback: (item: T) => void, handler: F) {
  const first: (item: T) => void = guard(callback, ["defined"]);
  const second: F = guard(handler, ["string"]);
  return [first, second] as const;
}

// error: "argument 1" ... spec: string; declared: number
guard((text: string, count: number) => text.repeat(count), ["string", "string"]);
// error: "argument 0" ... spec: number; declared: string ... "argument 1" ... spec: string; declared: number
guard((text: string, count: number) => text.repeat(count), ["int", "string"]);
// error: "argument 0" ... spec: Date; declared: string
guard((text: string) => text, Date);
// error: "argument 0 is optional, but its spec is not"
guard((count = 1) => count, ["int"]);
// error: "return value" ... spec: number; declared: string
guard((text) => text.trim(), { args: ["string"], returns: "int" });
// error: "overload 1, argument 0" ... spec: boolean
guard((source: string | number) => source, { overloads: [["int"], ["bool"]] });
// error: "argument 0" ... spec: string; declared: number
guard(Point, ["string"]);
// error: 'id' does not exist
guard((order: { id: number }) => order, { id: "int" });
// error: '"loud"' is not assignable
guard((id: number) => id, { args: ["int"], mode: "loud" });
// error: 'number' is not assignable to parameter of type 'string'
inferred(1, 1);

export const withFactory = guard((id) => id, {
  args: ["int"],
  error: (failure) => new RangeError(failure.message),
});
same<typeof withFactory, (id: number) => number>(true);

export const onlyResult = guard(async (id: number) => id, { returns: "promise<int>" });
same<typeof onlyResult, (id: number) => Promise<number>>(true);
