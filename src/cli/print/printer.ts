// Forms and contracts as code.
import type { Contract, Overload, Parameter } from "../model/entries";
import {
  ANY,
  arrayOf,
  basic,
  branchesOf,
  type Default,
  type Definition,
  type Field,
  type Form,
  isBasic,
  union,
} from "../model/forms";
import { isIdentifier } from "../model/words";
import { byName } from "../types/standard-library";
import { call, type Code, keyCode, list, object, property, quoted } from "./layout";
import type { Constant } from "./constants";
import type { Preamble } from "./preamble";
import { openBranches, stringOf } from "./strings";

const NUMBER = { ...byName("anynumber"), name: "number" };

/** Overloads count the arguments, where TypeScript lets `ids.forEach(find)` pass more. */
const EXTRA: Parameter = { label: undefined, form: arrayOf(ANY), isRest: true };

const literalCode = (value: Default): Code => (typeof value === "string" ? quoted(value) : `${value}`);

type Of<Kind extends Form["kind"]> = Form & { kind: Kind };

export class SpecPrinter {
  /** The constant that is being printed. Those after it do not exist yet. */
  private current: Constant | undefined;

  constructor(
    private readonly preamble: Preamble,
    private readonly constants: ReadonlyMap<Definition, Constant>,
    private readonly names: ReadonlyMap<Definition, string>,
  ) {}

  constant(constant: Constant): Code {
    this.current = constant;
    const code = this.spec(constant.definition.form);
    this.current = undefined;
    return code;
  }

  spec(given: Form): Code {
    const form = this.open(given);
    const text = stringOf(form, this.open);
    if (text !== undefined) return quoted(text);
    const { preamble } = this;
    switch (form.kind) {
      // All other basic names, and all tags, are strings.
      case "basic":
      case "tag":
        return preamble.nameOf(NUMBER);
      // Only a very long text is no string.
      case "literal":
        return call(preamble.use("oneOf"), quoted(String(form.value)));
      case "builtIn":
        return preamble.nameOf(form);
      case "shared":
        return this.reference(form.definition);
      case "described":
        return call(
          preamble.use("annotate"),
          this.spec(form.form),
          object([
            ...(form.description ? [property("description", quoted(form.description))] : []),
            ...(form.default === undefined ? [] : [property("default", literalCode(form.default))]),
          ]),
        );
      case "pattern": {
        const pattern = call("new RegExp", ...[form.source, form.flags].filter(Boolean).map(quoted));
        return form.words ? preamble.builtIn(pattern, { words: form.words, type: "string" }) : pattern;
      }
      case "multiple":
        return call(preamble.use("multipleOf"), `${form.step}`);
      case "worded":
        return preamble.builtIn(this.spec(form.item), form);
      case "flags": {
        const members = form.members.map(([name, value]) => property(keyCode(name), `${value}`));
        return call(preamble.use("enumOf"), object(members), "{ flags: true }");
      }
      case "union":
        return this.union(form.parts);
      case "all":
        return call(preamble.use("allOf"), ...form.parts.map((part) => this.spec(part)));
      case "array":
        return list([this.spec(form.item)]);
      case "tuple":
        return call(
          preamble.use("tuple"),
          ...form.items.map((item) => this.spec(item)),
          ...(form.rest ? [this.rest(form.rest, undefined)] : []),
        );
      case "set":
        return call(preamble.use("setOf"), this.spec(form.item));
      case "promise":
        return call(preamble.use("promiseOf"), this.spec(form.item));
      case "map":
        return call(preamble.use("mapOf"), this.spec(form.key), this.spec(form.item));
      case "not":
        return call(preamble.use("not"), this.spec(form.item));
      case "arrayLike":
        return this.generic((item) => `ArrayLike<${item}>`, form.item);
      case "iterable":
        return this.generic((item) => `Iterable<${item}>`, form.item);
      case "keyed": {
        const key = isBasic(form.key, "number") ? "number" : stringOf(form.key, this.open, "builtIn");
        const spec = (item: string): string => `{ [key: ${key ?? "key"}]: ${item}, [key: string]: any }`;
        return this.generic(spec, form.item, key === undefined ? form.key : undefined);
      }
      case "shape":
        return form.isExact ? call(preamble.use("exact"), this.shape(form)) : this.shape(form);
    }
  }

  /** What `guard` takes: a list where that says it all, and otherwise the object form. */
  contract({ signatures, returns, description, name }: Contract): { code: Code; isList: boolean } {
    const listOf = (parameters: readonly Parameter[]): Code =>
      list(parameters.map((parameter) => this.parameter(parameter)));
    // Overloads often differ only in their results, or in the types of their callbacks.
    const distinct = new Map<string, Overload>();
    for (const overload of signatures) {
      const text = JSON.stringify(listOf(overload.parameters));
      if (distinct.get(text)?.isCounted !== false) distinct.set(text, overload);
    }
    const only = distinct.size === 1 ? signatures[0]!.parameters : undefined;
    if (only && !returns && !description && !name) return { code: listOf(only), isList: true };
    const overloads = (): Code[] =>
      [...distinct.values()].map(({ parameters, isCounted }) =>
        listOf(isCounted || parameters.at(-1)?.isRest ? parameters : [...parameters, EXTRA]),
      );
    const parts = [
      ...(name ? [property("name", quoted(name))] : []),
      ...(description ? [property("description", quoted(description))] : []),
      ...(only ? [property("args", listOf(only))] : []),
      ...(distinct.size > 1 ? [property("overloads", list(overloads()))] : []),
      ...(returns ? [property("returns", this.spec(returns))] : []),
    ];
    return { code: object(parts), isList: false };
  }

  private readonly open = (form: Form): Form =>
    form.kind === "shared" && !this.constants.has(form.definition) ? this.open(form.definition.form) : form;

  private reference(definition: Definition): Code {
    const name = this.names.get(definition)!;
    const target = this.constants.get(definition)!;
    const { current, preamble } = this;
    if (!current || (target.position < current.position && !target.isHeavy)) return name;
    // Of types that contain each other, the inferred types would grow with every way round.
    const isCut = current.isInferred && target !== current;
    // A JSON Schema calls a recursive type by this label.
    const spec = definition.isNamed ? `${preamble.use("named")}(${JSON.stringify(name)}, ${name})` : name;
    return call(
      preamble.use("lazy"),
      isCut ? preamble.dialect.arrow(spec, preamble.type("Spec")) : `() => ${spec}`,
    );
  }

  private union(parts: readonly Form[]): Code {
    const { preamble } = this;
    const branches = branchesOf(union(parts.flatMap((part) => openBranches(part, this.open))));
    for (const [name, wrapper] of [
      ["undefined", "optional"],
      ["null", "nullable"],
    ] as const) {
      const others = branches.filter((branch) => !isBasic(branch, name));
      if (others.length < branches.length) return call(preamble.use(wrapper), this.spec(union(others)));
    }
    const plain = branches.filter((branch) => stringOf(branch, this.open) !== undefined);
    const isPlain = new Set(plain);
    const codes = [
      ...branches.filter((branch) => !isPlain.has(branch)).map((branch) => this.spec(branch)),
      ...this.plainBranches(plain),
    ];
    return codes.length > 1 ? call(preamble.use("anyOf"), ...codes) : codes[0]!;
  }

  /** Branches that are strings: as one string, unless they are too many for that. */
  private plainBranches(branches: readonly Form[]): Code[] {
    if (branches.length === 0) return [];
    const text = stringOf(union(branches), this.open);
    if (text !== undefined) return [quoted(text)];
    const isText = (form: Form): form is Of<"literal"> & { value: string } =>
      form.kind === "literal" && typeof form.value === "string";
    const texts = branches.filter(isText).map(({ value }) => quoted(value));
    return [
      ...(texts.length > 0 ? [call(this.preamble.use("oneOf"), ...texts)] : []),
      ...branches.filter((branch) => !isText(branch)).map((branch) => this.spec(branch)),
    ];
  }

  private shape({ fields, others, keys }: Of<"shape">): Code {
    const { preamble } = this;
    if (others && (keys || fields.length === 0)) {
      const record = call(preamble.use("recordOf"), this.spec(keys ?? basic("string")), this.spec(others));
      return fields.length > 0
        ? call(preamble.use("extend"), record, this.shape({ kind: "shape", fields }))
        : record;
    }
    const keyOf = ({ key }: Field): string =>
      typeof key === "string" ? keyCode(key) : `[Symbol.${key.symbol}]`;
    return object([
      ...fields.map((field) => property(keyOf(field), this.spec(field.form))),
      ...(others ? [property(`[${preamble.use("OTHERS")}]`, this.spec(others))] : []),
    ]);
  }

  /** A spec that only the string language has. */
  private generic(specOf: (item: string) => string, item: Form, key?: Form): Code {
    const text = key ? undefined : stringOf(item, this.open, "builtIn");
    if (text !== undefined) return this.preamble.builtIn(quoted(specOf(text)));
    const types = [property("item", this.spec(item)), ...(key ? [property("key", this.spec(key))] : [])];
    return this.preamble.builtIn(quoted(specOf("item")), { types });
  }

  private rest(array: Form, label: string | undefined): Code {
    const text = stringOf(array, this.open);
    if (text !== undefined) return quoted(`...${label && isIdentifier(label) ? `${label}: ` : ""}${text}`);
    const item = array.kind === "array" ? array.item : ANY;
    return call(this.preamble.use("rest"), this.labelled(this.spec(item), label));
  }

  private parameter({ label, form, isRest }: Parameter): Code {
    if (isRest) return this.rest(form, label);
    if (label === undefined || !isIdentifier(label) || stringOf(form, this.open) === undefined) {
      return this.labelled(this.spec(form), label);
    }
    const branches = openBranches(form, this.open);
    const present = branches.filter((branch) => !isBasic(branch, "undefined"));
    const isOptional = present.length > 0 && present.length < branches.length;
    return quoted(
      `${label}${isOptional ? "?" : ""}: ${stringOf(isOptional ? union(present) : form, this.open)}`,
    );
  }

  private labelled(code: Code, label: string | undefined): Code {
    return label === undefined ? code : call(this.preamble.use("named"), quoted(label), code);
  }
}
