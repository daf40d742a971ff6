// Definitions as a graph. Nothing here recurses along it, since a chain of types may be thousands long.
import {
  type Definition,
  type Form,
  isCommonplace,
  type Reference,
  referencesIn,
  targetsOf,
} from "../model/forms";

/** The nodes that `roots` lead to, each after those that it leads to. `onCycle` gets a node that is met inside itself. */
export function postOrder<Node>(
  roots: Iterable<Node>,
  nextOf: (node: Node) => readonly Node[],
  onCycle: (node: Node) => void = () => {},
): Node[] {
  const done = new Set<Node>();
  const open = new Set<Node>();
  const stack: [Node, Iterator<Node, undefined>][] = [];
  const enter = (node: Node): void => {
    if (open.has(node)) return onCycle(node);
    if (done.has(node)) return;
    open.add(node);
    stack.push([node, nextOf(node).values()]);
  };
  for (const root of roots) {
    enter(root);
    for (let top; (top = stack.at(-1));) {
      const next = top[1].next();
      if (next.done) {
        stack.pop();
        open.delete(top[0]);
        done.add(top[0]);
      } else {
        enter(next.value);
      }
    }
  }
  return [...done];
}

export const definitionsUnder = (forms: readonly Form[]): Definition[] =>
  postOrder(forms.flatMap(targetsOf), ({ form }) => targetsOf(form));

function groupsOf(
  definitions: readonly Definition[],
  keyOf: (definition: Definition) => string,
): Definition[][] {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const key = keyOf(definition);
    if (!groups.get(key)?.push(definition)) groups.set(key, [definition]);
  }
  return [...groups.values()];
}

/** Two aliases of one union stay apart. Where the compiler has lost the alias, the first is taken. */
function splitByName(group: readonly Definition[]): Definition[][] {
  const named = group.filter(({ isNamed }) => isNamed);
  const unnamed = group.filter(({ isNamed }) => !isNamed);
  const fallback = isCommonplace(group[0]!.form) ? "" : (named[0]?.name ?? "");
  return groupsOf([...named, ...unnamed], ({ isNamed, name }) => (isNamed ? name : fallback));
}

/**
 * Makes one of the definitions that have the same origin and check the same, such as `Box<T>` and `Box<U>`.
 * All count as the same until a difference shows, so that recursive ones can be.
 */
export function mergeDefinitions(forms: readonly Form[]): void {
  const definitions = definitionsUnder(forms);
  const numbers = new Map<Definition, number>();
  const textOf = ({ form }: Definition): string =>
    JSON.stringify(form, (key, value: unknown) => {
      if (key === "definition") return numbers.get(value as Definition);
      return typeof value === "bigint" ? [`${value}`] : value;
    });

  function refine(given: Definition[][]): Definition[][] {
    let groups = given;
    for (let before = 0; groups.length !== before;) {
      before = groups.length;
      groups.forEach((group, number) => group.forEach((definition) => numbers.set(definition, number)));
      groups = groups.flatMap((group) => (group.length > 1 ? groupsOf(group, textOf) : [group]));
    }
    return groups;
  }

  const groups = refine(refine(groupsOf(definitions, ({ origin }) => origin)).flatMap(splitByName));
  const references: Reference[] = [...forms, ...definitions.map(({ form }) => form)].flatMap(referencesIn);
  for (const reference of references) reference.definition = groups[numbers.get(reference.definition)!]![0]!;
}
