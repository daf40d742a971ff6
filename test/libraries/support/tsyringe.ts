import { container, inject, injectable, singleton } from "tsyringe";
import { compare, ORDERS } from "./harness.js";

/** The cases run on each implementation of `Reflect` metadata. */
export function compareTsyringe() {
  for (const { order, stack } of ORDERS) {
    compare(`tsyringe's @injectable, ${order}`, [true, 80], ({ args }, refuses) => {
      class Db {}
      const [outer, inner] = stack(args(Db, "port"), injectable());
      @outer
      @inner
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

    compare(`tsyringe's @singleton, ${order}`, [true, true], ({ args }, refuses) => {
      class Db {}
      const [outer, inner] = stack(args(Db), singleton());
      @outer
      @inner
      class Service {
        constructor(readonly db: Db) {}
      }
      refuses(() => new Service({}));
      const service = container.resolve(Service);
      return [service === container.resolve(Service), service.db instanceof Db];
    });
  }
}
