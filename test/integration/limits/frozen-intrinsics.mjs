// Prints outcomes that depend on the built-in prototypes, for a comparison between two processes.
import { assert, guard, inspect, is, kindsOf, like, typeOf } from "../../../dist/index.js";

function thrownBy(error) {
  try {
    assert(1, "string", { error });
  } catch (thrown) {
    return String(thrown);
  }
}

const values = [new TypeError("a"), {}, [], new Map(), new Date(0), Promise.resolve(), Map, Error];
values.push(async () => {}, (function* () {})(), (async function* () {})(), [].values());

const load = guard(async (id) => id, { args: ["int"], returns: "Promise<int>", name: "load" });

console.log(
  JSON.stringify({
    values: values.map((value) => [typeOf(value), inspect(value), kindsOf(value), is(value, like(value))]),
    typeError: is(new TypeError(), TypeError),
    inherited: is({}, { toString: "function" }),
    thrown: [RangeError, Error].map(thrownBy),
    async: [await load(1), await load("1").catch((error) => error.name)],
  }),
);
