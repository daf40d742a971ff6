import { createGuards, guardAll } from "../../../dist/index.js";

// Prints how the first calls with a very long list of arguments end, for each way to guard a function.

const many = Array(35_000).fill(1);
const count = (...given) => given.length;
const rest = ["...int[]"];

function endingsOf(guarded, last = 1) {
  const ending = () => {
    try {
      return guarded(...many, last);
    } catch (error) {
      return error.name;
    }
  };
  return [...new Set(Array.from({ length: 45 }, ending))];
}

const endings = [true, false].flatMap((jit) => {
  const { guard } = createGuards({ jit });
  class Counter {
    count(...given) {
      return given.length;
    }
  }
  return [
    endingsOf(guard(count, rest)),
    endingsOf(guardAll(Counter, { count: rest }, { jit }).prototype.count),
    endingsOf(
      guard(count, { args: rest, returns: "int", requires: [count, "some"], ensures: [count, "some"] }),
    ),
    endingsOf(guard(count, { args: rest, mode: "report", report() {} }), "x"),
    endingsOf(guard(count, rest), "x"),
  ];
});
process.stdout.write(JSON.stringify(endings));
