import { sourceOf } from "../../is/native";
import type { ParameterList } from "./parameter-list";
import { type Item, tokensOf } from "./tokens";

// What the source of a function says about it. Comments and the insides of strings say nothing.

/** A string or a regular expression stays one word, and every kind of bracket closes with a parenthesis. */
const spelled = (item: Item): string =>
  typeof item === "string"
    ? item.replace(/\s/g, "_")
    : [item.opening, ...item.items.map(spelled), ")"].join(" ");

const remembered = new WeakMap<object, string>();

/** The tokens of a function, each with one space before and after it. */
function codeOf(body: object): string {
  if (!remembered.has(body)) remembered.set(body, ` ${tokensOf(sourceOf(body)).map(spelled).join(" ")} `);
  return remembered.get(body)!;
}

/** Whether `inner` may be written inside `outer`. It is quick, and its no is certain. */
export const isQuotedIn = (inner: object, outer: object): boolean =>
  sourceOf(outer).includes(sourceOf(inner));

export const isWrittenIn = (inner: object, outer: object): boolean =>
  isQuotedIn(inner, outer) && codeOf(outer).includes(codeOf(inner));

/** Whether a function uses `this` to read or write a private field, and for nothing else. */
export function usesOnlyPrivateFields(body: object): boolean {
  const code = codeOf(body);
  return (
    code.includes(" this . #") && !/(?<! \.) (super|this(?! \. #\S+ (?!(\? \. )?\(|`|\$\{))) /.test(code)
  );
}

/** Whether a setter may call another function on its own `this`, with a value. */
export const mayPassOnValue = (body: object): boolean =>
  / \. (apply|bind|call(?! \( this \))) \( /.test(codeOf(body));

/** The statics that the code of a class reaches by the class's own name. One under a computed key is `undefined`. */
export function staticsByName(made: object): (string | undefined)[] {
  const code = codeOf(made);
  const name = /^ \w+ ([^ {(]+)/.exec(code)?.[1];
  return [...code.matchAll(/(?<! \.) (\S+)(?= (?:\? \. |\. )?\[| (?:\? )?\. ([^#]\S*))/g)].flatMap(
    ([, object, key]) => (object === name ? [key] : []),
  );
}

/** Whether a function is written as one: it is a wrapper, was compiled to ES5, or hides its source. */
export const isNoMethod = (body: object): boolean => /^ (async )?(function|\() /.test(codeOf(body));

/** Whether a function may take more arguments than it names: it reads `arguments`, or hides its source. */
export const mayReadArguments = ({ body = "" }: ParameterList): boolean =>
  /(?<! \.) arguments | \[ native code /.test(spelled(body));

/** How surely a class, as tsc writes it, declares the decorated member whose `access.has` is `identity`: 0, 1 or 2. */
export function signsOfMember(made: object, key: string, identity: object | undefined): number {
  const code = codeOf(made);
  // From ES2022 on, the code that decorates a member is inside its class.
  if (identity && isWrittenIn(identity, made)) return 2;
  // Below that, the constructor assigns a field, or adds to the table that stands for a private name.
  const table = identity && /\( (\S+) , \S+ \) $/.exec(codeOf(identity))?.[1];
  const quoted = spelled(`"${key}"`);
  const marks = table ? [` ${table} . `] : [` this . ${key} = `, ` this , ${quoted} `, ` this [ ${quoted} `];
  return +marks.some((mark) => code.includes(mark));
}
