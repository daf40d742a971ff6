import { deepEqual, equal, ok, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  check,
  configure,
  createGuards,
  type Failure,
  guard,
  GuardError,
  type Guards,
  type Infer,
  optional,
  type Options,
  SpecError,
} from "argward";
import { hasIssues, refuses, repeat, same, smuggled, thrown } from "../../support.js";

const body = (...given: unknown[]) => given.length;

/** Each place that takes options, as a way to guard `body` with the spec `"int"`. */
const PLACES: Record<string, (options: Options) => typeof body> = {
  guard: (options) => guard(body, { args: ["int"], ...options }),
  createGuards: (options) => createGuards(options).guard(body, ["int"]),
  "an instance's configure"(options) {
    const own = createGuards();
    own.configure(options);
    return own.guard(body, ["int"]);
  },
  configure(options) {
    configure(options);
    return guard(body, ["int"]);
  },
};

const UNSET: Options = {
  error: undefined,
  mode: undefined,
  report: undefined,
  reveal: undefined,
  exact: undefined,
  jit: undefined,
  maxDepth: undefined,
};

for (const [place, guarded] of Object.entries(PLACES)) {
  const option = (name: string, run: () => void) =>
    test(`${name}, given to ${place}`, (context) => {
      context.after(() => configure(UNSET));
      run();
    });

  option("an error class", () => throws(() => guarded({ error: RangeError })("a"), RangeError));

  option("an error factory", () => {
    const failure = thrown(() => guarded({ error: (failure) => ({ failure }) })("a", 2)) as {
      failure: Failure;
    };
    const { kind, target, message, issues, values } = failure.failure;
    deepEqual([kind, target, typeof message, values], ["argument", "body", "string", ["a", 2]]);
    hasIssues(issues, [{ index: 0, path: [], code: "type" }]);
    equal(Object.keys(failure.failure).includes("values"), false);
    refuses(() => guarded({ error: () => {} })("a"));
  });

  option("mode and report", () => {
    const seen: string[] = [];
    equal(guarded({ mode: "report", report: (error) => seen.push(error.kind) })("a"), 1);
    deepEqual(seen, ["argument"]);
    equal(guarded({ mode: "off" }), body);
    refuses(() => check("a", "int"), "value");
    refuses(() => guarded({ mode: "throw" })("a"));
  });

  option("reveal", () => ok(refuses(() => guarded({ reveal: true })("hunter2")).message.includes("hunter2")));

  option("exact", () => {
    equal(guarded({})(1, 2), 2);
    refuses(() => guarded({ exact: true })(1, 2), "arity");
  });

  option("jit", () => {
    const run = guarded({ jit: false });
    repeat(() => equal(run(1), 1));
    refuses(() => run("a"));
  });

  option("a faulty option", () => {
    for (const options of [{ mood: "off" }, { mode: "loud" }, { maxDepth: 0 }])
      throws(() => guarded(smuggled(options)), SpecError);
  });
}

test("error is read at the failure, and undefined restores it", () => {
  const run = guard(body, ["int"]);
  const own = createGuards().guard(body, ["int"]);
  configure({ error: RangeError });
  throws(() => run("a"), RangeError);
  throws(() => own("a"), GuardError);
  configure({ error: undefined });
  throws(() => run("a"), GuardError);
});

export const types = { qty: "int{1,99}", Line: { qty: "qty", parts: "line[]" } } as const;
export const shop = createGuards({ types });
export const {
  args,
  arg,
  returns,
  overloads,
  guarded,
  signatures,
  is,
  explain,
  predicate,
  assertNever,
  define,
} = shop;
export const assert: typeof shop.assert = shop.assert;
export const annotated: Guards<typeof types> = shop;
export type Members = [
  Guards.Args,
  Guards.Arg,
  Guards.Returns,
  Guards.Overloads,
  Guards.Guarded,
  Guards.Guard,
  Guards.Signatures,
  Guards.Is,
  Guards.Assert,
  Guards.Check,
  Guards.Explain,
  Guards.MakePredicate,
  Guards.AssertNever,
  Guards.Define,
  Guards.Configure,
];

test("maxDepth", () => {
  const nested = (levels: number): Infer<"line", typeof types> => ({
    qty: 1,
    parts: levels ? [nested(levels - 1)] : [],
  });
  const value: unknown = nested(1200);
  equal(refuses(() => shop.check(value, "line"), "value").issues[0].code, "depth");
  equal(shop.check(value, "line", { maxDepth: Infinity }).parts[0].qty, 1);
  equal(createGuards({ types, maxDepth: 3 }).is(nested(9), "line"), false);
});

test("an instance has every function, and names of its own", () => {
  const value: unknown = 5;
  assert(value, "qty");
  same<typeof value, number>(true);
  deepEqual(
    [is(0, optional("qty")), predicate("qty")(1), explain(1, "qty"), signatures({ n: "qty" })([1]).index],
    [false, true, [], 0],
  );
  deepEqual([shop.typeOf(null), shop.kindsOf(1).includes("one"), shop.inspect(1)], ["null", true, "1"]);
  refuses(() => assertNever(smuggled(1)), "value");
  // @ts-expect-error the top-level functions do not know the name
  throws(() => check(1, "qty"), SpecError);
  throws(() => define("string", "int"), SpecError);
});
