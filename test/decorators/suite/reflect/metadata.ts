import "reflect-metadata";
import { args, guarded, returns } from "argward";
import { seeing } from "../fixtures/foreign.js";
import { equal, refuses, same, test } from "../harness.js";

const marked = (key, value) => seeing((method) => Reflect.defineMetadata(key, value, method));
const marksOf = (method) => ["route", "role"].map((key) => Reflect.getOwnMetadata(key, method));

test("route and role metadata on a method survives above, below and between ours", () => {
  class Admin {
    @marked("route", "/users")
    @args("int")
    @marked("role", "admin")
    around() {}
    @args("int")
    @marked("route", "/users")
    @returns("any")
    @marked("role", "admin")
    between() {}
  }
  for (const method of [Admin.prototype.around, Admin.prototype.between]) {
    equal(marksOf(method), ["/users", "admin"]);
    refuses(() => method("1"));
  }
});

test("metadata on a wrapper survives when the class unwraps the method", () => {
  @guarded({ mode: "off" })
  class Admin {
    @marked("route", "/users")
    @args("int")
    @marked("role", "admin")
    list() {}
  }
  equal(marksOf(Admin.prototype.list), ["/users", "admin"]);
});

test("a class that a container injects keeps its metadata, and so do its members", () => {
  const injectable = (Made) => {
    Reflect.defineMetadata("inject", ["db"], Made);
    Reflect.defineMetadata("factory", true, Made, "create");
    Reflect.defineMetadata("parameters", ["body"], Made, "save");
    Reflect.defineMetadata("column", "text", Made.prototype, "save");
  };
  @args("object")
  @injectable
  class Repository {
    static create() {}
    save() {}
  }
  class Derived extends Repository {}
  const { constructor } = new Repository({});
  equal(Reflect.getOwnMetadata("inject", Repository), ["db"]);
  equal(Reflect.getMetadata("inject", Derived), ["db"]);
  same(Reflect.getOwnMetadata("factory", Repository, "create"), true);
  equal(Reflect.getOwnMetadata("parameters", constructor, "save"), ["body"]);
  same(Reflect.getOwnMetadata("column", Repository.prototype, "save"), "text");
});

test("a guarded subclass inherits the metadata of its base class", () => {
  const scoped = (Made) => Reflect.defineMetadata("scope", "request", Made);
  @scoped
  class Base {}
  @args("int")
  class Derived extends Base {}
  same(Reflect.getMetadata("scope", Derived), "request");
});
