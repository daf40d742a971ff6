import { type Fault, pathKeys } from "../engine/explain/fault";
import type { Issue } from "../errors/issue";
import { keyText, oneLine } from "../text/one-line";
import { describe } from "./expected";
import { inspect } from "./inspect";
import { summarize } from "./type-of";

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
}

const PATH_ENDS = 6;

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
});

function expectedOf({ code, node, value, wording }: Fault): string {
  if (code === "depth") return `at most ${value as number} levels deep`;
  if (wording) return oneLine(wording, 300);
  if (!node) return "absent";
  return code === "unexpected" ? `key that is ${describe(node)}` : describe(node);
}

function receivedOf({ code, value }: Fault, reveal: boolean): string {
  if (code === "depth") return "a deeper value";
  return reveal ? inspect(value) : summarize(value);
}

/** What a message says of a fault, after its subject. */
function complaintOf({ code, node, wording }: Fault, expected: string, received: string): string {
  if (wording) return `is invalid: ${expected}`;
  if (code === "missing") return `is missing (expected ${expected})`;
  if (code === "unexpected") return node ? `is unexpected (expected a ${expected})` : "is unexpected";
  return `must be ${expected} (received ${received})`;
}

export function putIntoWords(fault: Fault, { subject, label, index }: Origin, reveal: boolean): WordedIssue {
  const path = pathKeys(fault.path);
  const expected = expectedOf(fault);
  const received = receivedOf(fault, reveal);
  // Key by key, since a spread would make each refusal slower.
  const issue: { -readonly [K in keyof Issue]?: Issue[K] } = {};
  if (index !== undefined) issue.index = index;
  if (label) issue.label = label;
  issue.path = path;
  issue.code = fault.code;
  issue.expected = expected;
  issue.received = received;
  const line = `${oneLine(subject, 100)}${pathText(path)} ${complaintOf(fault, expected, received)}`;
  return { issue: issue as Issue, line };
}
