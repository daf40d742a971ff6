// The baseline of `is` and `assert`: the same specs, read once.
import { predicate } from "../../dist/index.js";
import { refuse } from "./forms.mjs";
import { predicateSibling } from "./siblings.mjs";

export { distinct } from "./argward.mjs";

const isUser = predicate({ id: "int", name: "string" });
const isInt = predicate("int");

export const guards = {
  inline: (body) => (user) => (isUser(user) ? body(user) : refuse()),
  assert: (body) => (n) => (isInt(n) ? body(n) : refuse()),
};

export const siblings = { inline: predicateSibling, assert: predicateSibling };
