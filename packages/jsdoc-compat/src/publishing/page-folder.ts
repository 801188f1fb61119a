/** The folder of the front page, with its slash. Given a package.json, most templates name it after name and version. */
export function homeFolderOf(written: readonly string[]): string {
  const home = written.filter((name) => /(^|\/)index\.html$/.test(name)).sort((a, b) => a.length - b.length)[0];
  return home?.slice(0, -'index.html'.length) ?? '';
}

/**
 * The folder that the URLs of symbols start from, with its slash. A template may choose any, so it is the one in which
 * most of them lead to a file.
 * @param linked - The files that those URLs name.
 */
export function pageFolderOf(written: readonly string[], linked: ReadonlySet<string>): string {
  const counts = new Map([[homeFolderOf(written), 0]]);
  for (const name of written)
    for (const { index } of name.matchAll(/^|(?<=\/)/g)) {
      const folder = name.slice(0, index);
      if (linked.has(name.slice(index))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}
