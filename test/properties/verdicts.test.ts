import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOf, createGuards, explain, guard, GuardError, is, lazy, predicate } from "argward";
import { walk } from "../../src/engine/explain/walker";
import { createNames } from "../../src/spec/names/lookup";
import { readValue } from "../../src/spec/read/read";
import { model, textOf, withModel } from "./models";
import { settings } from "./settings";

const closures = createGuards({ jit: false });

function accepts(guarded, value) {
  try {
    guarded(value);
    return true;
  } catch (error) {
    if (error instanceof GuardError) return false;
    throw error;
  }
}

/** The verdict of every entry point and every engine. */
const verdicts = (spec, value) => ({
  is: is(value, spec),
  closures: closures.is(value, spec),
  predicate: predicate(spec)(value),
  argument: accepts(
    guard(() => {}, [spec]),
    value,
  ),
  result: accepts(
    guard((given) => given, { returns: spec }),
    value,
  ),
  explain: !explain(value, spec).length,
  walker: !walk(readValue(spec, createNames()), value, { jit: true, maxDepth: 1000 }).length,
});

function expectVerdict(spec, value, verdict) {
  const found = verdicts(spec, value);
  expect(found).toEqual(Object.fromEntries(Object.keys(found).map((name) => [name, verdict])));
}

const formsOf = (drawn) => Object.entries({ spec: drawn.spec, text: textOf(drawn) });

const anything = fc.anything({
  maxDepth: 2,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
});
const nearMisses = (drawn) =>
  fc.oneof(
    drawn.good,
    drawn.bad?.map(({ value }) => value) ?? anything,
    model.chain(({ good }) => good),
    anything,
  );

test("all engines agree with a reference check, on a string and on its combinator form", () => {
  fc.assert(
    fc.property(withModel(nearMisses), ([drawn, value]) => {
      for (const [form, spec] of formsOf(drawn)) expectVerdict(spec, value, drawn.fits(value, form));
    }),
    settings,
  );
});

test("all engines agree with the reference check on a promise, a map and a set", () => {
  const containers = fc.constantFrom(Promise.resolve(), new Map([["a", {}]]), new Set([{}]));
  fc.assert(
    fc.property(
      withModel(() => containers),
      ([drawn, value]) => {
        // In an array, since a whole return spec has a rule of its own for promises.
        for (const [form, spec] of formsOf(drawn)) expectVerdict([spec], [value], drawn.fits(value, form));
      },
    ),
    settings,
  );
});

test("a value built from a spec passes", () => {
  fc.assert(
    fc.property(
      withModel(({ good }) => good),
      ([drawn, value]) => expectVerdict(drawn.spec, value, true),
    ),
    settings,
  );
});

test("a single planted fault is refused with its path", () => {
  fc.assert(
    fc.property(
      withModel(
        ({ bad }) => bad,
        model.filter(({ bad }) => bad),
      ),
      ([drawn, { value, path }]) => {
        for (const spec of [drawn.spec, textOf(drawn)]) {
          expectVerdict(spec, value, false);
          expect(explain(value, spec).map((issue) => issue.path)).toEqual([path]);
        }
      },
    ),
    settings,
  );
});

test("no check changes its input", () => {
  const snapshot = (value) => inspect(value, { depth: null, showHidden: true });
  fc.assert(
    fc.property(withModel(nearMisses), ([drawn, value]) => {
      const before = snapshot(value);
      verdicts(drawn.spec, value);
      expect(snapshot(value)).toBe(before);
    }),
    settings,
  );
});

test("a graph with cycles and sharing gets the verdict of the greatest fixed point", () => {
  // A node is red if all its links are red, or blue if its first link is blue and its second is red.
  const red = lazy(() => ({ red: "true", links: [red] }));
  const blue = lazy(() => anyOf({ blue: "true", first: blue, second: red }, red));
  const link = fc.nat(5);
  const graphs = fc.array(fc.tuple(fc.nat(4), fc.boolean(), link, link), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(graphs, (rows) => {
      const nodes = rows.map(([odds, isBlue]) => ({ red: odds > 0, blue: isBlue }));
      for (const [at, [, , first, second]] of rows.entries()) {
        Object.assign(nodes[at], {
          first: nodes[first],
          second: nodes[second],
          links: [nodes[first], nodes[second]],
        });
      }
      let reds = nodes;
      let blues = nodes;
      for (let round = 0; round < 12; round++) {
        reds = reds.filter((node) => node.red && node.links.every((other) => reds.includes(other)));
        blues = blues.filter(
          (node) =>
            reds.includes(node) || (node.blue && blues.includes(node.first) && reds.includes(node.second)),
        );
      }
      expectVerdict(blue, nodes[0], blues.includes(nodes[0]));
    }),
    settings,
  );
});
