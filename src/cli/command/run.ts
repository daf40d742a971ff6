import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runOnce } from "./once";
import { parseCommand, USAGE } from "./options";
import type { Terminal } from "./terminal";
import { runWatching } from "./watching";

function version(): string {
  const manifest = createRequire(import.meta.url).resolve("argward/package.json");
  return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
}

/** Runs a command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const command = parseCommand(args, terminal.cwd);
  switch (command.kind) {
    case "help":
      terminal.stdout.write(USAGE);
      return 0;
    case "version":
      terminal.stdout.write(`${version()}\n`);
      return 0;
    case "misuse":
      terminal.stderr.write(`argward: ${command.message}\n${USAGE.split("\n")[0]}\nSee argward --help.\n`);
      return 2;
    case "watch":
      await runWatching(command.request, terminal);
      return 0;
    default:
      return (await runOnce(command.kind, command.request, terminal)) ? 0 : 1;
  }
}
