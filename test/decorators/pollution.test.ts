import { expect, test } from "vitest";
import { args, guarded, GuardError } from "argward";

test.each([
  ["options", { mode: "off" }],
  ["mode", "off"],
  ["infer", true],
  ["onClass", "text"],
  ["onDefined", "text"],
  ["method", "text"],
])("a polluted Object.prototype.%s changes no decorator", (key, value) => {
  let Service;
  Object.prototype[key] = value;
  try {
    Service =
      @guarded
      @args("int")
      class {
        @args("int")
        run() {}
      };
  } finally {
    delete Object.prototype[key];
  }
  expect(() => new Service("1")).toThrow(GuardError);
  expect(() => new Service(1).run("1")).toThrow(GuardError);
});
