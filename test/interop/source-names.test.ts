import { runInThisContext } from "node:vm";
import { transformSync as swc } from "@swc/core";
import { transformSync as esbuild } from "esbuild";
import typescript from "typescript";
import { expect, test, vi } from "vitest";
import { args, guard } from "argward";
import { thrown } from "../support/thrown";

// As text, so that no compiler rewrites them.
const made = (source) => runInThisContext(`(${source})`);

/** What the message calls each of `count` arguments. */
function subjects(body, count) {
  let message;
  const options = { args: Array(count).fill("int"), error: (failure) => (message = failure.message) };
  const guarded = guard(body, options);
  try {
    (/^class/.test(body) ? new guarded() : guarded()).catch(() => {});
  } catch {
    // The factory has the message.
  }
  return [...message.matchAll(/(\S+) is missing/g)]
    .map((match) => match[1].replace(/^arguments\[(\d)\]$/, "$1"))
    .join(" ");
}

test.each([
  ["function place(customer, item) {}", "customer item 2"],
  ["async (id, /* first, */ limit = f(1, 2)) => {}", "id limit"],
  ["id => id", "id"],
  ["(a, { qty }, [first], _unused) => {}", "0 1 2 _unused"],
  ["(first, ...others) => {}", "first 1 2"],
  ["(line1, line2, item2, x1, x2) => {}", "line1 line2 2 3 4"],
  ["function(e,tn,$e){}", "0 1 2"],
  ["tn=>tn", "0"],
  ["(_ref, _ref2, _a, _x2, param, param1) => {}", "0 1 2 3 4 5"],
  ["function place(customer, item) {}.bind(null, 1)", "0"],
  ["new Proxy(function (customer) {}, {})", "0"],
  ["parseInt", "0 1"],
  ["class { add(wrong) {} constructor(amount, currency) {} }", "amount currency"],
  ["class { static zero = 0; constructor(amount) {} }", "amount"],
  ["class extends class { constructor(amount) {} } {}", "0"],
])("%s", (source, expected) => {
  expect(subjects(made(source), expected.split(" ").length)).toBe(expected);
});

const COMPILERS = {
  "tsc to ES5": (code) => typescript.transpile(code, { target: "es5" }),
  "tsc to ES2016": (code) => typescript.transpile(code, { target: "es2016" }),
  "swc to ES5": (code) =>
    swc(code, { swcrc: false, jsc: { target: "es5", parser: { syntax: "typescript" } } }).code,
  "esbuild to ES2016": (code) => esbuild(code, { loader: "ts", target: "es2016" }).code,
  "esbuild, minified": (code) => esbuild(code, { loader: "ts", minify: true }).code,
};

test.each(Object.keys(COMPILERS))("%s leaves the right name or none", (compiler) => {
  const list = "(this: void, customer: string, { qty }: Item, item: Item, limit = 2, ...more: string[])";
  const code = `var item = 1; var all = [function ${list} { return [customer, qty, item, limit, more] },
    async function ${list} { return [customer, qty, item, limit, more] }];`;
  for (const body of made(`() => { ${COMPILERS[compiler](code)}; return all }`)()) {
    expect(subjects(body, 5)).toMatch(/^(customer|0) 1 (item|2) (limit|3) 4$/);
  }
});

test("a name starts the path, and is no label", () => {
  const place = guard(made("function place(customer, item) {}"), ["who: string", { qty: "int" }]);
  const { message, issues } = thrown(() => place(null, {}));
  expect(message).toBe(
    "place(): who must be a string (received null)\n  item.qty is missing (expected an integer)",
  );
  expect(issues.map((issue) => issue.label)).toEqual(["who", undefined]);
});

test("a rest parameter names a rest spec at its own position, and no other", () => {
  const messageOf = (source) => thrown(() => guard(made(source), ["any", "...int[]"])(0, 1, null)).message;
  expect(messageOf("(first, ...terms) => {}")).toContain(": terms[1] must");
  for (const source of ["(...terms) => {}", "(first, second, third) => {}"])
    expect(messageOf(source)).toContain(": arguments[2] must");
});

test("an overload does not borrow the names of its implementation", () => {
  const open = guard(made("(options, done) => {}"), { overloads: [["function"], ["plain", "function"]] });
  expect(thrown(() => open(1)).message).toContain("(function): arguments[0] must be a function");
});

test("a guard around a guard, and each instance's own function, have the right names", () => {
  expect(subjects(guard(made("(amount) => {}"), ["any", "any?", "int?"]), 1)).toBe("amount");
  class Till {
    @args("int") run = Till.next;
    static next;
  }
  const messages = ["(cents) => {}", "(euros) => {}"].map((source) => {
    Till.next = made(source);
    return thrown(() => new Till().run()).message;
  });
  expect(messages).toEqual(
    ["cents", "euros"].map((name) => `Till.run(): ${name} is missing (expected an integer)`),
  );
});

test("the source is read after the first failure, and only then", () => {
  const body = made("(amount) => amount");
  const toString = vi.spyOn(Function.prototype, "toString");
  const reads = () => toString.mock.contexts.filter((context) => context === body).length;
  const pay = guard(body, ["int"]);
  for (let call = 0; call < 40; call++) pay(1);
  const counts = [reads(), ...[1, 2].map(() => (thrown(pay), reads()))];
  toString.mockRestore();
  expect(counts).toEqual([0, 1, 1]);
});
