import { args, returns } from "argward";
import { gives, isSpecError, parameter, refuses, test } from "../harness.js";

test("a field is a SpecError in legacy mode", () => {
  isSpecError(() => {
    class Broken {
      @args("int")
      run = () => {};
    }
    return Broken;
  }, "make it a method, or use guard()");
});

test("decorators on one half of an accessor reach the half that they fit", () => {
  class Gauge {
    stored = 0;
    @args("int")
    @returns("even")
    get level() {
      return this.stored;
    }
    set level(value) {
      this.stored = value;
    }
  }
  const gauge = new Gauge();
  gives(() => gauge.level, 0);
  refuses(() => (gauge.level = "1"), `(): ${parameter(0, "value")} must be`);
  gauge.level = 1;
  refuses(() => gauge.level, "return value");
});

test("a helper that composes decorators may drop what they return", () => {
  const composed = (holder, key, descriptor) => {
    for (const decorator of [args("int"), returns("positive")]) decorator(holder, key, descriptor);
  };
  class Service {
    @composed
    run(value) {
      return value;
    }
  }
  refuses(() => new Service().run("1"), `(): ${parameter(0, "value")} must be`);
  refuses(() => new Service().run(0), "return value");
});
