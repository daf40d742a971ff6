import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, GuardError, is, predicate } from "argward";
import { cases, SECRET } from "../values/decode/models";
import { settings } from "./settings";

const frozen = (json) => JSON.parse(JSON.stringify(json), (_key, part) => Object.freeze(part));

test("the JSON form of a value decodes to an equal value, where a union's branches have different forms", () => {
  const holds = ({ model, value, json }) => deepStrictEqual(decode(frozen(json), model.spec), value);
  fc.assert(fc.property(cases(false), holds), settings);
});

test("what fits stays, what is returned fits, no input is written to, and no error holds it", () => {
  const outcomes = { returned: 0, refused: 0 };
  function holds({ model, value, json, mistaken }) {
    const spec = predicate(model.spec);
    expect(spec(decode(frozen(json), spec))).toBe(true);
    for (const from of ["json", "text"]) {
      expect(decode(value, spec, { from })).toBe(value);
      try {
        // A write to a frozen input would be a TypeError.
        expect(spec(decode(frozen(mistaken), spec, { from }))).toBe(true);
        outcomes.returned++;
      } catch (error) {
        if (!(error instanceof GuardError)) throw error;
        expect(is(mistaken, spec)).toBe(false);
        expect(JSON.stringify([error, error.stack])).not.toContain(SECRET);
        outcomes.refused++;
      }
    }
  }
  fc.assert(fc.property(cases(true), holds), settings);
  expect(Math.min(outcomes.returned, outcomes.refused)).toBeGreaterThan(settings.numRuns / 3);
});

test("a date is taken just if it is an isodate or an isodatetime, and is the one that the platform reads", () => {
  const digits = (max, length = 2) => fc.nat(max).map((number) => String(number).padStart(length, "0"));
  const joined = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((all) => all.join(""));
  const maybe = (part) => fc.oneof(fc.constant(""), part);
  const zone = fc.oneof(fc.constant("Z"), joined(fc.constantFrom("+", "-"), digits(24), ":", digits(60)));
  const seconds = joined(":", digits(60), maybe(joined(".", fc.stringMatching(/^[0-9]{1,6}$/))));
  const year = fc.oneof(digits(9999, 4), joined(digits(99), "00"));
  const day = fc.oneof(joined(digits(13), "-", digits(32)), fc.constantFrom("02-29", "12-31", "03-01"));
  const texts = joined(year, "-", day, maybe(joined("T", digits(24), ":", digits(60), maybe(seconds), zone)));
  function holds(text) {
    if (is(text, "isodate | isodatetime")) expect(+decode(text, Date)).toBe(Date.parse(text));
    else expect(() => decode(text, Date)).toThrow(GuardError);
  }
  fc.assert(fc.property(texts, holds), { ...settings, numRuns: 3 * settings.numRuns });
});
