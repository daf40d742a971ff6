import { args } from "argward";
import { gives, refuses, test } from "../harness.js";

test("methods with symbol and number keys are guarded", () => {
  const key = Symbol("load");
  class Store {
    @args("int")
    [key](id) {
      return id;
    }
    @args("int")
    0(id) {
      return id;
    }
  }
  gives(() => [new Store()[key](1), new Store()[0](2)], [1, 2]);
  refuses(() => new Store()[key]("1"), "[load]()");
  refuses(() => new Store()[0]("1"), "0()");
});
