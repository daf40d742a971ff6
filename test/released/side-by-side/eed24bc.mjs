import { equal, rejects } from "node:assert/strict";
import { test } from "node:test";
import { bothWays, CALLS, copies, judges, load } from "./support.mjs";

const { release } = copies;

/** Specs with a value that the release accepts and today's package refuses, and with one that both accept. */
const CHANGED = [
  ["Record<string, string>", new Map([["a", {}]]), { a: "b" }],
  ["{ retries: int? }", Promise.resolve(), { retries: 1 }],
];

for (const [text, disputed, good] of CHANGED) {
  const keepsMeaning = (copy, spec) =>
    copy === release ? judges(copy, spec, [good, disputed], [1]) : judges(copy, spec, [good], [disputed, 1]);

  bothWays(`each has its own meaning of ${text}`, (one, other, unique) => {
    // A string that no copy has read yet.
    const spec = `${unique}: ${text}`;
    for (const copy of [one, other, one]) keepsMeaning(copy, spec);
  });
}

bothWays("each has its own meaning of one shape", (one, other) => {
  const shape = { retries: "int?" };
  for (const copy of [one, other, one]) equal(copy.is(Promise.resolve(), shape), copy === release);
});

test("a union of promises means the same in every build", async () => {
  const builds = ["today ESM", "today CommonJS"];
  // The order of the two builds follows that of the command line, so that both orders are run.
  if (process.argv.includes("today CommonJS")) builds.reverse();
  for (const build of builds) {
    const { guard } = await load(build);
    const either = guard((value) => Promise.resolve(value), { returns: "Promise<int> | promise" });
    const strict = guard((value) => Promise.resolve(value), { returns: "Promise<int>" });
    for (let call = 0; call < CALLS; call++) {
      equal(await either("x"), "x");
      await rejects(strict("x"), { kind: "return" });
    }
  }
});

test("the release runs today's specs with today's verdicts", () => {
  const { exact, multipleOf, partial, predicate } = copies.today;
  judges(release, predicate("codepoints{1}"), ["😀"], ["ab"]);
  judges(release, predicate("Numeral<int{1,50}>"), ["50"], ["51", 50]);
  judges(release, multipleOf(0.1), [0.3], [0.35]);
  const patch = partial(exact(release.predicate({ a: { b: "int" } }), { deep: true }));
  judges(release, patch, [{}, { a: { b: 1 } }], [{ a: { b: 1, c: 1 } }]);
});
