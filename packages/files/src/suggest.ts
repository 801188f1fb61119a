/** The number of insertions, deletions, substitutions and swaps between two words, as far as it is within `limit`. */
function distance(a: string, b: string, limit: number): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? beforeLast[j - 2] : undefined;
      row[j] = Math.min(
        (last[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (last[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        (swap ?? Infinity) + 1,
      );
    }
    if (row.every((cost) => cost > limit)) return Infinity;
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** The known word that `word` is most likely a slip for, if any is near enough. */
export function suggest(word: string, known: Iterable<string>): string | undefined {
  let limit = word.length > 6 ? 2 : word.length > 2 ? 1 : 0;
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const apart = distance(word.toLowerCase(), candidate.toLowerCase(), limit);
    if (apart <= limit) [best, limit] = [candidate, apart - 1];
  }
  return best;
}
