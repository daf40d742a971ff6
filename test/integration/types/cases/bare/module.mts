import * as argward from "argward";
import * as predicates from "argward/is";
import { same } from "../same.js";
import { id, spec } from "./script.cjs";

declare module "argward" {
  interface Types {
    fromImport: 1;
  }
}

same<argward.Infer<"fromImport">, 1>(true);
same<argward.Infer<"url">, object>(true);
same<argward.Infer<"buffer">, Uint8Array>(true);

// What the CommonJS build makes fits the ESM build.
export const sameBrand: predicates.Uuid = id;
same<argward.Infer<typeof spec>, number | undefined>(true);

// Each of these needs a type that a declaration file can name.
export const { args, arg, returns, overloads, guarded, guard, signatures, param, is, assert, check } =
  argward;
export const { explain, predicate, assertNever, define, configure, createGuards } = argward;
export const { optional, anyOf, oneOf, enumOf, exact, where, lazy, rest } = argward;
export const guards = argward.createGuards({ types: { id: argward.optional("int") } });
export const shape = argward.exact({ a: argward.like({ b: 1 }), c: argward.lazy(() => Date) });
export const others = { [argward.OTHERS]: "int" } as const;
export const isOrder = argward.predicate({ id: "uuid", data: "json", done: "function", bytes: "typedarray" });
export const decorators = [argward.args("int"), argward.arg(1, "int"), argward.returns("int")] as const;
export const integers = [1, "a"].filter(predicates.isInteger);
export const checked = [1, "a"].filter(argward.predicate("int"));
