import {
  type AnyFunction,
  isAsyncGenerator,
  isAsyncIterable,
  isClass,
  isFunction,
  isIterable,
  isObject,
  isPromise,
} from "../is";
import { isNative } from "../is/native";
import { ifPossible } from "../report/sentence";
import { leaf } from "../spec/tree/build";
import { OBJECT } from "../spec/tree/categories";
import type { Leaf, Test } from "../spec/tree/node";
import type { Callable } from "./plan";
import { asNative } from "./promise-members";

// An iterator's items do not exist at the call, so its caller gets a view of it that checks each on its way through.
// The view has just the members that the iterator has: loops and streams close one according to what they find.

type Source = Record<PropertyKey, unknown>;

/** Throws for an item that does not fit, or reports it. `boundary` is the function that has taken it. */
export type RefuseItem = (item: unknown, boundary: AnyFunction) => void;

const isSource = (value: unknown): boolean =>
  isObject(value) && isFunction(Reflect.get(value, "next")) && (isIterable(value) || isAsyncIterable(value));

/** What a function under `yields` must return. */
export const GENERATOR: Leaf = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ leaf(isSource, "a generator", OBJECT),
  { rule: { name: "generator" } },
);

let generatorFunctions: { prototype: Source }[] | undefined;

/** Whether `member` is one that the language gives all iterators, such as `map`. Those take their items from `this`. */
const isHelper = (member: AnyFunction, key: PropertyKey): boolean =>
  (generatorFunctions ??= [function* () {}, async function* () {}] as { prototype: Source }[]).some(
    ({ prototype }) => key in prototype && (prototype[key] === member || isNative(member, member.name)),
  );

/** `source`, which fits `GENERATOR`, with each item checked. A refused item closes it. */
export function withCheckedItems(source: Source, fits: Test, refuse: RefuseItem): object {
  let unanswered = 0;
  let latest: Promise<unknown>;

  /** A generator takes one request at a time. If they wait here, it never runs on past a refused item. */
  function inTurn(method: Callable, given: unknown[]): unknown {
    const ask = (): unknown => method.apply(source, given);
    return latest.then(ask, ask);
  }

  /** As in a loop that throws, the first error is the one that counts. */
  function close(error: unknown, isAsync: boolean): unknown {
    const fail = (): never => {
      throw error;
    };
    const closing = ifPossible(() => (source.return as () => Promise<unknown>)())!;
    // A stream closes only after its other requests, for which no item may ever come.
    return isAsync
      ? Promise.race(unanswered && !isAsyncGenerator(source) ? [closing, Promise.resolve()] : [closing]).then(
          fail,
          fail,
        )
      : fail();
  }

  function request(method: Callable, isNext: boolean): Callable {
    function checked(step: unknown, boundary: AnyFunction): unknown {
      // What `return` and `throw` answer may be anything.
      if (!step || (step as Source).done || !(isNext || "value" in Object(step))) return step;
      const item = (step as Source).value;
      try {
        if (!fits(item)) refuse(item, boundary);
        return step;
      } catch (error) {
        return close(error, boundary === settled);
      }
    }
    function settled(step: unknown): unknown {
      unanswered--;
      const answer = checked(step, settled);
      return answer;
    }
    function failed(error: unknown): never {
      unanswered--;
      throw error;
    }
    // Neither this nor `settled` ends in a tail call: JavaScriptCore would drop the frame at which the stack is cut.
    return function ask(...given) {
      let step: unknown;
      if (unanswered && isAsyncGenerator(source)) step = inTurn(method, given);
      // A loop passes nothing, and `call` is much quicker than `apply`.
      else step = given.length ? method.apply(source, given) : method.call(source);
      if (isPromise(step)) {
        unanswered++;
        return (latest = asNative(step).then(settled, failed));
      }
      const answer = checked(step, ask);
      return answer;
    };
  }

  function serve(member: Callable, key: PropertyKey): AnyFunction {
    if (key === "next" || key === "return" || key === "throw") return request(member, key === "next");
    if (isHelper(member, key) || key === "constructor" || isClass(member)) return member;
    const apply = (_member: unknown, _view: unknown, given: unknown[]): unknown => {
      const result = member.apply(source, given);
      if (result === source) return view;
      const isItems = key === Symbol.iterator || key === Symbol.asyncIterator;
      return isItems && isObject(result) ? withCheckedItems(result as Source, fits, refuse) : result;
    };
    return new Proxy(member, { __proto__: null, apply } as ProxyHandler<Callable>);
  }

  const served = new Map<PropertyKey, [member: unknown, served: AnyFunction]>();
  // A proxy may not answer otherwise for a property that is fixed. A generator has none, and is spared the search.
  const isFixed =
    (Object.hasOwn(source, "next") || !Object.isExtensible(source)) &&
    Reflect.ownKeys(source).some((key) => !Object.getOwnPropertyDescriptor(source, key)!.configurable);
  const view: object = new Proxy(isFixed ? (Object.create(source) as object) : source, {
    __proto__: null,
    set: (_, key, value) => Reflect.set(source, key, value),
    get(_, key) {
      const member = source[key];
      if (!isFunction(member)) return member;
      if (served.get(key)?.[0] !== member) served.set(key, [member, serve(member as Callable, key)]);
      return served.get(key)![1];
    },
  } as ProxyHandler<object>);
  return view;
}
