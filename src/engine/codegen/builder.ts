import { isString } from "../../is";
import { readField } from "../access";
import { compile } from "./compile";

/** Statements that fall through on success, and run `fail` otherwise. */
export type Alternative = (fail: string) => string;

/** The names and constants of one generated function. */
export interface Builder {
  /** The name under which the code knows `value`. */
  bind: (value: unknown) => string;
  /**
   * A new name for a variable or label. A variable for a part of `holder` gets the part's key, or the variable that has
   * its key. With no key, it is for the keys themselves.
   */
  fresh: (holder?: string, key?: PropertyKey | [variable: string]) => string;
  /** An expression that reads `key` of the variable `value`, never from Object.prototype if `ifPolluted` went first. */
  field: (value: string, key: PropertyKey) => string;
  /** `key` as it stands before the colon in an object literal. */
  property: (key: string) => string;
  /** Statements that run `fail` unless one of the attempts succeeds. */
  either: (attempts: Alternative[], fail: string) => string;
  /** Statements that run `fail` unless an attempt succeeds, which reads only `value` and gets a function of its own. */
  apart: (value: string, attempt: Alternative, fail: string) => string;
  /** Runs `statement` if Object.prototype has gained a key that one of the `field` expressions so far reads. */
  ifPolluted: (statement: string) => string;
  /** The value of an expression made of these parts. Nothing, where the platform forbids that. */
  build: <T>(expression: string) => T | undefined;
}

export const must = (condition: string, fail: string): string => `if(!(${condition}))${fail};`;

/** The only text of a user's that may stand in code. In an object literal, `__proto__` would set the prototype. */
const isIdentifier = (key: PropertyKey): key is string =>
  isString(key) && /^[A-Za-z_$][\w$]*$/.test(key) && key !== "__proto__";

/** It has the keys of Object.prototype. JavaScriptCore optimises a question to this, but none to that itself. */
const BLANK = {};

export function createBuilder(): Builder {
  const constants: unknown[] = [];
  const plainKeys = new Set<PropertyKey>();
  const functions = new Map<string, string>();
  let names = 0;
  const fresh = (): string => `v${names++}`;

  function bind(value: unknown): string {
    const known = constants.findIndex((constant) => Object.is(constant, value));
    if (known >= 0) return `c${known}`;
    constants.push(value);
    return `c${constants.length - 1}`;
  }

  return {
    bind,
    fresh,
    field(value, key) {
      if (key in Object.prototype) return `${bind(readField)}(${value},${bind(key)})`;
      plainKeys.add(key);
      // Where many layouts meet, a key that is written out is read faster than one in a constant.
      return isIdentifier(key) ? `${value}.${key}` : `${value}[${bind(key)}]`;
    },
    property: (key) => (isIdentifier(key) ? key : `[${bind(key)}]`),
    either(attempts, fail) {
      if (attempts.length === 1) return attempts[0]!(fail);
      const done = fresh();
      const blocks = attempts.map((write) => {
        const next = fresh();
        return `${next}:{${write(`break ${next}`)}break ${done}}`;
      });
      return `${done}:{${blocks.join("")}${fail}}`;
    },
    apart(value, attempt, fail) {
      const name = fresh();
      functions.set(name, `${value}=>{${attempt("return false")}return true}`);
      return must(`${name}(${value})`, fail);
    },
    ifPolluted: (statement) => (plainKeys.size ? `if(polluted())${statement};` : ""),
    build(expression) {
      // The optimiser folds this test away for as long as Object.prototype stays as it is. It is a function of its
      // own to keep the checks short enough to be inlined.
      const polluted = [...plainKeys]
        .map((key) => `${isIdentifier(key) ? `"${key}"` : bind(key)} in ${bind(BLANK)}`)
        .join("||");
      if (polluted) functions.set("polluted", `()=>${polluted}`);
      // Each function sees those made before it. As parameters, they are constants to the optimiser.
      const source = [...functions].reduceRight(
        (inner, [name, code]) => `(${name}=>(${inner}))(${code})`,
        expression,
      );
      return compile(source, constants);
    },
  };
}
