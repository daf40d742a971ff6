import { args, createGuards, guard, guardAll, guarded, predicate } from "argward";

export const line = { sku: "string+" } as const;
export const isLine = predicate(line);
export const takesLine = args(line);
export const table = guarded({ specs: { add: [line] } });
export const add = guard((item: { sku: string }) => item, [line]);
export const functions = guardAll({ add }, { add: [line] });
export const guards = createGuards({ types: { line } });
export const { guard: guardLine } = guards;
