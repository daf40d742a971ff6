// What a command costs, with the processes that it starts: TypeScript 7 works in one of its own. It needs Linux.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

const POLL_MS = 5;
const TICKS_PER_SECOND = 100;

function sample(pid, seen) {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");
    const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
    seen.set(pid, {
      cpu: (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND,
      memory: Math.max(Number(peak) / 1024, seen.get(pid)?.memory ?? 0),
    });
    for (const thread of readdirSync(`/proc/${pid}/task`)) {
      const children = readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8");
      for (const child of children.match(/\d+/g) ?? []) sample(child, seen);
    }
  } catch (error) {
    // It has ended since it was listed.
    if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
  }
}

/** The seconds of CPU and on the clock, and the peaks of memory in MB added up, of Node run with `args`. */
export async function usageOf(args, cwd) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  const seen = new Map();
  const timer = setInterval(() => sample(child.pid, seen), POLL_MS);
  const [code] = await once(child, "close");
  clearInterval(timer);
  if (code !== 0) throw new Error(`${args.join(" ")} failed:\n${output}`);
  if (seen.size === 0) throw new Error("This benchmark reads /proc, which is not there.");
  const total = (key) => [...seen.values()].reduce((sum, usage) => sum + usage[key], 0);
  return { cpu: total("cpu"), wall: (performance.now() - start) / 1000, memory: total("memory") };
}
