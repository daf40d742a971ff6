import type { Fault, Holder } from "../engine/explain/fault";
import { containerTag, hasNoField, isThenable } from "../engine/hidden-contents";
import type { Rule } from "../errors/issue";
import { isObject } from "../is";
import { counted, series } from "../errors/text/english";
import { literalText, oneLine } from "../errors/text/one-line";
import { PROMISE } from "../spec/tree/categories";
import type { Node, Shape, Tuple } from "../spec/tree/node";
import { describe } from "./expected";
import { inspect } from "./inspect";
import { type Miss, missOf } from "./misses";
import { nearKey } from "./near-key";
import { ruleOf } from "./rule";
import { kindInWords } from "./type-of";

// Every sentence about a value is composed here, all but its subject.

export interface Sentence {
  expected: string;
  received: string;
  rule: Rule;
  /** What follows the subject: "must be an integer (received a fraction)". */
  complaint: string;
  /** The subject is the object that holds the fault. */
  isAboutHolder: boolean;
}

export interface Voice {
  reveal: boolean;
  /** The value is what a function has returned. */
  isResult: boolean;
}

const sentence = (expected: string, received: string, rule: Rule, complaint: string): Sentence => ({
  expected,
  received,
  rule,
  complaint,
  isAboutHolder: false,
});

/** The notes that are there, in parentheses. */
function aside(...notes: (string | false | undefined)[]): string {
  const text = notes.filter(Boolean).join("; ");
  return text && ` (${text})`;
}

/** What `look` finds. A closer look at a hostile value may throw, and the error is then told without it. */
export function ifPossible<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** A spec that is refused once is often refused again. */
const demands = new WeakMap<Node, [expected: string, rule: Rule]>();

function demandOf(node: Node): [expected: string, rule: Rule] {
  if (!demands.has(node)) demands.set(node, [describe(node), ruleOf(node)]);
  return demands.get(node)!;
}

const shown = (value: unknown, { reveal }: Voice): string => (reveal ? inspect(value) : kindInWords(value));

function missFor(node: Node, value: unknown, { isResult }: Voice): Miss | undefined {
  if (node.kind === "shape" && isObject(value) && containerTag(value))
    return [kindInWords(value), "its entries are not keys"];
  if (node.categories === PROMISE || !isThenable(value)) return missOf(node, value);
  return [kindInWords(value), isResult ? 'await it, or write "Promise<T>"' : "is an await missing?"];
}

function mustBe(node: Node, value: unknown, voice: Voice): Sentence {
  const [expected, rule] = demandOf(node);
  const miss = ifPossible(() => missFor(node, value, voice));
  let received = miss && !voice.reveal ? miss[0] : shown(value, voice);
  // A user's description may be the very words that we have for the value.
  if (received === expected) received = "one that does not fit";
  const demand = rule.name === "never" ? "is not allowed" : `must be ${expected}`;
  return sentence(expected, received, rule, demand + aside(`received ${received}`, miss?.at(1)));
}

/** Whether the keys that a shape misses were looked for in a promise or a container. */
const isKeyless = ({ node, value }: Holder): boolean =>
  node.kind === "shape" && (isThenable(value) || !!containerTag(value)) && hasNoField(node, value);

function missing(node: Node, holder: Holder | undefined, key: PropertyKey, voice: Voice): Sentence {
  const [expected, rule] = demandOf(node);
  if (holder && ifPossible(() => isKeyless(holder))) {
    const { complaint } = mustBe(holder.node, holder.value, voice);
    const received = `${kindInWords(holder.value)} in place of its object`;
    return { expected, received, rule, complaint, isAboutHolder: true };
  }
  const near = holder && ifPossible(() => nearKey(holder, key, true));
  const found = near && `the key ${literalText(near)}`;
  const complaint = `is missing${aside(`expected ${expected}`, found && `found ${found} instead`)}`;
  return sentence(expected, found || "undefined", rule, complaint);
}

function unexpected({ node, holder, value }: Fault, key: PropertyKey, voice: Voice): Sentence {
  const near = holder && ifPossible(() => nearKey(holder, key, false));
  const question = near && `did you mean ${literalText(near)}?`;
  const received = shown(value, voice);
  if (node) {
    const [words, rule] = demandOf(node);
    const expected = `a key that is ${words}`;
    const complaint = `is unexpected${aside(`expected ${expected}`, question)}`;
    return sentence(expected, received, { name: "key", of: [rule] }, complaint);
  }
  const expected = near ? `absent, or spelt ${literalText(near)}` : "absent";
  return sentence(
    expected,
    received,
    { name: "absent" },
    `is unexpected${aside(question || (holder && `expected ${roomIn(holder.node)}`))}`,
  );
}

const atMost = (count: number, noun: string): string =>
  count ? `at most ${counted(count, noun)}` : `no ${noun}s`;

/** All that a tuple or an exact shape may hold. */
function roomIn(node: Shape | Tuple): string {
  if (node.kind === "tuple") return atMost(node.items.length, "item");
  const keys = series(node.fields, "and", ([key]) => literalText(key));
  return keys ? oneLine(`only ${keys}`, 300) : "no keys";
}

/** `key` is the last one of the fault's path. */
export function sentenceFor(fault: Fault, key: PropertyKey, voice: Voice): Sentence {
  const { code, node, value, wording } = fault;
  if (code === "depth") {
    const max = value as number;
    const [expected, received] = [`${atMost(max, "level")} deep`, "a deeper value"];
    return sentence(
      expected,
      received,
      { name: "maxDepth", max },
      `must be ${expected} (received ${received})`,
    );
  }
  if (wording) {
    const expected = oneLine(wording, 300);
    return sentence(expected, shown(value, voice), demandOf(node!)[1], `is invalid: ${expected}`);
  }
  if (code === "unexpected") return unexpected(fault, key, voice);
  return code === "missing" ? missing(node!, fault.holder, key, voice) : mustBe(node!, value, voice);
}

/** For a call with `count` arguments where `max` are allowed. Its subject is the function. */
export function tooManyArguments(max: number, count: number): Sentence {
  const expected = atMost(max, "argument");
  return sentence(expected, `${count}`, { name: "arity", max }, `takes ${expected} (received ${count})`);
}

/** For an argument that comes without a parameter that it requires, or with one that it excludes. */
export function brokenRelation(
  isRequired: boolean,
  parameter: string,
  value: unknown,
  voice: Voice,
): Sentence {
  const rule = { name: isRequired ? "onlyWith" : "notWith", parameter };
  const complaint = `cannot be given ${isRequired ? "without" : "with"} ${oneLine(parameter, 100)}`;
  return sentence("absent", shown(value, voice), rule, complaint);
}

const MAX_ARGUMENTS_SHOWN = 10;

/** For the arguments or the result of a call, which `values` are, where a test of `requires` or `ensures` says no. */
export function brokenCondition(
  name: string,
  description: string,
  values: unknown[],
  voice: Voice,
): Sentence {
  const expected = oneLine(description, 300);
  const received =
    values
      .slice(0, MAX_ARGUMENTS_SHOWN)
      .map((value) => shown(value, voice))
      .join(", ") || "no arguments";
  const complaint = `must meet the rule "${expected}"${aside(voice.reveal && `received ${received}`)}`;
  return sentence(expected, received, { name, description }, complaint);
}
