import * as decorators from "./decorators/factories";
import { inspect } from "./messages/inspect";
import { typeOf } from "./messages/type-of";
import { guard } from "./guard/guard";
import { signatures } from "./signatures/reader";
import type { Options } from "./scope/options";
import { configure, createScope, define, type Scope } from "./scope/scope";
import type { Given } from "./static/parse/spec";
import type { CheckedTypes, Guards } from "./static/api/functions";
import * as checks from "./values/checks";
import { kindsOf } from "./values/kinds-of";
import { predicate } from "./values/predicate";

// Each public function that depends on names or options, bound to a scope. They are separate so that a bundler
// can drop those that a program does not import.

type Bound = (...given: never[]) => unknown;

export const bindArgs =
  (scope: Scope): Bound =>
  (...specs) =>
    decorators.args(scope, specs);
export const bindArg =
  (scope: Scope): Bound =>
  (...given) =>
    decorators.arg(scope, given);
export const bindReturns =
  (scope: Scope): Bound =>
  (...given) =>
    decorators.returns(scope, given);
export const bindOverloads =
  (scope: Scope): Bound =>
  (...lists) =>
    decorators.overloads(scope, lists);
export const bindGuarded =
  (scope: Scope): Bound =>
  (...given) =>
    decorators.guarded(scope, given);
export const bindGuard =
  (scope: Scope): Bound =>
  (body, ...given) =>
    guard(scope, body, given);
export const bindSignatures =
  (scope: Scope): Bound =>
  (...patterns) =>
    signatures(scope, patterns);
export const bindIs =
  (scope: Scope): Bound =>
  (value, spec) =>
    checks.is(scope, value, spec);
export const bindExplain =
  (scope: Scope): Bound =>
  (value, spec) =>
    checks.explain(scope, value, spec);
export const bindPredicate =
  (scope: Scope): Bound =>
  (spec) =>
    predicate(scope, spec);
export const bindDefine =
  (scope: Scope): Bound =>
  (name, spec, description) =>
    define(scope, [name, spec, description]);
export const bindConfigure =
  (scope: Scope): Bound =>
  (options) =>
    configure(scope, options);

export const bindCheck = (scope: Scope): Bound =>
  function check(value, spec, options) {
    // Not a tail call: JavaScriptCore would drop this frame, at which the stack is cut.
    checks.check(scope, value, spec, options, check);
    return value;
  };

export const bindAssert = (scope: Scope): Bound =>
  function assert(value, spec, options) {
    checks.check(scope, value, spec, options, assert);
  };

export const bindAssertNever = (scope: Scope): Bound =>
  function assertNever(value, options) {
    checks.assertNever(scope, value, options, assertNever);
  };

/**
 * All the decorators and functions, with names and options of their own. A library should use this, so that it
 * neither sees nor changes what the application gives to `define` and `configure`.
 *
 * @example
 * const { args, is } = createGuards({ types: { sku: "upper{8}" }, error: BadRequest });
 */
export function createGuards<
  const Own extends Record<keyof Own, Given> = NonNullable<unknown>,
  AtCall = true,
>(
  options?: Options & {
    /** New names, each with its spec. They may refer to themselves and to each other. */
    types?: CheckedTypes<Own, AtCall>;
  },
): Guards<Own>;
export function createGuards(options?: unknown): Record<keyof Guards, Bound> {
  const scope = createScope(options);
  return {
    args: bindArgs(scope),
    arg: bindArg(scope),
    returns: bindReturns(scope),
    overloads: bindOverloads(scope),
    guarded: bindGuarded(scope),
    guard: bindGuard(scope),
    signatures: bindSignatures(scope),
    is: bindIs(scope),
    assert: bindAssert(scope),
    check: bindCheck(scope),
    explain: bindExplain(scope),
    predicate: bindPredicate(scope),
    assertNever: bindAssertNever(scope),
    define: bindDefine(scope),
    configure: bindConfigure(scope),
    typeOf,
    kindsOf,
    inspect,
  };
}
