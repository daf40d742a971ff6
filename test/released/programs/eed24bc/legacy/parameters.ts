import "reflect-metadata";
import { deepEqual, equal } from "node:assert/strict";
import { test } from "node:test";
import { arg, args, guarded, returns } from "argward";
import { hasIssues, refuses, repeat, smuggled } from "../../support.js";

@guarded
export class Mailer {
  constructor(@arg("port") readonly port: number) {}

  send(_to: string, @arg("retries: int{0,5}") retries: number) {
    return retries;
  }

  @returns("int")
  static count(@arg("string[]") letters: string[]) {
    return letters.length;
  }
}

test("@arg on parameters", () => {
  repeat(() => {
    deepEqual([new Mailer(25).send("a", 5), Mailer.count(["a"])], [5, 1]);
    refuses(() => new Mailer(-1));
    refuses(() => Mailer.count(smuggled([1])));
    hasIssues(refuses(() => new Mailer(25).send("a", 6)).issues, [
      { index: 1, label: "retries", path: [], code: "value" },
    ]);
  });
});

test("the compiler's metadata stays readable", () => {
  deepEqual(Reflect.getMetadata("design:paramtypes", Mailer), [Number]);
  deepEqual(Reflect.getMetadata("design:paramtypes", Mailer.prototype, "send"), [String, Number]);
});

@guarded({ infer: true })
export class Calendar {
  constructor(readonly mailer: Mailer) {}

  @guarded
  book(title: string, _day: Date, @arg("int{1,8}") _hours: number) {
    return title;
  }
}

test("infer takes specs from the metadata", () => {
  const calendar = new Calendar(new Mailer(25));
  deepEqual([calendar.book("a", new Date(), 1), calendar.book(smuggled(null), new Date(), 1)], ["a", null]);
  refuses(() => new Calendar(smuggled({ port: 25 })));
  deepEqual(
    refuses(() => calendar.book(smuggled(1), new Date(NaN), 9)).issues.map(({ index }) => index),
    [0, 1, 2],
  );
});

test("a getter and its setter share their decorators", () => {
  class Gauge {
    #level = 0;

    @args("int")
    @returns("positive")
    get level() {
      return this.#level;
    }
    set level(value: number) {
      this.#level = value;
    }
  }
  const gauge = new Gauge();
  refuses(() => gauge.level, "return");
  refuses(() => (gauge.level = 0.5));
  gauge.level = 1;
  equal(gauge.level, 1);
});

test("another library's wrapper keeps its place", () => {
  const seen: string[] = [];
  const logged = (place: string) => (_target: object, _key: string, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    descriptor.value = (id: number) => {
      seen.push(place);
      method(id);
    };
  };
  class Users {
    @logged("above")
    @args("int")
    @logged("below")
    find(_id: number) {}
  }
  refuses(() => new Users().find(0.5));
  new Users().find(1);
  deepEqual(seen, ["above", "above", "below"]);
});
