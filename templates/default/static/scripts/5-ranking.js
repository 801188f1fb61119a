/* exported createSearcher */

/** Makes a function that finds the best items of the search index for a query. */
function createSearcher({ owners, items }) {
  const KIND_BONUS = {
    class: 6,
    interface: 5,
    module: 4,
    namespace: 4,
    function: 3,
    mixin: 3,
    enum: 3,
    type: 2,
    constant: 2,
    method: 1,
  };
  const entries = items.map(([name, kind, owner, text, anchor = name]) => ({
    name,
    kind: kind.replace(/ deprecated$/, ''),
    deprecated: kind.endsWith(' deprecated'),
    text,
    owner: owners[owner][0],
    url: owners[owner][1] + (anchor ? `#${encodeURIComponent(anchor)}` : ''),
    lower: name.toLowerCase(),
    lowerOwner: owners[owner][0].toLowerCase(),
    lowerText: text.toLowerCase(),
  }));

  /** Whether the query is made of the starts of the name's words, in order: `gWP` or `getworpos` for getWorldPosition. */
  const matchesHumps = (query, words, from = 0) => {
    if (query === '') return true;
    return words.slice(from).some((word, i) => {
      for (let length = 1; length <= query.length && word[length - 1] === query[length - 1]; length++) {
        if (matchesHumps(query.slice(length), words, from + i + 1)) return true;
      }
      return false;
    });
  };

  /** Whether at most `slips` insertions, deletions, substitutions or swaps turn one word into the other. */
  const isNear = (a, b, slips) => {
    if (Math.abs(a.length - b.length) > slips) return false;
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    if (at === a.length && at === b.length) return true;
    const rest = (skipA, skipB) => isNear(a.slice(at + skipA), b.slice(at + skipB), slips - 1);
    return (
      slips > 0 &&
      (rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2)))
    );
  };

  const scoreName = (entry, written) => {
    const term = written.toLowerCase();
    if (entry.lower === term) return entry.name === written ? 1000 : 990;
    if (entry.lower.startsWith(term)) return 700;
    if (entry.lower.includes(term)) return 500;
    entry.words ??= (entry.name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? [])
      .slice(0, 10)
      .map((word) => word.toLowerCase());
    if (term.length > 1 && matchesHumps(term, entry.words)) return entry.lower[0] === term[0] ? 450 : 300;
    if (term.length > 3 && isNear(term, entry.lower, term.length > 7 ? 2 : 1)) return 400;
    return term.length > 4 && isNear(term, entry.lower.slice(0, term.length), 1) ? 250 : 0;
  };

  const score = (entry, query, terms) => {
    const whole = scoreName(entry, query) || (terms.length > 1 && scoreName(entry, terms.join('')));
    if (whole) return whole;
    const context = terms.slice(0, -1).map((term) => term.toLowerCase());
    // `Mesh.copy`, `Mesh#copy` and `mesh copy` all name a member by its owner.
    const member =
      context.length > 0 && context.every((term) => entry.lowerOwner.includes(term)) && scoreName(entry, terms.at(-1));
    if (member) return member - (entry.lowerOwner.split(/[.#~/]| › /).at(-1) === context.at(-1) ? 20 : 60);
    return terms.every(
      (term) => entry.lowerText.includes(term.toLowerCase()) || entry.lower.includes(term.toLowerCase()),
    )
      ? 100
      : 0;
  };

  return (written) => {
    const query = written.trim().replace(/\(\)?$/, '');
    const terms = query.split(/[\s.#~]+/).filter(Boolean);
    const found = [];
    for (const entry of terms.length ? entries : []) {
      const points = score(entry, query, terms);
      if (points) found.push([points + (KIND_BONUS[entry.kind] ?? 0) - Math.min(entry.name.length, 40) / 2, entry]);
    }
    return found.sort(([a], [b]) => b - a).map(([, entry]) => entry);
  };
}
