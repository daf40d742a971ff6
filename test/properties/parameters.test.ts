import { runInThisContext } from "node:vm";
import fc from "fast-check";
import typescript from "typescript";
import { expect, test } from "vitest";
import { parameterListOf } from "../../src/interop/source/parameter-list";
import { settings } from "./settings";

// Sources are put together from the pieces that mislead a scanner, and TypeScript's parser says what they declare.

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));

const gap = fc.constantFrom("", "", " ", "\n", "/* a, b) */", "// (c, '\n", "/*/ ` */");

const { expression, statement } = fc.letrec((tie) => {
  const inner = tie("expression");
  const regExp = fc.constantFrom("/[,)]/", "/\\/,(a)/g", "/'/", "/[/]`/", "/=}/", "/\\(/");
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "1",
        "1.",
        "x",
        "'),'",
        '"\\",("',
        "`),`",
        "'//'",
        "x.return",
        "x++",
        "x.if(1)",
        "`\\${`",
        "$",
      ),
      regExp,
      joined(inner, gap, fc.constantFrom(" / ", " + ", " < ", " > ", " && ", " in ", " * ", " - "), inner),
      joined("(", inner, ",", gap, inner, ")"),
      joined("[", inner, ", ...", inner, "]"),
      joined("({ constructor(no) {}, a: ", inner, " })"),
      joined("`a,${", inner, "})${", inner, "}`"),
      joined("((no, nor) => ", inner, ")"),
      joined("typeof ", inner),
      joined("x ? ", inner, " : ", inner),
      joined("function constructor(no) {", tie("statement"), "}.name"),
      joined("class extends x.constructor(no) { constructor(nor) {} }.name"),
    ),
    statement: fc.oneof(
      fc.constant(""),
      joined("return ", inner),
      joined(fc.constantFrom("if (x) ", "while (x) ", "{} ", "if (x); else "), regExp, ".test(", inner, ")"),
    ),
  };
});

const NAMES = ["customer", "id", "é_$", "async", "of", "get", "constructor", "x1", "\\u0061b", "𠮷野"];

const parameters = fc
  .tuple(fc.shuffledSubarray(NAMES, { maxLength: 4 }), fc.boolean())
  .chain(([names, hasRest]) => {
    const parameter = (name, at) => {
      const pattern = fc.oneof(
        fc.constant(name),
        fc.constant(name),
        joined(`{ a: ${name} = `, expression, " }"),
        fc.constant(`[, ${name}]`),
      );
      if (hasRest && at === names.length - 1) return joined("...", gap, pattern, gap);
      const comma = at < names.length - 1 ? "," : fc.constantFrom("", ",");
      return joined(gap, pattern, gap, fc.oneof(fc.constant(""), joined("= ", expression)), comma);
    };
    return joined("(", ...names.map(parameter), gap, ")");
  });

const body = joined("{", statement, "}");

const decoy = fc.oneof(
  joined("field = ", expression, ";"),
  joined(fc.constantFrom("static ", "static async ", "static *", "static set "), "constructor(no)", body),
  joined(fc.constantFrom("run", "'a('", "['constructor']"), parameters, body),
);
const decoys = fc.array(decoy, { maxLength: 2 }).map((members) => members.join("\n"));

const key = fc.constantFrom(
  "run",
  "class",
  "async",
  "function",
  "async *run",
  "'(a)'",
  "1.5",
  "[String(1, 2)]",
  "[`${(() => 1)()}`]",
);

/** A function, a class, or an object with one method. */
const sources = fc.oneof(
  joined(
    fc.constantFrom("function", "function run", "async function", "function* run"),
    gap,
    parameters,
    gap,
    body,
  ),
  joined(fc.constantFrom("", "async "), parameters, "=>", gap, fc.oneof(body, expression)),
  joined(fc.constantFrom("", "async ", "async /* a */"), fc.constantFrom(...NAMES), " => ", expression),
  joined("{", key, gap, parameters, body, "}"),
  joined(
    fc.constantFrom(
      "class",
      "class A",
      "class extends (Object)",
      "class extends class { constructor(no) {} }",
    ),
    "{",
    decoys,
    fc.oneof(fc.constant(""), joined(fc.constantFrom("constructor", "'constructor'"), gap, parameters, body)),
    decoys,
    "}",
  ),
);

function declaredIn(source) {
  const file = typescript.createSourceFile("a.js", `(${source})`, typescript.ScriptTarget.Latest, true);
  expect(file.parseDiagnostics).toEqual([]);
  let node = file.statements[0].expression.expression;
  if (typescript.isObjectLiteralExpression(node)) node = node.properties[0];
  if (typescript.isClassExpression(node)) {
    node = node.members.find((member) => typescript.isConstructorDeclaration(member) && !member.modifiers);
  }
  const nameOf = ({ name }) =>
    typescript.isIdentifier(name) && name.getText() === name.text ? name.text : "";
  return node && { names: node.parameters.map(nameOf), hasRest: !!node.parameters.at(-1)?.dotDotDotToken };
}

test("the reader finds the parameters that a real parser finds", () => {
  fc.assert(
    fc.property(sources, (source) => {
      const made = runInThisContext(`(${source})`);
      const list = parameterListOf(typeof made === "function" ? made : Object.values(made)[0]);
      expect(list && { names: list.names, hasRest: list.hasRest }).toEqual(declaredIn(source));
    }),
    settings,
  );
});
