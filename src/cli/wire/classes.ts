// Where a class gets its table: early enough that nothing has taken a method before.
import type { Program } from "../compiler/api";
import { withoutCasts } from "../compiler/kinds";
import {
  descendantsOf,
  isInJavaScript,
  sourceTextOf,
  startOf,
  type Syntax,
  valueOf,
} from "../compiler/syntax";
import type { PublicClass, PublicRow } from "../exports/surface";
import { mayTakeMethod } from "./decorators";
import { checkingDecorator, decoratorsOf, ourDecorator } from "./existing";
import type { FileEditor } from "./file-editor";
import {
  ancestorsOf,
  declarationsIn,
  functionOf,
  isCallee,
  isClass,
  isFunctionLike,
  isFunctionLiteral,
  isStatic,
  referencesIn,
  rootOf,
  statementOf,
} from "./nodes";
import { type Finding, type Gap, miswired, unwired, type Wiring } from "./plan";

/** `guardAll` after the class or in a static block at its top, or `@guarded` below its other decorators. */
type Placement = "after" | "block" | "decorator";
type Moment =
  Placement | "base" | "statics" | "method decorators" | "class decorators" | "file" | "elsewhere";

/** The order in which things happen while a class is defined, by `experimentalDecorators` and by the standard. */
const LEGACY: Moment[] = [
  "base",
  "block",
  "statics",
  "method decorators",
  "decorator",
  "class decorators",
  "after",
  "file",
  "elsewhere",
];
const STANDARD: Moment[] = [
  "base",
  "method decorators",
  "decorator",
  "class decorators",
  "block",
  "statics",
  "after",
  "file",
  "elsewhere",
];

/** Something that may take a method as it finds it. */
interface Taker {
  moment: Moment;
  words: string;
}

const ES2015 = 2;

/** The node by which a class can be reached: its declaration, or the variable that holds it. */
export function anchorOf(program: Program, { declaration, exported }: PublicClass): Syntax {
  if (!program.isSyntax(declaration, "ClassExpression")) {
    const isLocal = ancestorsOf(declaration).some((node) => isFunctionLike(node));
    return isLocal ? exported : declaration;
  }
  return program.isSyntax(exported, "VariableDeclaration") ? exported : declaration;
}

/** Whether static code may make an instance, or read a method, while the class is defined. */
function runsEarly(program: Program, made: Syntax): boolean {
  const locals = declarationsIn(made.getSourceFile()).filter((node) => functionOf(program, node));
  const names = new Set([made, ...locals].flatMap(({ name }) => name?.text ?? []));
  const reaches = (node: Syntax): boolean =>
    (program.isSyntax(node, "ThisKeyword") ||
      (program.isSyntax(node, "Identifier") && names.has(node.text!))) &&
    node.parent.name?.text !== "name";
  return made.members!.some((member) => {
    const code = isStatic(program, member) && !member.parameters && (member.initializer ?? member.body);
    return code && !functionOf(program, member) && descendantsOf(code).some(reaches);
  });
}

/** The test of whether the code of a class may keep a method, as `this.name.bind(this)` and `autoBind(this)` do. */
function keptBy(program: Program, made: Syntax): (method: Syntax) => boolean {
  const nodes = descendantsOf(made);
  const isAccess = (node: Syntax): boolean => program.isSyntax(node, "PropertyAccessExpression");
  const mayKeepAny =
    made.heritageClauses?.some((clause) => sourceTextOf(clause).startsWith("extends")) ||
    nodes.some(
      (node) =>
        (program.isSyntax(node, "ThisKeyword") &&
          !isAccess(node.parent) &&
          !["apply", "bind", "call"].includes(node.parent.expression?.name?.text ?? "") &&
          !program.isSyntax(node.parent, "ReturnStatement")) ||
        (isAccess(node) && node.name!.text === "prototype") ||
        (program.isSyntax(node, "NewExpression") &&
          node.expression!.text === made.name?.text &&
          (node.parent.arguments ?? node.parent.name?.elements)),
    );
  const kept = new Set(
    nodes.filter((node) => isAccess(node) && !isCallee(program, node)).map(({ name }) => name!.text),
  );
  return (method) => mayKeepAny || kept.has(method.name?.text);
}

function decoratorTakers(program: Program, node: Syntax, moment: Moment, ours: Syntax | undefined): Taker[] {
  // Decorators apply from the bottom up, so those above ours find the guard.
  return decoratorsOf(program, node)
    .filter((decorator) => decorator.pos > (ours?.pos ?? -1) && mayTakeMethod(program, decorator))
    .map(({ expression }) => ({
      moment,
      words: `@${sourceTextOf(expression!.arguments ? expression!.expression! : expression!)}`,
    }));
}

/** What may take each method of the class `made`. `guarding` is the call that guards it already. */
function takersIn(program: Program, made: Syntax, guarding: Syntax | undefined): (method: Syntax) => Taker[] {
  const isKept = keptBy(program, made);
  const isDecorator = guarding?.parent.parent === made && program.isSyntax(guarding.parent, "Decorator");
  const ofClass = decoratorTakers(
    program,
    made,
    isDecorator ? "method decorators" : "class decorators",
    isDecorator ? guarding.parent : undefined,
  );
  const end = guarding?.getSourceFile() === made.getSourceFile() ? statementOf(guarding).pos : Infinity;
  const isMadeBelow =
    guarding &&
    declarationsIn(made.parent).some(
      (node) =>
        node.pos >= made.end &&
        node.end <= end &&
        !node.body &&
        !node.members &&
        referencesIn(program, node).some(
          ({ text, parent }) => text === made.name?.text && program.isSyntax(parent, "NewExpression"),
        ),
    );
  const instances: Taker[] = [
    ...(runsEarly(program, made) ? [{ moment: "statics", words: "a static initializer" } as const] : []),
    ...(isMadeBelow ? [{ moment: "file", words: "an instance" } as const] : []),
  ];
  return (method) => [...ofClass, ...(isKept(method) ? instances : [])];
}

function momentOf(program: Program, made: Syntax | undefined, call: Syntax): Moment {
  if (program.isSyntax(call.parent, "Decorator")) return "decorator";
  const member = ancestorsOf(call).find(({ parent }) => parent === made);
  const firstStatic = made?.members!.find((node) => isStatic(program, node) && !node.parameters);
  if (!member) return "elsewhere";
  return member === firstStatic ? "block" : "statics";
}

function placementsFor(program: Program, anchor: Syntax, made: Syntax | undefined): Placement[] {
  const { experimentalDecorators, target = 0 } = program.options;
  const isNamed = program.isSyntax(anchor.name, "Identifier") && !program.isSyntax(anchor, "ClassExpression");
  if (!made) return isNamed ? ["after"] : [];
  const isDecorated = decoratorsOf(program, made).length > 0;
  const members = [...made.members!];
  const parts = [...members, ...members.flatMap((member) => [...(member.parameters ?? [])])];
  // A table has to come after the decorators of argward's that it is to yield to.
  const hasOurs = parts.some((part) =>
    decoratorsOf(program, part).some((node) => ourDecorator(program, node)),
  );
  const canBlock = !experimentalDecorators || (!hasOurs && (made.name !== undefined || !isDecorated));
  // In ES5 a static field that holds a function cannot be told from a method, once it is set.
  const hidesFields =
    target < ES2015 &&
    members.some(
      (member) =>
        isStatic(program, member) &&
        (isFunctionLiteral(program, member.initializer) || member.initializer?.arguments),
    );
  return [
    ...(isNamed && !(hidesFields && canBlock) ? (["after"] as const) : []),
    ...(canBlock ? (["block"] as const) : []),
    ...(isDecorated ? (["decorator"] as const) : []),
  ];
}

function write(
  program: Program,
  file: FileEditor,
  placement: Placement,
  anchor: Syntax,
  made: Syntax | undefined,
  table: () => string,
): void {
  if (placement === "after")
    return file.addAfter(statementOf(anchor), [
      `${file.argward("guardAll")}(${anchor.name!.text}, ${table()})`,
    ]);
  if (placement === "decorator") {
    const last = decoratorsOf(program, made!).at(-1)!;
    const end = file.lineEndAt(last.end);
    const before = end === undefined ? " " : file.newline + file.indentAt(startOf(last));
    return file.insert(end ?? last.end, `${before}@${file.argward("guarded")}({ specs: ${table()} })`);
  }
  const first = made!.members![0]!;
  const call = `${file.argward("guardAll")}(${made!.name?.text ?? "this"}, ${table()})${file.semicolonAt(file.text.length)}`;
  const indent = file.indentAt(startOf(first));
  const isOneLine = file.lineEndAt(first.pos) === undefined;
  const block = isOneLine
    ? `static { ${call} }`
    : ["static {", file.step + call, "}"].join(file.newline + indent);
  file.addFirst(first.pos, first, [block], isOneLine ? "" : file.newline);
}

/** The methods of a class, but for those that `isCountedElsewhere` picks, and how to guard them. */
export function planClass(
  wiring: Wiring,
  subject: PublicClass,
  isCountedElsewhere: (method: Syntax) => boolean,
): Finding[] {
  const { program } = wiring;
  const anchor = anchorOf(program, subject);
  const value = valueOf(anchor);
  const made = [anchor, value && withoutCasts(program, value)].find((node) => isClass(program, node));
  const existing = wiring.guardOf([anchor, subject.declaration]);
  const rows = subject.rows.filter(
    ({ key, contract, member }) =>
      contract &&
      !existing?.exempt.has(key) &&
      (member!.declaration.parent === made || !isCountedElsewhere(member!.declaration)),
  );

  const order = program.options.experimentalDecorators ? LEGACY : STANDARD;
  const classes = new Set([...(made ? [made] : []), ...rows.map(({ member }) => member!.declaration.parent)]);
  const takersByClass = [...classes]
    .filter((node) => isClass(program, node))
    .map((node) => ({ node, takersOf: takersIn(program, node, node === made ? existing?.call : undefined) }));
  const methods = rows.map((row) => {
    const method = row.member!.declaration;
    const ours = checkingDecorator(program, method);
    const own = decoratorTakers(program, method, method.parent === made ? "method decorators" : "base", ours);
    const others = takersByClass.flatMap(({ node, takersOf }): Taker[] => {
      if (node === made) return takersOf(method);
      return node === method.parent ? takersOf(method).map((taker) => ({ ...taker, moment: "base" })) : [];
    });
    return { row, isDecorated: ours !== undefined, takers: ours ? own : [...own, ...others] };
  });
  type Method = (typeof methods)[number];
  const takerBefore = (moment: Moment, { takers, isDecorated }: Method): Taker | undefined =>
    takers.find((taker) => isDecorated || order.indexOf(taker.moment) <= order.indexOf(moment));
  const lossesAt = (moment: Moment): number => methods.filter((method) => takerBefore(moment, method)).length;

  const name = wiring.nameOf(subject.entry);
  const keys = subject.computed.filter((node) => !isStatic(program, node)).map(({ name }) => name!);
  const hasOpenKey =
    keys.length < subject.computed.length ||
    keys.some(
      (key) =>
        key.parent.parent !== made || !program.isSyntax(rootOf(program, key.expression!), "Identifier"),
    );
  const [placement] = placementsFor(program, anchor, made).toSorted((a, b) => lossesAt(a) - lossesAt(b));
  let gap: Gap | undefined;
  if (existing) gap = existing.stray && miswired(existing.stray, name);
  else if (!placement) gap = { reason: "is in a class that has no name" };
  else if (hasOpenKey) gap = { reason: "is in a class that has a method whose key no table can name" };
  else {
    gap = unwired(anchor, (file) => {
      const extra = keys
        .map((key) => `, ${sourceTextOf(key)}: false${isInJavaScript(key) ? "" : " as const"}`)
        .join("");
      write(program, file, placement, anchor, made, () =>
        extra ? `{ ...${file.spec(name)}${extra} }` : file.spec(name),
      );
    });
  }

  const moment = existing ? momentOf(program, made, existing.call) : placement;
  function gapOf(method: Method): Gap | undefined {
    const taker = moment && takerBefore(moment, method);
    if (!taker) return method.isDecorated && !existing ? undefined : gap;
    const remedy =
      placement && !takerBefore(placement, method)
        ? "Take the guard out, and run --wire"
        : "Put @args right on the method";
    return { reason: `may be taken by ${taker.words} before it is guarded. ${remedy}` };
  }
  const findingOf = ({ member, contract }: PublicRow, gap: Gap | undefined): Finding => ({
    ...member!,
    contract: contract || undefined,
    owner: made ?? anchor,
    gap,
  });
  return methods.map((method) => findingOf(method.row, gapOf(method)));
}
