import { args, createGuards, guard, type GuardDecorator, type Guards, overloads, returns } from "argward";

// To relate two of these types, the compiler compares what strict mode adds to them.

const shop = createGuards({ types: { sku: "upper{8}" } });
export const asGlobal: [Guards.Args, Guards.Guard, Guards.GuardAll] = [shop.args, shop.guard, shop.guardAll];
export const onMethod: MethodDecorator[] = [args("int"), returns("int"), overloads(["int"])];
export const guards = [guard, shop.guard];

declare function specsOf<Specs>(decorator: GuardDecorator<"args", Specs>): Specs;
export const specs: readonly ["int"] = specsOf(args("int"));
