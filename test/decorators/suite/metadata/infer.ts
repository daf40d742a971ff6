import "reflect-metadata";
import { arg, args, guarded, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import { type Address, type Id, type Response, Size, User } from "../fixtures/types.js";
import { gives, isSpecError, parameter, refuses, same, test, thrown } from "../harness.js";

const inferred = guarded({ infer: true });

test("infer checks primitives, arrays, functions, built-ins and classes", () => {
  class Service {
    @inferred
    run(
      _a: string,
      _b: number,
      _c: boolean,
      _d: string[],
      _e: () => void,
      _f: Date,
      _g: User,
      _h: Map<string, Id>,
    ) {}
  }
  const good = ["a", 1, true, [], () => {}, new Date(), new User(), new Map()];
  gives(() => new Service().run(...good), undefined);
  good.forEach((_, index) => {
    const given = good.map((value, at) => (at === index ? { name: "" } : value));
    refuses(() => new Service().run(...given), `arguments[${index}]`);
  });
});

test("an inferred number is finite, like any other", () => {
  class Service {
    @inferred
    wait(_delay: number) {}
  }
  refuses(() => new Service().wait(Infinity));
});

test("an explicit spec wins over an inferred one", () => {
  class Service {
    @inferred
    @args("positive | infinite")
    run(_limit: number, @arg({ name: "string" }) _user: User, _note: string) {}
  }
  gives(() => new Service().run(Infinity, { name: "" }, ""), undefined);
  refuses(() => new Service().run(-1, new User(), ""), `(): ${parameter(0, "_limit")} must be`);
  refuses(() => new Service().run(1, new User(), 1), `(): ${parameter(2, "_note")} must be`);
});

test("infer passes optional, nullable and defaulted parameters", () => {
  class Service {
    @inferred
    run(_a: string | null, _b: User | undefined, _c?: number, _d: boolean = true) {}
  }
  for (const given of [
    [null, undefined],
    ["a", new User(), undefined, undefined],
    ["a", undefined, 1, false],
  ])
    gives(() => new Service().run(...given), undefined);
  refuses(() => new Service().run("a", undefined, "1"), "arguments[2]");
});

test("infer checks a last parameter that has a default", () => {
  class Service {
    @inferred
    run(_text: string, _times: number = 2) {}
  }
  refuses(() => new Service().run("a", "2"), `(): ${parameter(1, "_times")} must be`);
});

test("infer passes unions, interfaces, aliases and generics", () => {
  class Service {
    @inferred
    loose<T>(_a: string | number, _b: Address, _c: Id, _d: T, _e: unknown, _f: User | Address) {}
  }
  gives(() => new Service().loose(1, { city: "" }, 1, 1, 1, { city: "" }), undefined);
  gives(() => new Service().loose("a", { city: "" }, "a", "a", "a", new User()), undefined);
});

enum Colour {
  Red = "red",
}
enum Mixed {
  No = 0,
  Yes = "yes",
}
enum Derived {
  Red = Colour.Red,
}

test("infer passes the members of numeric, string, mixed and imported enums", () => {
  class Service {
    @inferred
    run(_a: Size, _b: Colour, _c: Mixed, _d: Mixed, _e: Colour.Red) {}
  }
  gives(() => new Service().run(Size.Large, Colour.Red, Mixed.No, Mixed.Yes, Colour.Red), undefined);
});

test("infer passes an enum whose members come from another", () => {
  class Service {
    @inferred
    run(_a: Derived) {}
  }
  gives(() => new Service().run(Derived.Red), undefined);
});

test("infer passes rest parameters", () => {
  type Handler = (name: string) => void;
  type Keyed<T> = [number, T];
  class Service {
    @inferred
    list(_first: string, ..._rest: number[]) {}
    @inferred
    forwarded(..._given: Parameters<Handler>) {}
    @inferred
    keyed(..._given: Keyed<string>) {}
    @guarded({ infer: true, exact: true })
    counted(_first: string, ..._rest: number[]) {}
  }
  const service = new Service();
  gives(() => [service.list("a"), service.list("a", 1, 2)], [undefined, undefined]);
  gives(() => [service.forwarded("a"), service.keyed(1, "a")], [undefined, undefined]);
  gives(() => service.counted("a", 1, 2, 3), undefined);
  refuses(() => service.list(1), `(): ${parameter(0, "_first")} must be`);
});

test("infer passes a method that declares this", () => {
  class Service {
    @inferred
    run(this: User, _count: number, _text: string) {}
  }
  gives(() => Service.prototype.run.call(new User(), 1, "a"), undefined);
});

test("infer passes an interface that shares its name with a global class or a function", () => {
  interface Point {
    x: number;
  }
  function Point(x) {
    return { x };
  }
  class Service {
    @inferred
    run(_response: Response, _point: Point) {}
  }
  gives(() => new Service().run({ status: 200 }, Point(1)), undefined);
});

test("infer on a class covers the constructor and each member that has one of our decorators", () => {
  @inferred
  class Service {
    constructor(_user: User) {}
    @returns("any")
    returning(_id: number) {}
    @guarded
    static bare(_id: number) {}
    parameter(@arg("int") _id: number, _text: string) {}
    @logged()
    @guarded
    buried(_id: number) {}
    @guarded({ infer: false })
    excused(_id: number) {}
    @logged()
    foreign(_id: number) {}
  }
  const service = new Service(new User());
  refuses(() => new Service({ name: "" }));
  refuses(() => service.returning("1"));
  refuses(() => Service.bare("1"));
  refuses(() => service.parameter(1, 1), `(): ${parameter(1, "_text")} must be`);
  refuses(() => service.buried("1"));
  gives(() => [service.excused("1"), service.foreign("1")], [undefined, undefined]);
});

test("infer on a class without a constructor covers its methods and setters", () => {
  @inferred
  class Service {
    @guarded
    run(_id: number) {}
    @guarded
    set size(_size: number) {}
  }
  refuses(() => new Service().run("1"));
  refuses(() => (new Service().size = "1"));
});

test("a guarded class keeps the parameter types that a container reads", () => {
  @args(User)
  class Service {
    constructor(_user: User) {}
  }
  same(Reflect.getMetadata("design:paramtypes", Service)[0], User);
});

test("infer is a SpecError where no metadata was emitted", () => {
  class Service {
    run(_id: number) {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Service.prototype, "run");
  isSpecError(() => inferred(Service.prototype, "run", descriptor), "emitDecoratorMetadata");
});

test("infer checks the last parameter behind a foreign wrapper, and behind one of ours", () => {
  class Service {
    @inferred
    @logged()
    wrapped(_id: number) {}
    @inferred
    @logged()
    list(..._rows: number[][]) {}
    @inferred
    @returns("undefined")
    stacked(_times: number = 2) {}
  }
  refuses(() => new Service().wrapped("1"));
  refuses(() => new Service().stacked("1"));
  gives(() => new Service().list([1], [2]), undefined);
});

test("a spec may stand beyond an inferred rest parameter", () => {
  class Service {
    @arg(1, "int")
    @inferred
    run(..._given: unknown[]) {}
  }
  gives(() => new Service().run("a", 1, "b"), undefined);
  refuses(() => new Service().run("a", "b"), "arguments[1]");
});

test("infer checks symbols, promises, sets, patterns and typed arrays", () => {
  class Service {
    @inferred
    run(_a: symbol, _b: Promise<number>, _c: Set<string>, _d: RegExp, _e: Uint8Array) {}
  }
  const good = [Symbol(), { then() {} }, new Set([1]), /a/, new Uint8Array()];
  gives(() => new Service().run(...good), undefined);
  same(thrown(() => new Service().run(1, 1, 1, 1, 1)).issues.length, good.length);
});

test("exact counts the inferred parameters", () => {
  class Service {
    @guarded({ infer: true, exact: true })
    @args("int")
    run(_id: number, _note?: string) {}
  }
  gives(() => new Service().run(1, "a"), undefined);
  refuses(() => new Service().run(1, "a", 3), "at most 2");
});

test("a spec for the rest takes the place of the inferred parameters that it covers", () => {
  class Service {
    @inferred
    @args("...int[]")
    run(_first: number, _second: number) {}
  }
  gives(() => new Service().run(1, 2, 3), undefined);
  refuses(() => new Service().run(1, 2, "3"));
});
