// Usage: node load.mjs <bundle> <guarded or plain>. Prints the milliseconds of CPU that loading the bundle and
// the library takes.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";

const [bundle, kind] = process.argv.slice(2);
const start = process.cpuUsage();
const services = await import(pathToFileURL(bundle));
// A standard decorator leaves part of its work to the first instance.
for (const Service of Object.values(services)) new Service();
const { user, system } = process.cpuUsage(start);

for (const Service of kind === "guarded" ? Object.values(services) : []) {
  assert.equal(new Service().charge("a", { cents: 1, currency: "EUR" }), 0);
  assert.throws(() => new Service().charge("a", { cents: 1, currency: "YEN" }), { code: "ERR_ARGWARD" });
}
console.log((user + system) / 1000);
