// `argward/compiled`, on the checks of contenders/generated.
import { check, guard, guardAll, guarded, is } from "../../dist/compiled.js";
import * as others from "../.work/compiled/others.mjs";
import * as specs from "../.work/compiled/specs.mjs";
import { inputsOf } from "../workloads.mjs";
import { same } from "./cases.mjs";

const good = (n) => inputsOf("nested", n)[0];
const bad = { ...good(1), total: "" };
const table = { run: specs.nested };

const makeClass = () =>
  class {
    run() {}
  };

export function runOthers() {
  for (const [key, spec] of Object.entries(others)) {
    const other = guard(() => {}, spec);
    for (let call = 0; call < 300; call++) other("text", { [key]: call });
  }
}

export const head = ["Work", "argward/compiled"];

const row = (name, rest, cell) => ({
  title: `\`${name}${rest}\``,
  covers: [`compiled.${name}`],
  cells: [cell],
});

export const rows = [
  row("is", "(value, specs.Order)", { good, bad, make: () => (value) => is(value, specs.Order) }),
  row("check", "(value, specs.Order)", { good, bad, make: () => (value) => check(value, specs.Order) }),
  row("guard", "(body, spec)", { good: same, make: () => () => guard(() => {}, specs.nested) }),
  row("guardAll", "(Class, table)", { good: same, make: () => () => guardAll(makeClass(), table) }),
  row("guarded", "({ specs })", { good: same, make: () => () => !guarded({ specs: table })(makeClass()) }),
];
