const MAX_WORD = 60;

/** A word without its letter case and separators, so that `user_id` is `userId`. */
const lettersOf = (word: string): string => word.toLowerCase().replace(/(?<=.)[-_ ]/g, "");

/** Whether one slip of the hand turns `a` into `b`. The shorter a word is, the more easily it turns into another. */
function isOneSlipApart(a: string, b: string): boolean {
  if (a.length < b.length) return isOneSlipApart(b, a);
  let at = 0;
  while (at < b.length && a[at] === b[at]) at++;
  // "line1" and "line2" are two words.
  if (/\d/.test(a.charAt(at))) return false;
  if (a.length > b.length) return a.length > 3 && a.slice(at + 1) === b.slice(at);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  // People seldom get the first letter wrong, and a last one tells "startX" from "startY".
  const isInner = at > 0 && at < a.length - 1;
  return isSwap ? a.length > 2 : isInner && a.length > 4 && a.slice(at + 1) === b.slice(at + 1);
}

/** The candidate that `word` is another spelling of, or else one that it is a slip away from. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD) return;
  const letters = lettersOf(word);
  let slip: string | undefined;
  for (const candidate of candidates) {
    if (candidate.length > MAX_WORD) continue;
    const other = lettersOf(candidate);
    if (other === letters) return candidate;
    if (isOneSlipApart(letters, other)) slip ??= candidate;
  }
  return slip;
}

/** A sentence that offers the candidate nearest to `word`, or nothing if none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const found = nearest(word, candidates);
  return found === undefined ? "" : ` Did you mean "${found}"?`;
}
