// Each predicate of argward/is, on a value that it accepts and on a mix of everyday values that it refuses.
import * as predicates from "../../dist/is.js";
import { duration } from "../report.mjs";
import { code } from "./cases.mjs";
import { candidates, strangers } from "./values.mjs";

/** Node 20 has no value for these to accept. */
const ACCEPT_NOTHING = ["isNever", "isFloat16Array", "isHtmlElement"];
const REFUSE_NOTHING = ["isAny"];

const SLOW_NANOSECONDS = 250;

function accepting(name, test) {
  let maker;
  return {
    make() {
      maker = candidates.find((candidate) => test(candidate()));
      if (!maker) throw new Error(`values.mjs has nothing that ${name} accepts.`);
      return test;
    },
    good: () => maker(),
  };
}

function refusing(test) {
  let refused;
  return {
    make() {
      refused = strangers.filter((value) => !test(value));
      return (value) => !test(value);
    },
    good: (n) => refused[n % refused.length],
  };
}

/** Predicates share helpers, so all of them first see every kind of value. */
export function runOthers() {
  const values = candidates.map((candidate) => candidate());
  for (const test of Object.values(predicates)) values.forEach((value) => test(value));
}

export const head = ["Predicate", "accepts", "refuses"];

export const rows = Object.entries(predicates).map(([name, test]) => ({
  title: code(`${name}()`),
  cells: [
    !ACCEPT_NOTHING.includes(name) && accepting(name, test),
    !REFUSE_NOTHING.includes(name) && refusing(test),
  ],
}));

/** Keeps the slow rows, and gives the range of all the others in one. */
export function summarise(results) {
  const isSlow = ({ times }) => times.some((time) => time > SLOW_NANOSECONDS);
  const fast = results.filter((result) => !isSlow(result));
  const ranges = head.slice(1).map((_, column) => {
    const all = fast.flatMap(({ times }) => times[column] ?? []);
    return `${duration(Math.min(...all))} to ${duration(Math.max(...all))}`;
  });
  return { shown: results.filter(isSlow), lastRow: [`the other ${fast.length}`, ...ranges] };
}
