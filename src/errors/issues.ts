import { type Fault, type IssueCode, pathKeys } from "../engine/faults";
import { keyText, oneLine } from "../spec/text";
import { describe } from "./describe";
import { inspect } from "./inspect";
import { summarize } from "./type-of";

/** One thing that is wrong with a value. It holds nothing of the value but keys, unless `reveal` is set. */
export interface Issue {
  /** The position of the argument, counted from 0. */
  readonly index?: number;
  /** The label of the spec, as in `"id: uuid"`. */
  readonly label?: string;
  /** The keys that lead from the argument or value to the fault. */
  readonly path: PropertyKey[];
  readonly code: IssueCode;
  /** What the spec asks for, in words. */
  readonly expected: string;
  /** What came, by type and size. */
  readonly received: string;
}

/** An issue, and the line that a message shows for it. */
export interface Finding {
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

export function toFinding(fault: Fault, { subject, label, index }: Origin, reveal: boolean): Finding {
  const { code, node, value, wording } = fault;
  const path = pathKeys(fault.path);
  let expected = wording ? oneLine(wording, 300) : node ? describe(node) : "absent";
  let received = (reveal ? inspect : summarize)(value);
  if (code === "unexpected" && node) expected = `key that is ${expected}`;
  if (code === "depth") [expected, received] = [`at most ${value as number} levels deep`, "a deeper value"];
  const complaint = wording
    ? `is invalid: ${expected}`
    : code === "missing"
      ? `is missing (expected ${expected})`
      : code === "unexpected"
        ? `is unexpected${node ? ` (expected a ${expected})` : ""}`
        : `must be ${expected} (received ${received})`;
  const issue: { -readonly [K in keyof Issue]?: Issue[K] } = {};
  if (index !== undefined) issue.index = index;
  if (label) issue.label = label;
  issue.path = path;
  issue.code = code;
  issue.expected = expected;
  issue.received = received;
  return { issue: issue as Issue, line: `${oneLine(subject, 100)}${pathText(path)} ${complaint}` };
}
