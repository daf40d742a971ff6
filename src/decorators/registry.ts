import { nameOption } from "../guard/guard-spec";
import { asksForArguments, shareContract } from "../guard/publish";
import { contracts, originalOf } from "../guard/wrapper/disguise";
import { nameOf } from "../guard/wrapper/function-wrapper";
import type { AnyFunction } from "../is";
import { type Declaration, type Member, outerOf } from "./member";

// A class decorator must find the members of its class, private ones and those under foreign wrappers too.
// Legacy mode names the class, and most compilers give each class a metadata object. Where tsc gives none, we go by
// order: a class's decorator expressions all run before any is applied, so a new expression means a new class.

/** Where a member's class is not known, its identity stands in as the key. */
const byClass = new WeakMap<object, Member[]>();
const byFunction = new WeakMap<object, Member>();
let recent: Member[] = [];

/** Call this whenever a decorator is made. */
export function noteNewDecorator(): void {
  recent = [];
}

/** The decorated members of a class. Without a key they are the latest, which may be those of another class. */
export const membersOf = (classKey: object | undefined): Member[] =>
  classKey ? (byClass.get(classKey) ?? []) : recent;

/** The member that has put `outer` in its class. */
export function memberBehind(outer: AnyFunction): Member | undefined {
  const member = byFunction.get(outer);
  return member?.layers.some((layer) => outerOf(layer) === outer) ? member : undefined;
}

export function noteFunction(outer: AnyFunction, member: Member): void {
  byFunction.set(outer, member);
}

/** Lets `contractOf` read a member through `top`, which stands in its place and may be a foreign wrapper. */
export function publishMember(member: Member, top: AnyFunction): AnyFunction {
  contracts.set(top, () => {
    const { kind, key, layers } = member;
    // `@guarded` on a class says nothing of its constructor.
    const asking = layers.filter(
      ({ contract }) => kind !== "class" || asksForArguments(contract) || contract.conditions.length,
    );
    // Only now, since a row that has just been read may have added to the options.
    const name = nameOption(member.options) || (key === undefined ? nameOf(top) : String(key));
    return asking.reverse().map((layer) => {
      const body = layer.body ?? originalOf(top);
      return shareContract(layer.contract, name, member.options, body, outerOf(layer) ?? body);
    });
  });
  return top;
}

// The spread stands last, since V8 is slow to add fields to an object that it has cloned.
const createMember = (declaration: Declaration): Member => ({
  options: {},
  classOptions: {},
  layers: [],
  joinGuards: undefined,
  pendingOptions: [],
  ...declaration,
});

/** The member for a class itself. One that a foreign decorator has replaced is another. */
export function classMember(declaration: Declaration): Member {
  const known = memberBehind(declaration.declared!);
  return known?.kind === "class" ? known : createMember(declaration);
}

/** The member that `declaration` describes, which is new unless a decorator further in has stood on it. */
export function memberFor(declaration: Declaration, classKey: object | undefined): Member {
  const { kind, key, isStatic, identity } = declaration;
  const filedUnder = classKey ?? identity ?? recent;
  const neighbours = byClass.get(filedUnder) ?? [];
  byClass.set(filedUnder, neighbours);
  let member = neighbours.find(
    (other) => other.key === key && other.kind === kind && other.isStatic === isStatic,
  );
  if (!member) {
    member = createMember(declaration);
    neighbours.push(member);
  }
  if (!classKey && !recent.includes(member)) recent.push(member);
  return member;
}
