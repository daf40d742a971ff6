import { guard, predicate } from "./argward.js";

// workerd refuses to generate code in a request. A getter's stack tells whether generated code has read it.

const spec = [{ sku: "string", qty: "int" }];
const atLoad = { guard: guard(() => true, [spec]), predicate: predicate(spec) };

function readerOf(check) {
  let stack;
  const row = {
    sku: "a",
    get qty() {
      stack = new Error().stack;
      return 1;
    },
  };
  for (let call = 0; call < 50; call++) if (!check([row])) return "a wrong verdict";
  return stack.split("\n")[2].includes("eval at") ? "generated code" : "closures";
}

function result(name, check, expected) {
  const reader = readerOf(check);
  return { name: `${name} runs on ${expected}`, error: reader === expected ? undefined : `Got ${reader}.` };
}

export default {
  test() {
    const results = [
      result(
        "a guard made in a request",
        guard(() => true, [spec]),
        "closures",
      ),
      ...Object.entries(atLoad).map(([name, check]) =>
        result(`a ${name} made at load`, check, "generated code"),
      ),
    ];
    console.log(JSON.stringify(results));
  },
};
