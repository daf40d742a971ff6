import "@abraham/reflection";
import assert from "node:assert/strict";
import { compare, test } from "../../support/harness.js";
import { compareTsyringe } from "../../support/tsyringe.js";

test("this implementation cannot list its keys", () => {
  assert.equal(typeof Reflect.getOwnMetadata, "function");
  assert.equal(Reflect.getOwnMetadataKeys, undefined);
});

compareTsyringe();

compare("a class keeps its metadata", [["Db"], ["Db"], "admin"], ({ args }, refuses) => {
  class Db {}
  @args(Db)
  @Reflect.metadata("role", "admin")
  class Service {
    constructor(readonly db: Db) {}
  }
  refuses(() => new Service({}));
  const namesBy = (read) => read("design:paramtypes", Service)?.map((type) => type.name);
  return [
    namesBy(Reflect.getMetadata),
    namesBy(Reflect.getOwnMetadata),
    Reflect.getMetadata("role", Service),
  ];
});

compare("the members of a class keep theirs", [[String], [Number]], ({ args }, refuses) => {
  @args("int")
  class Service {
    @args("string") find(_name: string) {}
    @args("int") static open(_port: number) {}
  }
  refuses(() => new Service(1).find(1));
  return [
    Reflect.getMetadata("design:paramtypes", new Service(1), "find"),
    Reflect.getMetadata("design:paramtypes", Service, "open"),
  ];
});

compare("infer reads it", "ann", ({ guarded }, refuses) => {
  @guarded({ infer: true })
  class User {
    constructor(readonly name: string) {}
  }
  refuses(() => new User(1));
  return new User("ann").name;
});
