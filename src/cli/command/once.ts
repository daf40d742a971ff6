import { dirname } from "node:path";
import { NO_RECORD, type Recorder } from "../files/footprint";
import { readOutput, writeAll } from "../files/output";
import { type Existing, generate, type Request } from "../generate";
import { counted } from "../../errors/text/english";
import { type Covered, fail, InputError } from "../model/problems";
import { realPath, shownPath, statOf } from "../paths";
import { MARK } from "../print/module";
import { problemLines, summaryLines } from "./summary";
import { Progress, type Terminal } from "./terminal";

const print = (stream: Terminal["stdout"], lines: readonly string[]): unknown =>
  stream.write(`${lines.join("\n")}\n`);

const staleLines = (name: string, existing: Existing | undefined): string[] => [
  existing ? `${name} is stale:` : `${name} does not exist.`,
  ...(existing?.differences ?? []).map((difference) => `  ${difference.name} ${difference.change}`),
  "Run the same command without --check.",
];

const unguardedLines = (unguarded: readonly Covered[]): string[] => [
  `${counted(unguarded.length, "public function is", "public functions are")} not guarded.`,
  ...(unguarded.some(({ isWirable }) => isWirable) ? ["Run the same command without --check."] : []),
  ...(unguarded.every(({ isWirable }) => isWirable)
    ? []
    : ["Guard by hand what --wire cannot, or mark it /** @spec false */."]),
];

/** Generates the module, then writes or checks it. It returns whether all is well, and has said why not. */
export async function runOnce(
  action: "write" | "check",
  request: Request,
  terminal: Terminal,
  recorder: Recorder = NO_RECORD,
): Promise<boolean> {
  const progress = new Progress(terminal.stderr);
  const name = shownPath(request.output, request.cwd);
  recorder.question("output", () => readOutput(request.output));
  recorder.question("output's place", () => realPath(request.output));
  try {
    const { generated, existing } = await generate(request, {
      step: (activity) => progress.step(activity),
      recorder,
    }).finally(() => progress.clear());

    const isStale = !existing || existing.differences.length > 0;
    const isWired = request.wire && action === "write";
    const summary = (state: string): string[] =>
      summaryLines(generated, { state, isWired, wantsWire: request.wire, cwd: request.cwd });
    if (action === "check") {
      const unguarded = request.wire ? generated.coverage.functions.filter(({ reason }) => reason) : [];
      print(terminal.stdout, summary(`${name} is ${isStale ? "not " : ""}up to date`));
      if (isStale) print(terminal.stderr, staleLines(name, existing));
      if (unguarded.length > 0) print(terminal.stderr, unguardedLines(unguarded));
      const dangling = request.wire ? generated.coverage.dangling.length : 0;
      if (dangling > 0) print(terminal.stderr, [`${counted(dangling, "guard has", "guards have")} no spec.`]);
      return !isStale && unguarded.length === 0 && dangling === 0;
    }
    if (isStale && existing?.text.trim() && !existing.text.includes(MARK)) {
      fail(`${name} was not written by argward generate. Choose another --out, or delete it.`);
    }
    const output = realPath(request.output);
    // The module goes first, so that no source file ever imports what is not there.
    const files = [
      ...(isStale ? [{ path: output, before: undefined, after: generated.text }] : []),
      ...generated.changes,
    ];
    await writeAll(files).catch((error: unknown) => {
      // It is worth another try once the folder is made, or its rights are changed.
      recorder.question("output's folder", () => statOf(dirname(output))?.mode);
      throw error;
    });
    if (isStale) recorder.amend("output", generated.text);
    print(terminal.stdout, summary(isStale ? `Wrote ${name}` : `${name} is up to date`));
    return true;
  } catch (error) {
    // A file that cannot be read, or that has just been deleted, is the input's fault too.
    const isFileError = error instanceof Error && "syscall" in error;
    if (!(error instanceof InputError) && !isFileError) throw error;
    const problems = error instanceof InputError ? error.problems : [{ message: error.message }];
    print(terminal.stderr, problemLines(problems, request.cwd));
    return false;
  }
}
