// A good call on a DTO under --constraints, against class-validator's validateSync on the same instances.
// Each figure comes from a process of its own. The goal holds for the median of the ratios of the rounds.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { timeInRounds } from "./compare.mjs";
import { consume } from "./contenders/forms.mjs";
import { duration, median, table } from "./report.mjs";
import { nanosecondsPerCall } from "./stopwatch.mjs";

const GOAL = 15;
const INPUTS = 64;

const { Address, Line, Order, SignUp } = await import("./.work/constraints/dtos.mjs");

const make = (Class, fields) => Object.assign(new Class(), fields);
const uuid = (at) => `9b1deb4d-3b7d-4bad-9bdd-${String(at).padStart(12, "0")}`;

const WORKLOADS = {
  signUp: {
    title: "five fields, with an email address and a UUID",
    value: (at) =>
      make(SignUp, {
        email: `ada${at}@example.com`,
        name: `Ada Lovelace ${at}`,
        age: 18 + at,
        team: uuid(at),
        plan: "pro",
      }),
    fault: { email: "ada" },
  },
  order: {
    title: "an order with a date, a URL, an address and three lines",
    value: (at) =>
      make(Order, {
        customer: uuid(at),
        due: new Date(at * 1e10).toISOString(),
        callback: `https://example.com/orders/${at}`,
        address: make(Address, { city: `Oslo ${at}`, zip: `${1000 + at}` }),
        lines: [1, 2, 3].map((qty) => make(Line, { sku: `AB-${at}`, qty, price: at + 0.25 })),
      }),
    fault: { due: "soon" },
  },
};

/** Each gives a function that throws on a faulty DTO. */
const CONTENDERS = {
  async argward(workload) {
    const { guard } = await import("../dist/index.js");
    const specs = await import("./.work/constraints/specs.mjs");
    return guard(() => 1, specs[workload]);
  },
  async "class-validator"() {
    const { validateSync } = await import("class-validator");
    return (dto) => {
      if (validateSync(dto).length > 0) throw new TypeError("Faulty DTO");
      return 1;
    };
  },
};

async function measureOne(contender, workload) {
  const { value, fault } = WORKLOADS[workload];
  const call = await CONTENDERS[contender](workload);
  const inputs = Array.from({ length: INPUTS }, (_, at) => value(at));
  const time = await nanosecondsPerCall((count) => {
    for (let at = 0; at < count; at++) consume(call(inputs[at % INPUTS]));
  });
  assert.throws(() => call(Object.assign(value(0), fault)));
  return time;
}

function rowOf([workload, { title }]) {
  const commands = Object.keys(CONTENDERS).map((name) => [
    process.execPath,
    fileURLToPath(import.meta.url),
    name,
    workload,
  ]);
  const [ours, theirs] = timeInRounds(commands);
  const ratios = ours.map((time, round) => theirs[round] / time);
  const isMissed = median(ratios) < GOAL;
  if (isMissed) process.exitCode = 1;
  const range = `${Math.min(...ratios).toFixed(0)} to ${Math.max(...ratios).toFixed(0)}`;
  const ratio = `${median(ratios).toFixed(0)}× (${range})`;
  return [title, duration(median(ours)), duration(median(theirs)), isMissed ? `**${ratio}**` : ratio];
}

const given = process.argv.slice(2);
if (given.length > 0) {
  console.log(await measureOne(...given));
} else {
  const head = ["Good call on a DTO", "`--constraints`", "`validateSync`", `As fast (goal: ${GOAL}×)`];
  console.log(table(head, Object.entries(WORKLOADS).map(rowOf)));
}
