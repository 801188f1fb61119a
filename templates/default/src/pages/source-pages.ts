import path from 'node:path';
import type { Doclet } from '@docweave/doclets';
import { highlight } from '@docweave/template-engine';
import { detailsOf } from '../parts/entry.js';
import type { Link, PageContent, Site } from '../site.js';

export const hasSourcePages = ({ options }: Site): boolean =>
  options.outputSourceFiles ?? options.sourceUrl === undefined;

/** Where a symbol's code can be read: in the repository, on a source page, or nowhere but by name. */
export function sourceLinkOf(site: Site, doclet: Doclet): Link | undefined {
  const { links, options, cwd } = site;
  const source = links.sourceOf(doclet);
  if (!source) return undefined;
  const line = String(doclet.meta?.lineno ?? 1);
  const text = `${path.posix.basename(source.name)}:${line}`;
  if (options.sourceUrl) {
    const file = path.relative(cwd, source.path).split(path.sep).map(encodeURIComponent).join('/');
    return { text, url: options.sourceUrl.replaceAll('{path}', file).replaceAll('{line}', line) };
  }
  if (hasSourcePages(site)) return { text, url: `${links.urlOfFile(links.fileOf(source))}#line${line}` };
  return options.outputSourcePath ? { text: `${source.name}:${line}` } : undefined;
}

/** Makes a function that gives the line numbers of some code. Each gutter is the start of the longest so far. */
function createGutter(): (code: string) => string {
  let longest = '';
  const ends = [0];
  return (code) => {
    let lines = 1;
    for (let at = code.indexOf('\n'); at >= 0; at = code.indexOf('\n', at + 1)) lines++;
    while (ends.length <= lines) ends.push((longest += `<i id="line${ends.length}">${ends.length}</i>\n`).length);
    return longest.slice(0, (ends[lines] ?? 0) - 1);
  };
}

/** A highlighted page for each source file, with an anchor on every line. */
export function* sourcePages(site: Site): Generator<PageContent> {
  const { project, links } = site;
  if (!hasSourcePages(site)) return;
  const overviews = new Map(
    project.index.doclets.filter(({ kind }) => kind === 'file').map((doclet) => [links.sourceOf(doclet), doclet]),
  );
  const gutterOf = createGutter();
  for (const source of project.sources) {
    const text = source.read();
    const code = text.endsWith('\n') ? text.slice(0, -1) : text;
    const overview = overviews.get(source);
    const data = {
      name: source.name,
      about: overview && detailsOf(site, overview, 2),
      gutter: gutterOf(code),
      html: highlight(code, 'ts'),
    };
    yield { file: links.fileOf(source), title: source.name, content: site.view('source', data), wide: true };
  }
}
