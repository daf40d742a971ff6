// Usage: node fields.mjs <folder> <runs>
// Prints the microseconds of CPU that each wired field adds to a new instance, of which one field is then called.
import { pathToFileURL } from "node:url";
import { FIELDS_PER_CLASS } from "./project.mjs";

const INSTANCES = 2000;
const [folder, runs] = process.argv.slice(2);
const [wired, plain] = await Promise.all(
  ["wired", "plain"].map((name) => import(pathToFileURL(`${folder}/${name}.mjs`))),
);

function costOf(Class, argument) {
  const kept = [];
  const start = process.cpuUsage();
  for (let count = 0; count < INSTANCES; count++) (kept[count % 8] = new Class()).run0(argument);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / INSTANCES / FIELDS_PER_CLASS;
}

function refuses(Class) {
  try {
    new Class().run0({ id: 1 });
    return false;
  } catch (error) {
    return error.name === "GuardError";
  }
}

const costs = {};
for (const [name, argument] of Object.entries({ Named: "a", Destructured: { id: "a" }, MadeByACall: "a" })) {
  if (!refuses(wired[name])) throw new Error(`${name} is not guarded.`);
  const added = () => costOf(wired[name], argument) - costOf(plain[name], argument);
  added();
  costs[name] = Array.from({ length: Number(runs) }, added).sort((a, b) => a - b)[runs >> 1];
}
console.log(JSON.stringify(costs));
