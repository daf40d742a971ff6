// Angular's own packages are compiled only in part, and finish with this at run time.
import "@angular/compiler";
import assert from "node:assert/strict";
import { createEnvironmentInjector, Injector } from "@angular/core";
import { compare, test } from "../../support/harness.js";

async function load(run) {
  const services = await import(`../../support/angular-services.js?${run}`);
  const inject = (Service, port) =>
    createEnvironmentInjector([Service, { provide: services.PORT, useValue: port }], Injector.NULL).get(
      Service,
    );
  return { ...services, inject };
}

test("the services are compiled ahead of time", async () => {
  const { Asserted } = await load("unguarded");
  assert.match(String(Asserted), /ɵfac/);
});

compare("an assert in the constructor sees what the factory injects", 80, async ({ run }, refuses) => {
  const { Asserted, inject } = await load(run);
  refuses(() => inject(Asserted, -1));
  return inject(Asserted, 80).port;
});

compare("a method of a service is guarded", "a:80", async ({ run }, refuses) => {
  const { Asserted, inject } = await load(run);
  refuses(() => inject(Asserted, 80).url(1));
  return inject(Asserted, 80).url("a");
});

for (const name of ["Below", "Above"])
  compare(
    `a guarded class is injected, and guarded under new: ${name}`,
    [80, true],
    async ({ run }, refuses) => {
      const { [name]: Service, inject } = await load(run);
      refuses(() => new Service(-1));
      const service = inject(Service, 80);
      return [service.port, service instanceof Service];
    },
  );
