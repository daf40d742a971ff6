import { Injectable, InjectionToken, Inject } from "@angular/core";
import { GUARDS } from "./harness.js";

// Angular compiles only top-level classes, so this module is loaded once for each run.
const { args, assert } = GUARDS[new URL(import.meta.url).search.slice(1)];

export const PORT = new InjectionToken("port");

@Injectable()
export class Asserted {
  constructor(@Inject(PORT) readonly port: number) {
    assert(port, "port");
  }

  @args("string")
  url(host) {
    return `${host}:${this.port}`;
  }
}

@Injectable()
@args("port")
export class Below {
  constructor(@Inject(PORT) readonly port: number) {}
}

@args("port")
@Injectable()
export class Above {
  constructor(@Inject(PORT) readonly port: number) {}
}
