// Other uses of the library code behind a workload. Each takes a key, and is then called with objects that have it.
import { assert, guard, is, param, predicate, signatures } from "../../dist/index.js";
import { consume } from "./forms.mjs";

async function drain(items) {
  for await (const item of items) consume(item);
}

function checkingValues(key, other) {
  const text = `string{1,${20 + other}}`;
  const hoisted = { [key]: "int" };
  return (given) => {
    assert(key, text, { name: key });
    assert(given, hoisted);
    return is(given, { [key]: "number", note: "string?" }) && is(key, text);
  };
}

function constructing(key, statics) {
  class Other {
    constructor(given) {
      this[key] = given;
    }
  }
  const Guarded = guard(Object.assign(Other, statics), [{ [key]: "int" }]);
  return (given) => new Guarded(given);
}

export const siblings = {
  inline: checkingValues,
  assert: checkingValues,
  point: (key) => constructing(key, {}),
  statics: (key) => constructing(key, { [key]: 0 }),
  signatures(key) {
    const read = signatures(
      { [`${key}Flag`]: "boolean" },
      { text: "string", limit: param("int", { default: 1 }), [key]: { [key]: "int" } },
    );
    return (given) => read(given[key] % 2 ? [true] : [key, given]);
  },
  map(key) {
    const guarded = guard((map) => map.size, [`Map<int, { ${key}: int }>`]);
    return (given) => guarded(new Map([[1, given]]));
  },
  promise: (key) => guard(async (given) => given, { returns: `Promise<{ ${key}: int }>` }),
  requires: (key) => guard((given) => given, { requires: [(given) => key in given, "has its key"] }),
  ensures: (key) => guard((given) => given, { ensures: [(result) => key in result, "has its key"] }),
  yields(key) {
    function* once(given) {
      yield given;
    }
    const guarded = guard(once, { yields: { [key]: "int" } });
    return (given) => [...guarded(given)];
  },
  "async-yields"(key) {
    async function* once(given) {
      yield given;
    }
    const guarded = guard(once, { yields: { [key]: "int" } });
    return (given) => drain(guarded(given));
  },
};

export const predicateSibling = (key) => predicate({ [key]: "int" });
