// Under --docs, a parameter has its text and its default. So have the keys that `@param` or a pattern names.
import type { Program } from "../compiler/api";
import { patternOf } from "../compiler/patterns";
import type { Syntax } from "../compiler/syntax";
import { constantOf } from "../constraints/constants";
import type { Parameter } from "../model/entries";
import { type Default, described, type Form, union } from "../model/forms";
import { keyDescriptionsOf } from "../tags/descriptions";
import type { Reader } from "../types/context";

interface Docs {
  description?: string | undefined;
  default?: Default | undefined;
}

/** A literal or a member of an enum. A named constant may be a secret, which a schema would publish. */
function defaultOf(program: Program, { initializer }: Syntax): Default | undefined {
  if (!initializer) return undefined;
  const isNamed = program.isSyntax(
    initializer,
    "Identifier",
    "PropertyAccessExpression",
    "ElementAccessExpression",
  );
  const symbol = isNamed ? program.checker.getSymbolAtLocation(initializer) : undefined;
  if (isNamed && !(symbol && program.isNamed(symbol, "EnumMember"))) return undefined;
  const value = constantOf(program, initializer);
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  // As JSON, a bigint is a string.
  if (typeof value === "bigint") return `${value}`;
  return value === null || typeof value === "string" || typeof value === "boolean" ? value : undefined;
}

function withDocs(form: Form, docs: Docs): Form {
  if (form.kind !== "described") return described(form, docs.description, docs.default);
  return described(form.form, docs.description ?? form.description, docs.default);
}

/** `form`, or a copy in which the fields have `docs`. A shared type stays as it is for its other uses. */
function withKeyDocs(form: Form, docs: ReadonlyMap<string, Docs>): Form {
  if (form.kind === "shared") {
    const copy = withKeyDocs(form.definition.form, docs);
    return copy === form.definition.form ? form : copy;
  }
  if (form.kind === "described") {
    const inner = withKeyDocs(form.form, docs);
    return inner === form.form ? form : { ...form, form: inner };
  }
  if (form.kind === "union" || form.kind === "all") {
    const parts = form.parts.map((part) => withKeyDocs(part, docs));
    if (parts.every((part, index) => part === form.parts[index])) return form;
    return form.kind === "union" ? union(parts) : { ...form, parts };
  }
  if (form.kind !== "shape" || !form.fields.some(({ key }) => docs.has(key as string))) return form;
  const fields = form.fields.map((field) => {
    const own = docs.get(field.key as string);
    return own ? { ...field, form: withDocs(field.form, own) } : field;
  });
  return { ...form, fields };
}

export function documented(reader: Reader, parameter: Parameter, declaration: Syntax | undefined): Parameter {
  if (!declaration?.parent.parameters || !reader.documents(declaration)) return parameter;
  const { program } = reader;
  const keys = new Map<string, Docs>();
  for (const [key, description] of keyDescriptionsOf(program, declaration, (node) => reader.documents(node)))
    keys.set(key, { description });
  const pattern = patternOf(program, declaration);
  const elements = program.isSyntax(pattern, "ObjectBindingPattern") ? pattern!.elements! : [];
  for (const element of elements) {
    const [key, value] = [(element.propertyName ?? element.name)?.text, defaultOf(program, element)];
    if (key !== undefined && value !== undefined) keys.set(key, { ...keys.get(key), default: value });
  }
  const form = described(parameter.form, reader.describe(declaration), defaultOf(program, declaration));
  const result = { ...parameter, form };
  if (keys.size > 0) reader.afterwards(() => (result.form = withKeyDocs(form, keys)));
  return result;
}
