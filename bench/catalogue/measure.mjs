// Measures one case of the catalogue, in a process of its own, and prints one number.
import { kept } from "../contenders/forms.mjs";
import { expectRefusal, INPUTS } from "../trial.mjs";
import { nanosecondsInWindows } from "../window-stopwatch.mjs";

/** In milliseconds. */
const WINDOW = 5;

const [id, row, column] = process.argv.slice(2);
const part = await import(`./${id}.mjs`);
const cell = part.rows[row].cells[column];

function fail() {
  throw new Error(`An action came to nothing: ${part.rows[row].title}`);
}

await part.runOthers();
const action = await cell.make();
const inputs = Array.from({ length: INPUTS }, (_, at) => cell.good(at + 1));

// Each result is kept, so that the optimiser has to make it.
function loop(count) {
  for (let at = 0; at < count; at++) kept.value = action(inputs[at & (INPUTS - 1)]) || fail();
}

async function asyncLoop(count) {
  for (let at = 0; at < count; at++) kept.value = (await action(inputs[at & (INPUTS - 1)])) || fail();
}

async function verify() {
  if ("bad" in cell) await expectRefusal(async () => (await action(cell.bad)) || fail());
}

await verify();
const time = await nanosecondsInWindows(cell.isAsync ? asyncLoop : loop, WINDOW);
await verify();
console.log(time);
