import { container, inject, injectable, singleton } from "tsyringe";
import { compare } from "./harness.js";

/** For each implementation of `Reflect` metadata. tsyringe registers the class that it is given, so ours is below. */
export function compareTsyringe() {
  compare("tsyringe's @injectable", [true, 80], ({ args }, refuses) => {
    class Db {}
    @injectable()
    @args(Db, "port")
    class Service {
      constructor(
        readonly db: Db,
        @inject("port") readonly port,
      ) {}
    }
    const resolve = (port) =>
      container.createChildContainer().registerInstance("port", port).resolve(Service);
    refuses(() => resolve(-1));
    return [resolve(80).db instanceof Db, resolve(80).port];
  });

  compare("tsyringe's @singleton", [true, true], ({ args }, refuses) => {
    class Db {}
    @singleton()
    @args(Db)
    class Service {
      constructor(readonly db: Db) {}
    }
    refuses(() => new Service({}));
    const service = container.resolve(Service);
    return [service === container.resolve(Service), service.db instanceof Db];
  });
}
