// Holds a refusal of a large value against the good call on it: at most 5 times the time, and twice the peak memory.
// Each figure comes from a process of its own, with a capped heap. Arguments: sizes in MB, and a part of a case's name.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { guard, GuardError } from "../dist/index.js";
import { largeRefusals, prepare } from "../test/engine/large-refusals.mjs";
import { duration, median, table } from "./report.mjs";

const GOALS = { time: 5, memory: 2 };
const heapFor = (megabytes) => (megabytes <= 10 ? 512 : 4096);
/** Small values are called more often, so that both paths have been optimised. */
const roundsFor = (megabytes) => Math.max(3, Math.round(30 / Math.sqrt(megabytes)));

function timeBoth(guarded, { args, setFaults }) {
  const start = performance.now();
  guarded(...args);
  const good = performance.now() - start;
  setFaults(true);
  const restart = performance.now();
  try {
    guarded(...args);
  } catch (error) {
    const ratio = (performance.now() - restart) / good;
    assert(error instanceof GuardError);
    setFaults(false);
    return { goodTime: good * 1e6, ratio };
  }
  assert.fail("The fault was not refused.");
}

function measure(refusal, megabytes) {
  const guarded = guard(() => {}, ["int", refusal.spec]);
  const small = prepare(refusal, 1000);
  for (let call = 0; call < 100; call++) timeBoth(guarded, small);
  const large = prepare(refusal, megabytes * 1e6);
  guarded(...large.args);
  const goodPeak = process.resourceUsage().maxRSS;
  const rounds = Array.from({ length: roundsFor(megabytes) }, () => timeBoth(guarded, large));
  return {
    good: median(rounds.map(({ goodTime }) => goodTime)),
    time: median(rounds.map(({ ratio }) => ratio)),
    memory: process.resourceUsage().maxRSS / goodPeak,
  };
}

function missed(text) {
  process.exitCode = 1;
  return `**${text}**`;
}

function cell(index, megabytes) {
  const command = [
    `--max-old-space-size=${heapFor(megabytes)}`,
    fileURLToPath(import.meta.url),
    "--one",
    index,
    megabytes,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  if (stderr.includes("out of memory")) return missed("out of memory");
  assert.equal(status, 0, stderr);
  const figures = JSON.parse(stdout);
  const shown = (key) => {
    const text = `${figures[key].toFixed(1)}×`;
    return figures[key] > GOALS[key] ? missed(text) : text;
  };
  return `${shown("time")} of ${duration(figures.good)}, ${shown("memory")}`;
}

const given = process.argv.slice(2);
if (given[0] === "--one") {
  console.log(JSON.stringify(measure(largeRefusals[given[1]], Number(given[2]))));
} else {
  const chosen = given.map(Number).filter(Boolean);
  const sizes = chosen.length ? chosen : [1, 10, 100];
  const part = given.find((word) => !Number(word)) ?? "";
  const rows = largeRefusals.flatMap(({ name }, index) =>
    name.includes(part) ? [[name, ...sizes.map((megabytes) => cell(index, megabytes))]] : [],
  );
  console.log(
    table(
      ["Refused: time against the good call, and peak memory", ...sizes.map((size) => `${size} MB`)],
      rows,
    ),
  );
}
