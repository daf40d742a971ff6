import "reflect-metadata";
import { args, guarded } from "argward";
import {
  equal,
  gives,
  includes,
  isSpecError,
  parameter,
  refuses,
  same,
  test,
  thrown,
  warningsOf,
} from "../harness.js";

const inferred = guarded({ infer: true });

test("infer checks a constructor's last parameter, whatever else the class holds", () => {
  @inferred
  class Server {
    label = `constructor(...${"(" + /[)}"]/.source}) {`;
    @guarded
    log(..._lines: string[]) {}
    constructor(_name: string, _port: number = 80) {}
    count() {
      return arguments.length;
    }
  }
  gives(() => new Server("a").count(), 0);
  refuses(() => new Server("a", "x"), `(): ${parameter(1, "_port")} must be`);
});

test("infer checks a last parameter with a default, whatever the body holds", () => {
  class Service {
    @inferred
    run(_name: string, _times: number = [...[2]][0]) {
      const inner = function (...given) {
        return given;
      };
      return inner(arguments.length);
    }
  }
  gives(() => new Service().run("a"), [1]);
  refuses(() => new Service().run("a", "x"), `(): ${parameter(1, "_times")} must be`);
});

test("infer leaves a constructor's rest parameter unchecked", () => {
  @inferred
  class Path {
    constructor(_root: string, ..._parts: Parameters<(part: number) => void>) {}
  }
  same(new Path("/", 1) instanceof Path, true);
  refuses(() => new Path(1));
});

test("infer on a class with no guarded member and no constructor says so", () => {
  const define = () => {
    @inferred
    class Service {
      run(_id: number) {}
    }
    return Service;
  };
  isSpecError(define, "none has a guard");
  same(thrown(define).message.includes("emitDecoratorMetadata"), false);
});

test("with a constructor that is one warning, and none if there is no method to miss", async () => {
  const warnings = await warningsOf(() => {
    @inferred
    class Service {
      constructor(_name: string) {}
      run(_id: number) {}
      stop(_id: number) {}
    }
    @inferred
    class Point {
      constructor(_x: number) {}
    }
    refuses(() => new Service(1));
    return Point;
  });
  same(warnings.length, 1);
  includes(warnings[0], "none has a guard");
});

test("infer reaches a method that another decorator binds", () => {
  const bound = (_holder, _key, { value }) => ({
    configurable: true,
    get() {
      return value.bind(this);
    },
  });
  @inferred
  class Form {
    @bound
    @guarded
    below(_id: number) {}
    @guarded
    @bound
    above(_id: number) {}
  }
  refuses(() => new Form().below("1"));
  refuses(() => new Form().above("1"));
});

test("a guarded class has the metadata of its fields and methods as its own", () => {
  const column = () => {};
  @args("int")
  class User {
    @column
    name: string;
    @column
    rename(_name: string) {}
  }
  same(Reflect.getOwnMetadata("design:type", User.prototype, "name"), String);
  equal(Reflect.getOwnMetadataKeys(User.prototype, "name").includes("design:type"), true);
  same(Reflect.getOwnMetadata("design:paramtypes", User.prototype, "rename")[0], String);
});

test("a table beside infer wins over the types, and needs none for a method without a decorator", () => {
  @guarded({ infer: true, specs: { plain: ["int"], typed: ["anynumber"] } })
  class Service {
    plain(_id: number) {}
    @guarded
    typed(_limit: number, _name: string) {}
  }
  refuses(() => new Service().plain(0.5));
  gives(() => new Service().typed(Infinity, "a"), undefined);
  refuses(() => new Service().typed(1, 1));
});
