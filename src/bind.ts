import * as decorators from "./decorators/factories";
import { guardAll } from "./decorators/tables/guard-all";
import { inspect } from "./report/inspect";
import { typeOf } from "./report/type-of";
import { guard } from "./guard/guard";
import { signatures } from "./guard/signatures/reader";
import type { Options } from "./spec/scope/options";
import { configure, createScope, define, type Scope } from "./spec/scope/scope";
import type { Given } from "./static/parse/spec";
import type { CheckedTypes, Guards } from "./static/api/functions";
import type { SignatureReader } from "./static/api/signatures";
import type { AsDeclared } from "./static/basics/as-declared";
import * as checks from "./values/checks";
import * as decoding from "./values/decode/decode";
import { kindsOf } from "./values/kinds-of";
import { predicate } from "./values/predicate";

// Each public function that depends on names or options, bound to a scope. They are separate so that a bundler
// can drop those that a program does not import.

export function bindArgs<Own>(scope: Scope): Guards.Args<Own> {
  return (...specs) => decorators.args(scope, specs);
}

export function bindArg<Own>(scope: Scope): Guards.Arg<Own> {
  return (...given: unknown[]) => decorators.arg(scope, given);
}

export function bindReturns<Own>(scope: Scope): Guards.Returns<Own> {
  return (...given: unknown[]) => decorators.returns(scope, given);
}

export function bindYields<Own>(scope: Scope): Guards.Yields<Own> {
  return (...given: unknown[]) => decorators.yields(scope, given);
}

export function bindRequires(scope: Scope): Guards.Requires {
  return (...given) => decorators.condition(scope, "requires", given);
}

export function bindEnsures(scope: Scope): Guards.Ensures {
  return (...given) => decorators.condition(scope, "ensures", given);
}

export function bindOverloads<Own>(scope: Scope): Guards.Overloads<Own> {
  return (...lists) => decorators.overloads(scope, lists);
}

export function bindGuarded<Own>(scope: Scope): Guards.Guarded<Own> {
  return (...given: unknown[]) => decorators.guarded(scope, given) as AsDeclared;
}

export function bindGuard<Own>(scope: Scope): Guards.Guard<Own> {
  return (body, ...given) => guard(scope, body, given) as AsDeclared;
}

export function bindGuardAll<Own>(scope: Scope): Guards.GuardAll<Own> {
  return (target, table, options) => guardAll(scope, target, table, options) as AsDeclared;
}

export function bindSignatures<Own>(scope: Scope): Guards.Signatures<Own> {
  return (...patterns) => signatures(scope, patterns) as SignatureReader<AsDeclared>;
}

export function bindIs<Own>(scope: Scope): Guards.Is<Own> {
  return (value, spec): value is AsDeclared => checks.is(scope, value, spec);
}

export function bindExplain<Own>(scope: Scope): Guards.Explain<Own> {
  return (value, spec) => checks.explain(scope, value, spec);
}

export function bindPredicate<Own>(scope: Scope): Guards.MakePredicate<Own> {
  return (spec) => predicate(scope, spec) as AsDeclared;
}

export function bindDefine<Own>(scope: Scope): Guards.Define<Own> {
  return (name, spec, description) => define(scope, [name, spec, description]);
}

export function bindConfigure(scope: Scope): Guards.Configure {
  return (options) => configure(scope, options);
}

// These four cut an error's stack at their own frame. So none ends in a tail call, for which JavaScriptCore would
// drop that frame.

export function bindCheck<Own>(scope: Scope): Guards.Check<Own> {
  return function check(value, spec, options) {
    checks.check(scope, value, spec, options, check);
    return value as AsDeclared;
  };
}

export function bindDecode<Own>(scope: Scope): Guards.Decode<Own> {
  return function decode(input, spec, options) {
    const value = decoding.decode(scope, input, spec, options, decode);
    return value as AsDeclared;
  };
}

export function bindAssert<Own>(scope: Scope): Guards.Assert<Own> {
  return function assert(value, spec, options) {
    checks.check(scope, value, spec, options, assert);
  };
}

export function bindAssertNever(scope: Scope): Guards.AssertNever {
  return function assertNever(value, options) {
    checks.assertNever(scope, value, options, assertNever);
  };
}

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
): Guards<Own> {
  const scope = createScope(options);
  return {
    args: bindArgs(scope),
    arg: bindArg(scope),
    returns: bindReturns(scope),
    yields: bindYields(scope),
    requires: bindRequires(scope),
    ensures: bindEnsures(scope),
    overloads: bindOverloads(scope),
    guarded: bindGuarded(scope),
    guard: bindGuard(scope),
    guardAll: bindGuardAll(scope),
    signatures: bindSignatures(scope),
    is: bindIs(scope),
    assert: bindAssert(scope),
    check: bindCheck(scope),
    decode: bindDecode(scope),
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
