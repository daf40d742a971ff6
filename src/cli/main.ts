#!/usr/bin/env node
import { run } from "./command/run";

const { stdout, stderr } = process;

// `argward generate | head` closes the pipe early, which is no failure.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), { cwd: process.cwd(), stdout, stderr });
