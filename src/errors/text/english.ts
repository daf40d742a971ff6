// The grammar that messages need. A phrase is kept as it follows "must be": "an integer", or "null".

const ARTICLE = /^an? /;
/** The noun that a phrase is about: its last word, or the one before the words that qualify it. */
const HEAD = /\w(?=$|,| (?:of|from|with|that|other|matching) )/;

/** A "u" mostly sounds as in "UUID", and "HTTP" starts with a vowel. */
export const withArticle = (noun: string): string =>
  (/^([aeio]|u[np](?!i)|ht)/i.test(noun) ? "an " : "a ") + noun;

export const withoutArticle = (phrase: string): string => phrase.replace(ARTICLE, "");

/** "positive" and "an integer" give "a positive integer". */
export const withAdjective = (adjective: string, phrase: string): string =>
  ARTICLE.test(phrase) ? withArticle(`${adjective} ${withoutArticle(phrase)}`) : `${adjective} ${phrase}`;

/** "a string of digits" gives "strings of digits". A phrase with no article stays as it is. */
export const inPlural = (phrase: string): string =>
  ARTICLE.test(phrase)
    ? withoutArticle(phrase).replace(HEAD, (letter) => (letter === "s" ? "ses" : `${letter}s`))
    : phrase;

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** "a, b and c", or the first `limit` and how many more. Unlike `series`, it leaves each name as it is. */
export function listed(items: readonly string[], limit = Infinity): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** The most members that a list names. */
export const MAX_LISTED = 12;

/** "a, b or c", or "a, b, … or 3 more". Only the members that are shown are put into words. */
export function series<T>(
  members: readonly T[],
  conjunction: "and" | "or",
  word: (member: T) => string,
): string {
  const words = [...new Set(members.slice(0, MAX_LISTED).map(word))];
  if (members.length > MAX_LISTED) words.push(`${members.length - MAX_LISTED} more`);
  const last = words.pop() ?? "";
  if (!words.length) return last;
  // Without the comma, "an array of strings or null" would seem to allow null as an item.
  const comma = / (of|with|but|or) /.test(words.at(-1)!) ? "," : "";
  return `${words.join(", ")}${comma} ${conjunction} ${last}`;
}
