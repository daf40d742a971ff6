// All that one run has asked of the disk, with the answers. While they hold, another run would give the same result.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { statOf } from "../paths";

/** The coarsest clock of a file system. Two writes within one tick leave a file with the same times. */
const TICK_MS = 2000;

/** Is told of each question before the run asks it, so that no change can fall between the two. */
export interface Recorder {
  /** The result depends on what `ask` returns or throws. Of several questions with one `key`, the first is kept. */
  question(key: string, ask: () => unknown): void;
  /** The result depends on what is in `file`. */
  content(file: string): void;
  /** The run itself has changed the answer to the question `key`. */
  amend(key: string, answer: unknown): void;
}

/** For a run that nothing follows. */
export const NO_RECORD: Recorder = { question() {}, content() {}, amend() {} };

function answerTo(ask: () => unknown): string | undefined {
  try {
    return JSON.stringify(ask());
  } catch (error) {
    return String(error);
  }
}

function stampOf(file: string): unknown {
  const stats = statOf(file);
  return stats && [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs];
}

const digestOf = (file: string): string => createHash("sha256").update(readFileSync(file)).digest("base64");

interface Question {
  ask: () => unknown;
  answer: string | undefined;
  /** Once it has been asked after this time, it need not be asked again. */
  until: number;
}

export class Footprint implements Recorder {
  private readonly questions = new Map<string, Question>();

  question(key: string, ask: () => unknown, until = Infinity): void {
    if (!this.questions.has(key)) this.questions.set(key, { ask, answer: answerTo(ask), until });
  }

  content(file: string): void {
    const now = Date.now();
    this.question(`stamp ${file}`, () => stampOf(file));
    const stats = statOf(file);
    const settledAt = stats?.isFile() ? Math.max(stats.mtimeMs, stats.ctimeMs) + TICK_MS : 0;
    if (now < settledAt) this.question(`digest ${file}`, () => digestOf(file), settledAt);
  }

  amend(key: string, answer: unknown): void {
    const question = this.questions.get(key);
    if (question) question.answer = JSON.stringify(answer);
  }

  hasChanged(): boolean {
    const now = Date.now();
    for (const [key, { ask, answer, until }] of this.questions) {
      if (answerTo(ask) !== answer) return true;
      if (now > until) this.questions.delete(key);
    }
    return false;
  }
}
