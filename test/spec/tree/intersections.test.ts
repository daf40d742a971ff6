import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { allOf, anyOf, createGuards, exact, is, named, nullable, optional, predicate } from "argward";
import { specError, testCases } from "../../support/spec-cases";

describe("shapes that exclude each other", () => {
  const id = exact({ id: "int" });
  const tag = exact({ tag: "string" });

  test.each([
    [allOf(id, tag)],
    [allOf(id, exact({ id: "int", tag: "string" }))],
    [allOf(allOf("plain", id), named("tag", tag))],
    [{ item: allOf(id, tag) }],
    [allOf(id, { tag: "string" })],
    [allOf({ tag: { text: "string" } }, id)],
    [allOf(id, "Record<'tag', string>")],
    ["{ id: int, [key: string]: never } & { tag: string | null }"],
  ])("are a SpecError that names the key (case %#)", (spec) => {
    expect(specError(() => predicate(spec))).toContain(
      'One shape requires "tag", and an exact one refuses it',
    );
  });

  test("are found through names and &", () => {
    const guards = createGuards({ types: { withId: id, withTag: tag } });
    expect(specError(() => guards.predicate("withId & withTag"))).toContain('requires "tag"');
  });

  class Item {
    id = 1;
    get tag() {
      return "a";
    }
    save() {}
  }

  testCases([
    [allOf(id, exact({ id: "even", tag: "string?" })), [{ id: 2 }], [{ id: 2, tag: "a" }, "unexpected tag"]],
    [exact({ id: "int", tag: "string" }), [new Item()], [{ id: 1 }, "missing tag"]],
    [allOf(id, { tag: "string?", save: "function" }), [new Item()], [{ id: 1 }, "missing save"]],
    [allOf("{ id: int, [key: string]: string }", { tag: "string" }), [{ id: 1, tag: "" }]],
    [allOf(id, exact({ id: "int", save: "function" })), [new Item()]],
    [allOf(id, anyOf(tag, id)), [{ id: 1 }]],
  ]);
});

describe.each([
  ["zod", z.preprocess((text) => text.trim(), z.string())],
  ["valibot", v.custom((text) => !!text.trim())],
])("a schema of %s that throws on anything but a string", (_, trimmed) => {
  testCases([
    [optional(trimmed), [undefined, "a"]],
    [nullable(trimmed), [null, "a"]],
    [anyOf(trimmed, "nullish"), [null, undefined]],
    [{ note: optional(trimmed) }, [{}], [() => {}, "type"]],
    [optional({ note: trimmed }), [undefined, Object.assign(() => {}, { note: "a" })]],
    [allOf("string", trimmed), ["a"], [1, "type"]],
    [allOf({ n: "string" }, { n: trimmed }), [{ n: "a" }], [{ n: 1 }, "type n"], [{}, "missing n"]],
    [allOf({ n: "string[]" }, { n: [trimmed] }), [{ n: ["a"] }], [{ n: [1] }, "type n.0"]],
  ]);

  test("still throws on a value that nothing stands before", () => {
    expect(() => is(1, optional(trimmed))).toThrow(/trim|threw/);
  });
});

describe("a foreign schema in a later shape still reports its own key", () => {
  testCases([
    [allOf({ a: "int" }, { b: z.string() }), [{ a: 1, b: "" }], [{ a: "", b: 1 }, "type a", "type b"]],
  ]);
});
