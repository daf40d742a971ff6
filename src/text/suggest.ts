const MAX_WORD = 60;

/** How many characters must be added, removed or replaced to turn one text into the other. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const char of from) {
    const row = [above[0]! + 1];
    for (let at = 0; at < to.length; at++) {
      const byReplacing = above[at]! + (char === to[at] ? 0 : 1);
      row.push(Math.min(byReplacing, above[at + 1]! + 1, row[at]! + 1));
    }
    above = row;
  }
  return above[to.length]!;
}

const sortedLetters = (text: string): string => [...text].sort().join();

/** A sentence that offers the candidate nearest to `word`, or nothing if none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  if (word.length > MAX_WORD) return "";
  let nearest: string | undefined;
  let least = 2.1 + word.length / 6;
  for (const candidate of candidates) {
    // The gap in length is a floor for the distance.
    if (Math.abs(word.length - candidate.length) >= least) continue;
    // People seldom get the first letter wrong.
    const distance = editDistance(word, candidate) + (word[0] === candidate[0] ? 0 : 0.5);
    // Two edits turn one short word into any other, unless they only swap its letters.
    if (word.length < 5 && distance >= 2 && sortedLetters(word) !== sortedLetters(candidate)) continue;
    if (distance < least) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
