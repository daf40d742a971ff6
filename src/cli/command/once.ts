import { readOutput, writeOutput } from "../files/output";
import { shownPath } from "../paths";
import { generate, type Generated, type Request } from "../generate";
import { fail, InputError } from "../model/problems";
import { differences } from "../print/compare";
import { MARK } from "../print/module";
import { problemLines, summaryLines } from "./summary";
import { Progress, type Terminal } from "./terminal";

const print = (stream: Terminal["stdout"], lines: readonly string[]): unknown =>
  stream.write(`${lines.join("\n")}\n`);

function check(old: string | undefined, generated: Generated, request: Request, terminal: Terminal): boolean {
  const name = shownPath(request.output, request.cwd);
  const stale = old === undefined ? [] : differences(old, generated.text);
  if (old !== undefined && stale.length === 0) {
    print(terminal.stdout, summaryLines(`${name} is up to date`, generated, request.cwd));
    return true;
  }
  print(terminal.stderr, [
    old === undefined ? `${name} does not exist.` : `${name} is stale:`,
    ...stale.map((difference) => `  ${difference.name} ${difference.change}`),
    "Run the same command without --check.",
  ]);
  return false;
}

function write(old: string | undefined, generated: Generated, request: Request, terminal: Terminal): boolean {
  const name = shownPath(request.output, request.cwd);
  const isStale = old === undefined || differences(old, generated.text).length > 0;
  if (isStale && old?.trim() && !old.includes(MARK)) {
    fail(`${name} was not written by argward generate. Choose another --out, or delete it.`);
  }
  if (isStale) writeOutput(request.output, generated.text);
  print(
    terminal.stdout,
    summaryLines(isStale ? `Wrote ${name}` : `${name} is up to date`, generated, request.cwd),
  );
  return true;
}

/** Generates the module, then writes or checks it. It returns whether all is well, and has said why not. */
export async function runOnce(
  action: "write" | "check",
  request: Request,
  terminal: Terminal,
  dependsOn: (path: string) => void = () => {},
): Promise<boolean> {
  const progress = new Progress(terminal.stderr);
  try {
    const generated = await generate(request, {
      step: (activity) => progress.step(activity),
      dependsOn,
    }).finally(() => progress.clear());
    return (action === "check" ? check : write)(readOutput(request.output), generated, request, terminal);
  } catch (error) {
    // A file that cannot be read, or that has just been deleted, is the input's fault too.
    const isFileError = error instanceof Error && "syscall" in error;
    if (!(error instanceof InputError) && !isFileError) throw error;
    const problems = error instanceof InputError ? error.problems : [{ message: error.message }];
    print(terminal.stderr, problemLines(problems, request.cwd));
    return false;
  }
}
