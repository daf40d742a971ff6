/** Orders texts the same in every locale. */
export const compareTexts = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const articleFor = (name: string): string => (/^[AEIO]/.test(name) ? "an" : "a");

export const isIdentifier = (text: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);

/** `text` as an identifier: "order-lines.service" becomes "orderLinesService". */
export function toIdentifier(text: string): string {
  if (isIdentifier(text)) return text;
  const joined = text.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string, at: number) =>
    at === 0 ? next : next.toUpperCase(),
  );
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** The folders of a file and its name without the extension, as identifiers. */
export const stepsOf = (file: string): string[] =>
  file
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, "")
    .split("/")
    .filter(Boolean)
    .map(toIdentifier);

export const stemOf = (file: string): string => stepsOf(file).at(-1) ?? "file";
