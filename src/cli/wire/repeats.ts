// Where a guard may multiply the work, by walking one collection at each turn of a loop.
import type { Program } from "../compiler/api";
import { descendantsOf, placeOf, type Syntax } from "../compiler/syntax";
import type { Contract } from "../model/entries";
import { type Form, isBasic } from "../model/forms";
import type { Note } from "../model/problems";
import { ancestorsOf, bindingsIn, functionOf, isFunctionLiteral, lastNameOf, rootOf } from "./nodes";
import type { Finding } from "./plan";

const LOOPING_METHOD =
  /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|from|map|reduce(?:Right)?|some|(?:toS|s)ort(?:ed)?)$/;

/** Whether checking a value walks a collection: the value, or one of its own fields. */
function holdsCollection(form: Form, depth = 0, seen = new Set<Form>()): boolean {
  if (seen.has(form)) return false;
  seen.add(form);
  if ("parts" in form) return form.parts.some((part) => holdsCollection(part, depth, seen));
  if (form.kind === "shared") return holdsCollection(form.definition.form, depth, seen);
  if (form.kind === "described") return holdsCollection(form.form, depth, seen);
  if (form.kind === "shape") {
    const isRecord =
      form.others !== undefined && !isBasic(form.others, "any") && !isBasic(form.others, "never");
    return isRecord || (depth === 0 && form.fields.some((field) => holdsCollection(field.form, 1, seen)));
  }
  return "item" in form && !["promise", "not"].includes(form.kind) && !isBasic(form.item, "any");
}

const collectionsOf = ({ signatures }: Contract): number[] =>
  signatures.flatMap(({ parameters }) =>
    parameters.flatMap(({ form, isRest }, index) => (!isRest && holdsCollection(form) ? index : [])),
  );

const isLoop = (program: Program, node: Syntax): boolean =>
  program.isSyntax(
    node,
    "ForStatement",
    "ForInStatement",
    "ForOfStatement",
    "WhileStatement",
    "DoStatement",
  ) ||
  (isFunctionLiteral(program, node) &&
    node.parent.arguments !== undefined &&
    LOOPING_METHOD.test(lastNameOf(node.parent.expression!) ?? ""));

/** Whether a call in a loop may pass the same value each time, and not one that the loop has made or picked. */
function repeats(program: Program, call: Syntax, argument: Syntax): boolean {
  const loop = ancestorsOf(call).find((node) => isLoop(program, node));
  // What a `for...of` goes through is worked out once.
  if (
    !loop ||
    (program.isSyntax(loop, "ForOfStatement", "ForInStatement") && call.end <= loop.expression!.end)
  )
    return false;
  const root = rootOf(program, argument);
  if (root.elements ?? root.properties)
    return descendantsOf(root).some(
      (node) => program.isSyntax(node, "ShorthandPropertyAssignment") && repeats(program, call, node.name!),
    );
  return !bindingsIn(program, loop).some(({ text }) => text === root.text);
}

const callsIn = new WeakMap<Syntax, Syntax[]>();

export function repeatNotes(program: Program, { name, declaration, contract, owner }: Finding): Note[] {
  const positions = contract && declaration.name ? collectionsOf(contract) : [];
  if (positions.length === 0) return [];
  const scope = owner ?? declaration.getSourceFile();
  if (!callsIn.has(scope))
    callsIn.set(
      scope,
      descendantsOf(scope).filter((node) => program.isSyntax(node, "CallExpression")),
    );
  const calls = callsIn.get(scope)!.filter(({ expression }) => {
    const receiver = expression!.name && expression!.expression;
    const isOnOwner =
      owner &&
      (program.isSyntax(receiver, "ThisKeyword") || (owner.name && receiver?.text === owner.name.text));
    return lastNameOf(expression!) === declaration.name!.text && (owner ? isOnOwner : !receiver);
  });

  const written = functionOf(program, declaration);
  const isInside = (call: Syntax): boolean =>
    written !== undefined && call.pos >= written.pos && call.end <= written.end;
  // Inside `guard(function name() {})`, the name stands for the function under the guard.
  const skipsGuard =
    program.isSyntax(written, "FunctionExpression") && written!.name?.text === declaration.name!.text;
  const remedy = `Move the work to a ${owner ? "private method" : "function that is not exported"} and call that, or mark it @spec false`;
  const note = (call: Syntax, how: string): Note[] => [
    { place: placeOf(call), subject: name, reason: `takes a collection and ${how}. ${remedy}` },
  ];
  const recursion = skipsGuard ? undefined : calls.find(isInside);
  if (recursion) return note(recursion, "calls itself");
  const inLoop = calls.find(
    (call) =>
      !isInside(call) &&
      positions.some((at) => call.arguments![at] && repeats(program, call, call.arguments![at])),
  );
  return inLoop ? note(inLoop, `is called ${owner ? "through this " : ""}in a loop`) : [];
}
