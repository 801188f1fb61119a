import fs from 'node:fs';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { type Document, allGuides, fileBehind } from '@docweave/template-engine';
import type { Draft, Passage } from './chapters.js';
import type { Context } from './options.js';
import type { Redirect } from './portable/pieces.js';

/** Where some Markdown will lie. */
export interface Surroundings {
  folder: string;
  /** The folder of a site's content, which a link that starts with `/` is read from. */
  root?: string;
  /** The new URL of each file that is known to be there, by its path from the folder. */
  urlOf(file: string): string | undefined;
}

/** Sites leave the ending out of a link to a page. */
const ENDINGS = ['', '.md', '.mdx'];

function originOf({ book }: Draft, { document, page }: Passage, url: string): { file?: string; line?: number } {
  if (document) {
    const line = document.text.split('\n').findIndex((each) => each.includes(url)) + 1;
    return { file: document.path, ...(line > 0 && { line }) };
  }
  const doclets = [page?.owner ?? [], page?.members ?? []].flat().flatMap((group) => group.doclets);
  const doclet = doclets.find(({ comment }) => comment?.includes(url));
  if (doclet) return { file: book.links.sourceOf(doclet)?.path, line: doclet.meta?.lineno };
  // The link may be in the comment of a property, which is a part of its symbol.
  const holder = doclets.find((each) => JSON.stringify(each).includes(url));
  return holder ? { file: book.links.sourceOf(holder)?.path } : {};
}

/** The fragments of the links in some documents, under their lower case. */
function fragmentsIn(documents: readonly (Document | undefined)[]): Map<string, Set<string>> {
  const fragments = new Map<string, Set<string>>();
  for (const document of documents)
    for (const [, written = ''] of document?.text.matchAll(/(?:\]\(|\]: *|href=["'])<?[^\s#:()"']*#([^\s()"'>]+)/g) ??
      []) {
      const fragment = unescape(written);
      fragments.set(fragment.toLowerCase(), (fragments.get(fragment.toLowerCase()) ?? new Set<string>()).add(fragment));
    }
  return fragments;
}

/** Gives the check of a passage's links. One that leads nowhere is reported, since it would fail a site's build. */
export function createLinkCheck(
  draft: Draft,
  report: Context['report'],
): (passage: Passage, surroundings: Surroundings) => Redirect {
  const { project, links } = draft.book;
  const pagesOfDocuments = new Map([
    ...allGuides(project.guides).map((guide): [string, string] => [guide.path, links.fileOf(guide)]),
    ...(project.readme ? [[project.readme.path, 'index.md'] as const] : []),
  ]);
  const guides = new Set<Document>(allGuides(project.guides));
  const reported = new Set<string>();

  function targetOf(url: string, { document }: Passage, { folder, root, urlOf }: Surroundings): string | undefined {
    if (/^https?:/i.test(url)) return URL.canParse(url) ? url : undefined;
    // In a README, `/` is the repository. Elsewhere it may start any route of the site, which only the site knows.
    const isRepositorys = document !== undefined && !guides.has(document);
    const isRooted = root !== undefined && /^\/[^/]/.test(url) && (isRepositorys || /\.mdx?(#|$)/.test(url));
    const file = fileBehind(isRooted ? `.${url}` : url, path.join(isRooted ? root : folder, 'index.md'));
    if (!file) return url;
    const fragment = /#.*/.exec(url)?.[0] ?? '';
    const page = document && pagesOfDocuments.get(fileBehind(url, document.path) ?? '');
    const known = urlOf(page ?? path.relative(folder, file).replaceAll(path.sep, '/'));
    if (known !== undefined) return fragment ? known.replace(/#.*/, '') + fragment : known;
    // On Windows, merely looking for a file under another root may call a server.
    const isNear = path.parse(file).root === path.parse(folder).root;
    return isNear && ENDINGS.some((ending) => fs.existsSync(file + ending)) ? url : undefined;
  }

  function checked(url: string, passage: Passage, surroundings: Surroundings): string | undefined {
    const target = targetOf(url, passage, surroundings);
    if (target !== undefined) return target;
    const origin = originOf(draft, passage, url);
    // A summary repeats a link that its own page reports.
    const isRepeat = reported.has(origin.file ? `${origin.file} ${url}` : url);
    reported.add(url).add(`${origin.file} ${url}`);
    if (!isRepeat)
      report({
        code: 'dead-relative-link',
        severity: 'warning',
        message: `${url} leads nowhere from the Markdown, so only the text of its link or image is written.`,
        hint: 'Write a full URL, or {@link name} for a symbol, or make the file a guide.',
        ...origin,
      });
    return undefined;
  }

  const fragments = fragmentsIn([project.readme, ...guides, ...(project.packages ?? []).map(({ readme }) => readme)]);
  return (passage, surroundings) =>
    Object.assign((url: string) => checked(url, passage, surroundings), {
      // Outside a site, the headings get GitHub's own ids.
      fragments: passage.document && surroundings.root !== undefined ? fragments : undefined,
    });
}
