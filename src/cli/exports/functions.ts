// The parameters and the result of a function.
import type { Named, Program, Signature, Type } from "../compiler/api";
import { isGenericType, isNullishType, membersOf } from "../compiler/kinds";
import { patternOf } from "../compiler/patterns";
import { argumentTo, isInJavaScript, markOf, sourceTextOf, type Syntax, valueOf } from "../compiler/syntax";
import type { Contract, Overload, Parameter } from "../model/entries";
import { ANY, arrayOf, described, type Form, isBasic, optional, union } from "../model/forms";
import { resultDescriptionOf } from "../tags/descriptions";
import { type Bindings, annotationAt, isTag, NO_BINDINGS } from "../tags/annotations";
import { erase } from "../types/generics";
import { readElements, readItems } from "../types/lists";
import { opened, type Reader, type Site, siteAt } from "../types/context";
import { withoutRules } from "../types/constrained";
import { formOfTag, readDeclared, readTagged } from "../types/tagged";
import { inFixedOrder } from "../types/alternatives";
import { noteOpenOverloads } from "./overloads";
import { documented } from "./parameter-docs";
import { readResult } from "./results";
import type { Surface } from "./surface";

export interface Context {
  reader: Reader;
  returns: boolean;
  docs: boolean;
  surface: Surface;
}

/** A function whose contract is wanted. */
export interface Callee {
  /** What notes call it, such as `Orders.place`. */
  name: string;
  declaration: Syntax;
  bindings?: Bindings;
}

/** The ways in which a rest parameter can go on: one for each tuple or array that it may be. */
function readRest(reader: Reader, type: Type, label: string | undefined, site: Site): Parameter[][] {
  const { program } = reader;
  const restOf = (item: Form, name = label): Parameter => ({
    label: name,
    form: arrayOf(item),
    isRest: true,
  });
  if (program.isUnresolved(type)) reader.readPart(type, site);
  const { types, looseness } = erase(program, type);
  const inner = isGenericType(program, type) ? opened(site, "constraint") : site;
  if (looseness) reader.note(site, looseness);
  const lists = types?.filter((list) => !program.isType(list, "Never"));
  if (!lists?.length) return [[restOf(ANY)]];
  const ordered = lists.length > 1 ? inFixedOrder(program, lists) : lists;
  return ordered.map((list) => {
    if (!program.checker.isTupleType(list)) return [restOf(readItems(reader, list, inner))];
    const { items, rest } = readElements(reader, list, inner);
    const fixed = items.map((item, index) => ({
      label: item.label ?? (label && `${label}[${index}]`),
      form: item.form,
      isRest: false,
    }));
    return rest ? [...fixed, restOf(rest.form, rest.label)] : fixed;
  });
}

/** The type of a function under any `guard(...)`, whose own type depends on the module, which is read as empty. */
export function typeUnderGuard(program: Program, symbol: Named): Type {
  const [declaration] = program.declarationsOf(symbol);
  const inner = declaration && !declaration.type ? argumentTo("guard", valueOf(declaration)) : undefined;
  const isOurs = inner && inner.parent.arguments!.length === 2;
  return isOurs ? program.checker.getTypeAtLocation(inner) : program.typeOf(symbol);
}

/** The default of a parameter that has no annotation. */
const bareDefaultOf = (parameter: Syntax | undefined): Syntax | undefined =>
  parameter?.type ? undefined : parameter?.initializer;

/** `--wire` annotates a pattern as it moves it, which must not change the module. */
const mayBeTypedByDefault = (program: Program, parameter: Syntax | undefined): boolean =>
  !!parameter?.initializer && (!parameter.type || !!patternOf(program, parameter));

/** The type that a default gives its parameter, as far as the default alone can tell. */
export const typeByDefault = ({ checker }: Program, given: Syntax): Type =>
  checker.getWidenedType(checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(given)));

/** Inside `guard(..., specs.name)`, a parameter with no annotation looks to the module, which is read as empty. */
function typeOfParameter(reader: Reader, symbol: Named, declaration: Syntax | undefined, site: Site): Type {
  const { program } = reader;
  const type = program.typeOf(symbol);
  const given = bareDefaultOf(declaration);
  if (!given || !program.isUnresolved(type) || !argumentTo("guard", declaration!.parent.parent)) return type;
  const [narrow, wide] = [program.checker.getTypeAtLocation(given), typeByDefault(program, given)];
  if (declaration!.name!.elements || membersOf(program, narrow).length > membersOf(program, wide).length)
    reader.note(
      site,
      `is checked only as ${program.show(wide)}, which is all that its default tells. Annotate it`,
    );
  return wide;
}

/** Whether the type that is inferred for a parameter is none. In JavaScript, `parent = null` takes more than `null`. */
const tellsNothing = (program: Program, parameter: Syntax, type: Type): boolean =>
  (program.isType(type, "Any") && !program.isUnresolved(type)) ||
  (isInJavaScript(parameter) && membersOf(program, type).every((member) => isNullishType(program, member)));

/** The lists that one parameter stands for. Only a rest parameter has more than one, or a longer one. */
function readParameter(
  reader: Reader,
  symbol: Named,
  index: number,
  callee: Callee,
  isRest: boolean,
): Parameter[][] {
  const { program, annotations } = reader;
  // The parameters that `...args: [a: A, b: B]` of a generic type turns into have no declarations.
  const [declaration] = program.declarationsOf(symbol);
  const label = declaration && patternOf(program, declaration) ? undefined : symbol.name;
  const isOwn =
    declaration && reader.isOwn(declaration.getSourceFile().fileName) && !program.isStandard(symbol);
  const annotation = annotationAt(
    declaration && program.typeNodeOf(declaration),
    callee.bindings ?? NO_BINDINGS,
  );
  const subject = `${callee.name}(${label ?? `argument ${index}`})`;
  const site = siteAt(
    isOwn ? declaration : callee.declaration,
    subject,
    `${callee.name}_${label ?? index}`,
    annotation,
  );
  const type = typeOfParameter(reader, symbol, declaration, site);
  const tag = declaration && reader.tags.on(declaration);
  if (declaration) reader.noteUnread(declaration, site);

  if (isRest) {
    const found = tag
      ? { ...tag, under: annotation }
      : annotation && annotations.fingerprint(annotation)
        ? annotations.settle(annotation)
        : undefined;
    if (!isTag(found)) return readRest(reader, type, label, site);
    if (found.rules) return readRest(reader, type, label, withoutRules(reader, found, site));
    const form = formOfTag(found);
    return [[{ label, form: form === ANY ? arrayOf(ANY) : form, isRest: true }]];
  }
  const isUntyped = declaration && !annotation && tellsNothing(program, declaration, type);
  if (isUntyped && !tag) reader.note(site, "is not checked: it has no type");
  const form = isUntyped && !tag ? ANY : readDeclared(reader, tag, type, site);
  const isOptional = declaration && (declaration.initializer ?? markOf(declaration)) !== undefined;
  return [
    [documented(reader, { label, form: isOptional ? optional(form) : form, isRest: false }, declaration)],
  ];
}

/** JavaScript that reads `arguments` gets a rest parameter. The check that `--wire` adds must not change the spec. */
function hasRestForCheck(program: Program, signature: Signature): boolean {
  const written = program.hasRest(signature) ? program.declarationOf(signature) : undefined;
  if (!written || written.parameters!.length >= program.parametersOf(signature).length) return false;
  return isInJavaScript(written) && !/(?<!_check\(\.\.\.)\barguments\b/.test(sourceTextOf(written));
}

function readOverloads(reader: Reader, signature: Signature, callee: Callee): Overload[] {
  const { program } = reader;
  const isRestOurs = hasRestForCheck(program, signature);
  const symbols = program.parametersOf(signature).slice(0, isRestOurs ? -1 : undefined);
  program.prefetchTypes(symbols);
  const hasRest = program.hasRest(signature) && !isRestOurs;
  const lists = symbols.reduce<Parameter[][]>(
    (lists, symbol, index) => {
      const endings = readParameter(reader, symbol, index, callee, hasRest && index === symbols.length - 1);
      return lists.flatMap((list) => endings.map((ending) => [...list, ...ending]));
    },
    [[]],
  );
  // What a container passes to a constructor is no data.
  if (!program.isSyntax(callee.declaration, "Constructor"))
    for (const { form } of lists.flat()) reader.markArgument(form);
  return lists.map((parameters) => ({ parameters, isCounted: lists.length > 1 }));
}

/** The form of what any of `signatures` returns, unless that may be anything. */
export function readReturns(
  context: Context,
  types: readonly [Type, Syntax | undefined][],
  callee: Callee,
): Form | undefined {
  const { reader } = context;
  const forms = types.map(([type, declaration]) => {
    const annotation = annotationAt(declaration?.type, callee.bindings ?? NO_BINDINGS);
    return readResult(
      reader,
      type,
      opened(
        siteAt(callee.declaration, `the result of ${callee.name}`, `${callee.name}_result`, annotation),
        "result",
      ),
    );
  });
  const form = union(forms);
  if (isBasic(form, "any")) return undefined;
  return described(
    form,
    context.docs
      ? resultDescriptionOf(reader.program, callee.declaration, (node) => reader.documents(node))
      : undefined,
  );
}

/** The contract of a function with these overloads. A constructor's result is not checked. */
export function readContract(
  context: Context,
  signatures: readonly Signature[],
  callee: Callee,
  hasResult = true,
): Contract {
  const { reader } = context;
  const { program } = reader;
  const resultOf = (signature: Signature): [Type, Syntax | undefined] => [
    program.checker.getReturnTypeOfSignature(signature),
    program.declarationOf(signature),
  ];
  if (signatures.length > 1)
    noteOpenOverloads(reader, signatures, siteAt(callee.declaration, callee.name, callee.name, undefined));
  return {
    signatures: signatures.flatMap((signature) => readOverloads(reader, signature, callee)),
    returns:
      context.returns && hasResult ? readReturns(context, signatures.map(resultOf), callee) : undefined,
    description: reader.describe(callee.declaration),
    name: argumentTo("guard", valueOf(callee.declaration)) && callee.name,
    hasDefaults:
      hasResult &&
      signatures.length === 1 &&
      program
        .parametersOf(signatures[0]!)
        .some((symbol) => mayBeTypedByDefault(program, program.declarationsOf(symbol)[0])),
  };
}

/** The contract of the setter that `accessor name: string` makes. */
export function readAssignment({ reader }: Context, field: Named, callee: Callee): Contract {
  const { name, declaration, bindings = NO_BINDINGS } = callee;
  const tag = reader.tags.on(declaration);
  const site = siteAt(declaration, name, name, annotationAt(declaration.type, bindings));
  const type = reader.program.typeOf(field);
  const form = tag ? readTagged(reader, tag, type, site) : reader.read(type, site);
  return {
    signatures: [{ parameters: [{ label: "value", form, isRest: false }], isCounted: false }],
    returns: undefined,
    description: reader.describe(declaration),
    name: undefined,
    hasDefaults: false,
  };
}
