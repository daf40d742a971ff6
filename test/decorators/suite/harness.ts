import { configure, createGuards, GuardError, SpecError } from "argward";

// The cases run in browsers and edge runtimes too, so they bring their own registry and assertions.

/** A guard moves from closures to generated code after 32 calls, so each expectation is tried more often. */
export const CALLS = 40;

export const cases = [];
let jit = true;

export function test(name, run) {
  cases.push({ name, run });
}

/** Runs every case in turn. A result has an `error` if its case failed. */
export async function runAll(options = { jit: true }) {
  jit = options.jit;
  configure({ jit });
  const results = [];
  for (const { name, run } of cases) {
    try {
      await run();
      results.push({ name });
    } catch (error) {
      results.push({ name, error: `${error}\n${error?.stack ?? ""}` });
    }
  }
  return results;
}

/** `createGuards`, under the `jit` setting of this run. */
export const ownGuards = (options) => createGuards({ jit, ...options });

const show = (value) => (typeof value === "string" ? JSON.stringify(value) : String(value));

export function same(actual, expected) {
  if (!Object.is(actual, expected)) throw new Error(`Expected ${show(expected)}, got ${show(actual)}.`);
}

/** Compares as JSON, but tells `undefined` from `null`. */
export function equal(actual, expected) {
  const write = (value) => JSON.stringify(value, (_, item) => (item === undefined ? "(undefined)" : item));
  same(write(actual), write(expected));
}

export function includes(text, part) {
  if (!text.includes(part)) throw new Error(`Expected ${show(text)} to include ${show(part)}.`);
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected a throw from ${action}`);
}

export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error("Expected a rejection.")),
    (error) => error,
  );

function expectError(error, type, part) {
  if (!(error instanceof type)) throw error;
  includes(error.message, part);
}

const isMinified = !String((longName) => longName).includes("longName");

/** What a message calls a parameter with no label: its name, unless a minifier has taken that. */
export const parameter = (index, name) => (isMinified ? `arguments[${index}]` : name);

export function repeat(action) {
  for (let call = 0; call < CALLS; call++) action();
}

export async function repeatAsync(action) {
  for (let call = 0; call < CALLS; call++) await action();
}

export const gives = (call, expected) => repeat(() => equal(call(), expected));

export const refuses = (call, part = "") => repeat(() => expectError(thrown(call), GuardError, part));

export const resolves = (call, expected) => repeatAsync(async () => equal(await call(), expected));

export const rejects = (call, part = "") =>
  repeatAsync(async () => expectError(await rejection(call()), GuardError, part));

export const isSpecError = (define, part = "") => expectError(thrown(define), SpecError, part);

/** What `console.warn` is given during `action` and the microtasks that follow it. */
export async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (warning) => warnings.push(warning);
  try {
    action();
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** Runs `action` under global options, and then puts their defaults back. */
export function configured(options, action) {
  configure(options);
  try {
    return action();
  } finally {
    configure(Object.fromEntries(Object.keys(options).map((key) => [key, undefined])));
  }
}
