// The constraints in JSDoc, as ts-json-schema-generator, tsoa and ts-to-zod read them.
import type { FlagTests } from "../compiler/api";
import { argumentTo, type Syntax } from "../compiler/syntax";
import { type BlockTag, commentsBefore, isDocComment, isTrailing, parseComment } from "../tags/comments";
import { commentedNode } from "../tags/descriptions";
import { NO_RULES, type Rule, type Rules } from "./rules";
import { TAGS } from "./table";

/** ts-to-zod's tags for the items of an array, as `@elementMinLength`. */
const FOR_ITEMS = /^element(Minimum|Maximum|MinLength|MaxLength|Pattern|Format)$/;

const NAME = `(?:element)?(?:${Object.keys(TAGS).join("|")})|min|max`;
const NEAR_NAME = new RegExp(`^(?:${NAME})$`, "i");
const NEAR_TAG = new RegExp(`@(?:${NAME})\\b`, "i");

export const mayHaveConstraintTags = (text: string): boolean => NEAR_TAG.test(text);

/** The compiler, and so each tool, reads only the last comment. */
function tagsBefore(node: Syntax): { tags: BlockTag[]; isMisplaced: boolean } {
  const comment = commentsBefore(node).findLast(isDocComment);
  if (!comment || !mayHaveConstraintTags(comment.text)) return { tags: [], isMisplaced: false };
  return { tags: parseComment(comment).tags, isMisplaced: isTrailing(node.getSourceFile().text, comment) };
}

/** tsoa's tags above a function name their parameter, as in `@minimum limit 1`. */
function tagsOfParameter(tests: FlagTests, parameter: Syntax): BlockTag[] {
  return tagsBefore(commentedNode(tests, parameter.parent)).tags.flatMap((tag) => {
    const [, name, line = ""] = /^(\S+)\s*(.*)/.exec(tag.line) ?? [];
    return name !== undefined && name === parameter.name?.text ? { ...tag, line } : [];
  });
}

export function rulesInComments(tests: FlagTests, declaration: Syntax): Rules {
  // The tags above a field that holds a function are about its parameters.
  if (
    declaration.type?.parameters ??
    (argumentTo("guard", declaration.initializer) ?? declaration.initializer)?.parameters
  )
    return NO_RULES;
  const { tags, isMisplaced } = tagsBefore(declaration);
  const all = [
    ...(tests.isSyntax(declaration, "Parameter") ? tagsOfParameter(tests, declaration) : []),
    ...tags,
  ];
  const rules: Rules = {
    ...NO_RULES,
    checked: [],
    omitted: [],
    isOptional: all.some(({ name }) => name === "default"),
  };
  // Of two tags of one name, the later one counts.
  for (const [tag, line] of new Map(all.map(({ name, line }) => [name, line]))) {
    if (!NEAR_NAME.test(tag)) continue;
    const key = tag.replace(FOR_ITEMS, (_, rest: string) => rest[0]!.toLowerCase() + rest.slice(1));
    const reading = Object.hasOwn(TAGS, key) ? TAGS[key]!(line) : "misspelt";
    const name = `@${tag}`;
    if (!reading) continue;
    const reach: Rule["reach"] = key !== tag ? "items" : key.startsWith("is") ? "either" : "value";
    if (isMisplaced) rules.omitted.push({ name, cause: "trailing" });
    else if (typeof reading === "string") rules.omitted.push({ name, cause: reading });
    else rules.checked.push({ ...reading, name, source: "tag", reach });
  }
  return rules;
}
