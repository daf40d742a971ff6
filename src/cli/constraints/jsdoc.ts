// The constraints in JSDoc, as ts-json-schema-generator, tsoa and ts-to-zod read them.
import type { FlagTests } from "../compiler/api";
import { argumentTo, type Syntax } from "../compiler/syntax";
import { type BlockTag, commentsBefore, isDocComment, isTrailing, parseComment } from "../tags/comments";
import { commentedNode } from "../tags/descriptions";
import { type Cause, NO_RULES, type Rule, type Rules } from "./rules";
import { TAGS } from "./table";

/** ts-to-zod's tags for the items of an array, as `@elementMinLength`. */
const FOR_ITEMS = /^element(Minimum|Maximum|MinLength|MaxLength|Pattern|Format)$/;

const NAME = `(?:element)?(?:${Object.keys(TAGS).join("|")})|min|max`;
const NEAR_NAME = new RegExp(`^(?:${NAME})$`, "i");
const NEAR_TAG = new RegExp(`@(?:${NAME})\\b`, "i");

export const mayHaveConstraintTags = (text: string): boolean => NEAR_TAG.test(text);

/** `misplaced` says why it is not read where it stands. */
type FoundTag = Pick<BlockTag, "name" | "line"> & { misplaced?: Cause | undefined };

function tagsBefore(node: Syntax): FoundTag[] {
  const comments = commentsBefore(node).filter(isDocComment);
  return comments.flatMap((comment) => {
    if (!mayHaveConstraintTags(comment.text)) return [];
    const isAfterMember = isTrailing(node.getSourceFile().text, comment);
    const misplaced = isAfterMember ? "trailing" : comment === comments.at(-1) ? undefined : "notLast";
    return parseComment(comment).tags.map((tag) => ({ ...tag, misplaced }));
  });
}

/** tsoa's tags above a function name their parameter, as in `@minimum limit 1`. One that names none is the first's. */
function tagsOfParameter(tests: FlagTests, parameter: Syntax): FoundTag[] {
  const all = parameter.parent.parameters ?? [];
  return tagsBefore(commentedNode(tests, parameter.parent)).flatMap((tag): FoundTag[] => {
    const [, name = "", line = ""] = /^(\S+)\s*(.*)/.exec(tag.line) ?? [];
    const named = all.find((other) => other.name?.text === name);
    if (named) return named === parameter ? [{ ...tag, line }] : [];
    return parameter === all[0] ? [{ ...tag, misplaced: "noParameter" }] : [];
  });
}

const holdsFunction = ({ type, initializer }: Syntax): boolean =>
  (type?.parameters ?? (argumentTo("guard", initializer) ?? initializer)?.parameters) !== undefined;

export function rulesInComments(tests: FlagTests, declaration: Syntax): Rules {
  const tags = [
    ...(tests.isSyntax(declaration, "Parameter") ? tagsOfParameter(tests, declaration) : []),
    // The tags above a field that holds a function are about its parameters.
    ...(holdsFunction(declaration) ? [] : tagsBefore(declaration)),
  ];
  const rules: Rules = {
    ...NO_RULES,
    checked: [],
    omitted: [],
    isOptional: tags.some(({ name }) => name === "default"),
  };
  // Of two tags of one name, the later one counts.
  for (const tag of new Map(tags.map((each) => [each.name + each.misplaced, each])).values()) {
    if (!NEAR_NAME.test(tag.name)) continue;
    const key = tag.name.replace(FOR_ITEMS, (_, rest: string) => rest[0]!.toLowerCase() + rest.slice(1));
    const meant = Object.hasOwn(TAGS, key) ? TAGS[key]!(tag.line) : "misspelt";
    if (!meant) continue;
    const [name, reading] = [`@${tag.name}`, tag.misplaced ?? meant];
    const reach: Rule["reach"] = key !== tag.name ? "items" : key.startsWith("is") ? "either" : "value";
    if (typeof reading === "string") rules.omitted.push({ name, cause: reading });
    else rules.checked.push({ ...reading, name, source: "tag", reach });
  }
  return rules;
}
