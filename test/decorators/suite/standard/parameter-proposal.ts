import { arg, args } from "argward";
import { configured, equal, gives, isSpecError, refuses, repeat, same, test, thrown } from "../harness.js";

// No compiler has this proposal yet, so these cases pass its context by hand.
const contextOf = (parameter) => ({
  kind: "parameter",
  index: 0,
  name: undefined,
  rest: false,
  function: { kind: "method", name: "send", static: false, private: false },
  addInitializer() {},
  ...parameter,
});

test("@arg(spec) answers a parameter context with a function that checks and returns the value", () => {
  class Mailer {}
  const check = arg({ to: "string" })(undefined, contextOf({ index: 1, name: "letter" }));
  const letter = { to: "a" };
  repeat(() => same(check.call(new Mailer(), letter), letter));
  refuses(() => check.call(new Mailer(), { to: 1 }), `${Mailer.name}.send(): letter.to must be a string`);
  const [{ index, path }] = thrown(() => check({})).issues;
  equal([index, path], [1, ["to"]]);
});

test("the spec of a rest parameter describes its array", () => {
  for (const spec of ["int[]", "...int[]"]) {
    const check = arg(spec)(undefined, contextOf({ index: 1, name: "ids", rest: true }));
    gives(() => check([1, 2]), [1, 2]);
    same(thrown(() => check([1, "2"])).issues[0].index, 2);
  }
});

test("a constructor's parameter names its class", () => {
  const check = arg("int")(undefined, contextOf({ function: { kind: "class", name: "Mailer" } }));
  refuses(() => check("1"), "Mailer(): arguments[0]");
});

test('a parameter follows mode "off"', () => {
  const check = configured({ mode: "off" }, () => arg("int")(undefined, contextOf({})));
  gives(() => check("1"), "1");
});

test("@args on a parameter is a SpecError", () => {
  isSpecError(() => args("int")(undefined, contextOf({ name: "id" })), 'cannot decorate the parameter "id"');
});
