// For a function that cannot be wrapped: a first statement that hands its arguments to a check in the module.
import type { Program } from "../compiler/api";
import {
  descendantsOf,
  isInJavaScript,
  skipTrivia,
  sourceTextOf,
  startOf,
  type Syntax,
} from "../compiler/syntax";
import type { Contract, Entry } from "../model/entries";
import { childrenOf, type Form } from "../model/forms";
import { type Reference, referenceAt } from "./existing";
import type { FileEditor } from "./file-editor";
import { type Move, move, movesFor } from "./move-patterns";
import { directivesOf } from "./nodes";
import { type Gap, miswired, unwired, type Wiring } from "./plan";
import { lineStartsIn } from "./text";

/** A function as it is written, with its spec. For a row of a table, `key` is that of the row. */
export interface Checked {
  name: string;
  written: Syntax;
  contract: Contract;
  entry: Entry;
  key?: string;
}

const ALL_ARGUMENTS = "...arguments";

export const hasDirective = (program: Program, written: Syntax, ...texts: string[]): boolean =>
  [written.body!, written.getSourceFile()]
    .flatMap((block) => directivesOf(program, block))
    .some(({ expression }) => texts.includes(expression!.text!));

/** The forms that ask for more than their type only if one of their parts does. */
const AS_TYPED: Form["kind"][] = [
  "all",
  "array",
  "basic",
  "described",
  "keyed",
  "literal",
  "map",
  "set",
  "shape",
  "tuple",
  "union",
];

/** Whether a spec may refuse a value of its type, such as a parameter's default. `isEmpty` says that it is `{}` or `[]`. */
function isNarrowed(form: Form, isEmpty: boolean, seen = new Set<Form>()): boolean {
  if (seen.has(form) || (isEmpty && (form.kind === "shape" || form.kind === "array"))) return false;
  seen.add(form);
  if (form.kind === "shared") return isNarrowed(form.definition.form, isEmpty, seen);
  // Those with words of their own stand for a type of the standard library.
  if (form.kind === "builtIn") return !form.words;
  return (
    !AS_TYPED.includes(form.kind) ||
    (form.kind === "shape" && !!form.isExact) ||
    childrenOf(form).some((part) => isNarrowed(part, isEmpty, seen))
  );
}

/** Whether an arrow function may become a `function`, to get `arguments`. In TypeScript that would change its type. */
const canBeFunction = (program: Program, arrow: Syntax): boolean =>
  isInJavaScript(arrow) &&
  !descendantsOf(arrow).some(
    (node) =>
      program.isSyntax(node, "ThisKeyword", "SuperKeyword") ||
      ["arguments", "target"].includes(node.text ?? ""),
  );

interface Handed {
  code: string;
  contract: Contract;
  /** The patterns that have to make way for names. */
  moves: Move[];
}

/** The arguments to hand on, as code, and the contract for them. There are none where they cannot be reached. */
function argumentsOf(program: Program, { name, written, contract }: Checked): Handed | undefined {
  const parameters = [...written.parameters!].filter((parameter) => parameter.name!.text !== "this");
  const { signatures } = contract;
  const hasRest = parameters.some((parameter) => parameter.dotDotDotToken);
  const isArrow = program.isSyntax(written, "ArrowFunction");
  const hasFittingDefault = ({ initializer }: Syntax, index: number): boolean => {
    const form = signatures[0]!.parameters[index]?.form;
    if (!initializer) return true;
    const isEmpty = (initializer.properties ?? initializer.elements)?.length === 0;
    return signatures.length === 1 && !(form && isNarrowed(form, isEmpty));
  };
  const namesAll =
    hasRest || signatures.every((signature) => signature.parameters.length <= parameters.length);
  const own = { ...contract, name, returns: undefined, description: undefined, hasDefaults: false };
  // React's compilers refuse `arguments` in a function that runs on the server.
  const isServed = hasDirective(program, written, "use server", "use cache");
  const all =
    isServed || (isArrow && !canBeFunction(program, written))
      ? undefined
      : { code: ALL_ARGUMENTS, contract: own, moves: [] };

  const moves =
    parameters.every(hasFittingDefault) && (namesAll || isArrow) && movesFor(program, written, parameters);
  if (!moves || (all && moves.size > 0)) return all;
  const code = parameters
    .map((node) => (node.dotDotDotToken ? "..." : "") + (moves.get(node)?.name ?? sourceTextOf(node.name!)))
    .join(", ");
  // An arrow function cannot see the arguments that only its type names.
  const seen = signatures.map((signature) => ({
    ...signature,
    parameters: signature.parameters.slice(0, parameters.length),
  }));
  return { code, contract: namesAll ? own : { ...own, signatures: seen }, moves: [...moves.values()] };
}

/** The check that a function calls already. Nothing else in the module can be called. */
export function checkIn({ program, output }: Wiring, { body }: Syntax): Reference | undefined {
  const first = body!.statements?.[directivesOf(program, body!).length];
  const calls = [...(body!.statements ?? [])].flatMap((node) =>
    program.isSyntax(node, "ExpressionStatement") &&
    node.expression!.arguments &&
    (node === first || /_check/.test(node.expression!.expression!.name?.text ?? ""))
      ? node.expression!
      : [],
  );
  return calls.map((call) => referenceAt(program, call.expression!, output)).find(Boolean);
}

function write(program: Program, file: FileEditor, written: Syntax, check: string, given: Handed): void {
  const body = written.body!;
  const added = [`${check}(${given.code})`, ...given.moves.map((each) => move(file, each))];
  if (given.code === ALL_ARGUMENTS && program.isSyntax(written, "ArrowFunction")) {
    file.insert(skipTrivia(file.text, written.modifiers?.[0]?.end ?? written.pos), "function ");
    file.remove(file.text.slice(0, body.pos - "=>".length).trimEnd().length, body.pos);
  }
  if (program.isSyntax(body, "Block")) {
    const directive = directivesOf(program, body).at(-1);
    if (directive) return file.addAfter(directive, added);
    const start = startOf(body) + 1;
    return file.addFirst(start, body.statements![0], added, file.semicolonAt(start));
  }
  // The line break after `=>`, and any comment there, must not come between `return` and its value.
  const indent = file.newline + file.indentAt(startOf(written));
  const semicolon = file.semicolonAt(file.text.length);
  const isOnNextLine = file.lineEndAt(body.pos) !== undefined;
  if (isOnNextLine) file.insert(body.pos, " {");
  const inner = isOnNextLine ? file.newline + file.indentAt(startOf(body)) : indent + file.step;
  file.insert(
    startOf(body),
    `${isOnNextLine ? "" : `{${inner}`}${added.map((line) => line + semicolon + inner).join("")}return `,
  );
  const value = file.text.slice(startOf(body), body.end);
  if (program.isSyntax(body.expression, "ObjectLiteralExpression") && /^\(\{[^]*\}\)$/.test(value)) {
    file.remove(startOf(body), startOf(body) + 1);
    file.remove(body.end - 1, body.end);
  }
  if (!isOnNextLine) for (const start of lineStartsIn(value)) file.insert(startOf(body) + start, file.step);
  file.insert(body.end, `${semicolon}${indent}}`);
}

/** How to have a function call its check. There is no way if its arguments cannot be reached. */
export function addingCheck(wiring: Wiring, checked: Checked): Gap | undefined {
  const { program, order } = wiring;
  const { written } = checked;
  const given = argumentsOf(program, checked);
  if (!given) return undefined;
  const check = wiring.checkFor(checked.entry, checked.key);
  return unwired(written, (file) => {
    check.add(given.contract, written);
    file.mustImportFirst ||= program.isSyntax(written, "FunctionDeclaration") && order.isInCycle(file.source);
    write(program, file, written, file.spec(check.name), given);
  });
}

/** Keeps in the module the check that a function calls, and tells what is wrong with the call. */
export function reviewCheck(wiring: Wiring, checked: Checked, reference: Reference): Gap | undefined {
  const given = argumentsOf(wiring.program, checked);
  const check = wiring.checkFor(checked.entry, checked.key);
  check.add(
    given?.contract ?? { ...checked.contract, name: checked.name, returns: undefined },
    checked.written,
  );
  const call = reference.node.parent;
  const found = call.arguments!.map(sourceTextOf).join(", ");
  if (found === given?.code)
    return reference.name === check.name ? undefined : miswired(reference, check.name);
  const canMend =
    given?.moves.length === 0 &&
    !(given.code === ALL_ARGUMENTS && wiring.program.isSyntax(checked.written, "ArrowFunction"));
  const apply = (file: FileEditor): void => file.replace(call, `${file.spec(check.name)}(${given!.code})`);
  return {
    reason: "does not hand all its arguments to its check",
    fix: canMend ? { node: call, apply } : undefined,
    stray: reference.node,
  };
}
