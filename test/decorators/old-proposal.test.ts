import { transformSync } from "@swc/core";
import { args, GuardError, guarded, SpecError } from "argward";
import { expect, test } from "vitest";
import { CLASSES, MODULE } from "./old-proposal.mjs";
import { createLoader } from "./run-suite";

// With neither mode chosen, SWC follows the proposal of 2018, as it does inside Next. test/integration runs Next itself.
const { code } = transformSync(MODULE, {
  swcrc: false,
  module: { type: "commonjs" },
  jsc: {
    target: "es2022",
    parser: { syntax: "ecmascript", decorators: true },
    transform: { legacyDecorator: false },
  },
});
const definitions = createLoader(new Map([["classes", code]]))("classes").default;

test.each(CLASSES.map((text, index) => [text, definitions[index]]))(
  "%s names the setting that it needs",
  (_, define) => {
    expect(define).toThrow(SpecError);
    expect(define).toThrow("experimentalDecorators");
  },
);

test.each(["run", "", 0])("a legacy decorator on the key %j works in a class that has a kind", (key) => {
  class Shape {
    static kind = "class";
    kind() {}
    [key](_size) {}
  }
  args("int")(Shape.prototype, key, Object.getOwnPropertyDescriptor(Shape.prototype, key));
  const Guarded = args("int")(Shape);
  expect(() => new Guarded(1)[key]("x")).toThrow(GuardError);
  expect(() => new Guarded("x")).toThrow(GuardError);
});

test("an option named kind is an unknown option", () => {
  expect(() => guarded({ kind: "class" })).toThrow(/"kind"/);
});
