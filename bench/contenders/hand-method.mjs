import { guards as functions } from "./hand.mjs";

export { distinct } from "./hand.mjs";

function integer(result) {
  if (!Number.isInteger(result)) throw new TypeError("bad result");
  return result;
}

function asMethod(workload) {
  return (body) => {
    const checked = functions[workload](body);
    return new (class {
      run(a, b) {
        return integer(checked(a, b));
      }
    })();
  };
}

export const guards = { scalars: asMethod("scalars"), nested: asMethod("nested"), rows: asMethod("rows") };
