import { type Fault, pathKeys } from "../engine/explain/fault";
import type { Issue, IssueCode } from "../errors/issue";
import { isFunction, isString } from "../is";
import { keyText, oneLine } from "../errors/text/one-line";
import { type Sentence, sentenceFor } from "./sentence";

/** An issue, and the line that a message shows for it. */
export interface WordedIssue {
  issue: Issue;
  line: string;
}

/** Where a fault's path starts: how a message names that place, and how an issue does. */
export interface Origin {
  subject: string;
  label: string;
  index: number | undefined;
  isResult: boolean;
}

const PATH_ENDS = 6;
const MAX_OWN_LINE = 1000;

function pathText(path: PropertyKey[]): string {
  const text = (keys: PropertyKey[]): string => keys.map(keyText).join("");
  return path.length > 2 * PATH_ENDS
    ? `${text(path.slice(0, PATH_ENDS))}…${text(path.slice(-PATH_ENDS))}`
    : text(path);
}

export const originOf = (fallback: string, label: string, index?: number): Origin => ({
  subject: label || fallback,
  label,
  index,
  isResult: false,
});

/** Gives a sentence its subject, and its issue. */
export function atPlace(
  sentence: Sentence,
  code: IssueCode,
  origin: Origin,
  path: PropertyKey[],
): WordedIssue {
  // Key by key, since a spread would make each refusal slower.
  const issue: { -readonly [K in keyof Issue]?: Issue[K] } = {};
  if (origin.index !== undefined) issue.index = origin.index;
  if (origin.label) issue.label = origin.label;
  issue.path = path;
  issue.code = code;
  issue.expected = sentence.expected;
  issue.received = sentence.received;
  issue.rule = sentence.rule;
  const subject = oneLine(origin.subject, 100) + pathText(sentence.isAboutHolder ? path.slice(0, -1) : path);
  return { issue: issue as Issue, line: `${subject && `${subject} `}${sentence.complaint}` };
}

/** The words for `fault`, which stands at `path`. */
function wordsAt(path: PropertyKey[], fault: Fault, origin: Origin, reveal: boolean): WordedIssue {
  const voice = { reveal, isResult: origin.isResult };
  const worded = atPlace(sentenceFor(fault, path.at(-1)!, voice), fault.code, origin, path);
  const message: unknown = isFunction(fault.message) ? fault.message(worded.issue) : fault.message;
  // A function of the issue may write a key of the input into its message.
  return isString(message)
    ? { issue: { ...worded.issue, message }, line: oneLine(message, MAX_OWN_LINE) }
    : worded;
}

export function putIntoWords(fault: Fault, origin: Origin, reveal: boolean): WordedIssue {
  const path = pathKeys(fault.path);
  const worded = wordsAt(path, fault, origin, reveal);
  if (!fault.rivals || fault.message) return worded;
  const toUnion = path.slice(0, path.length - fault.rivals.depth);
  const others = fault.rivals.faults.map(
    (rival) => wordsAt([...toUnion, ...pathKeys(rival.path)], rival, origin, reveal).line,
  );
  return { issue: worded.issue, line: [...new Set([worded.line, ...others])].join(", or else ") };
}
