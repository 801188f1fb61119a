import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';
import { type Chapter, draftOf, inOneFile, stemOf } from './chapters.js';
import { movedFiles } from './exports.js';
import type { Context } from './options.js';
import { portable } from './portable/portable.js';
import { inPlaces, placesOf, relativePath } from './places.js';
import { type Entry, sidebarOf } from './sidebar.js';
import { PLAIN, SITES, frontMatterOf, sitePathOf } from './sites.js';
import { createLinkCheck } from './targets.js';
import { escapeMarkdown, link, paragraphs } from './text.js';

/** The pages, the media that they show, and a site's sidebar. */
export function* markdownFiles(context: Context & { destination: string }): Generator<OutputFile> {
  // A program that renders in memory may name no destination.
  const { options, cwd, destination = 'out', report } = context;
  const { singleFile, frontMatter = options.site !== undefined } = options;
  const sitePath = (options.sitePath ?? (options.site === undefined ? '' : sitePathOf(destination, cwd))).replace(
    /^\/+|\/+$/g,
    '',
  );
  const site = options.site === undefined ? PLAIN : SITES.get(options.site)?.(sitePath);
  if (!site)
    return report({
      code: 'invalid-option',
      severity: 'error',
      message: `The option "site" is "${options.site}", which is no site that docweave knows.`,
      hint: `Give one of: ${[...SITES.keys()].join(', ')}.`,
    });

  const draft = draftOf(context, singleFile ? 2 : 1);
  const { book, home, chapters } = draft;
  const media = draft.assets.files();
  // The routes of Starlight and Docusaurus follow from flat names.
  const keepsPaths = !singleFile && (site === PLAIN || options.site === 'vitepress');
  const formerPages = keepsPaths ? (book.project.formerPages ?? []).filter(({ file }) => !file.endsWith('.html')) : [];
  const moved = singleFile || options.redirects === false || formerPages.length ? [] : movedFiles(book.links);
  const chapterFiles = new Set([home, ...chapters].map(({ file }) => file));
  const otherFiles = new Set([...moved, ...media].map((each) => each.path));
  const folder = path.resolve(cwd, destination);
  const root = site === PLAIN ? undefined : path.resolve(folder, path.posix.relative(`/${sitePath}`, '/'));
  const checkOf = createLinkCheck(draft, report);

  const places = placesOf(formerPages, book.links, home.file);

  function written({ file, title, passages }: Chapter, hasWayHome = false): OutputFile {
    const urlOf = (target: string): string | undefined => {
      if (singleFile && chapterFiles.has(target)) return `#${target === home.file ? '' : stemOf(target)}`;
      if (!chapterFiles.has(target) && !otherFiles.has(target)) return undefined;
      const place = places.of(target);
      return site?.urlOf(relativePath(place.file, file), file) + (place.anchor ? `#${place.anchor}` : '');
    };
    const surroundings = { folder, root, urlOf };
    // A site's router finds an anchor only by its id.
    const texts = passages.map((passage) =>
      passage.document && options.trustHtml
        ? passage.text
        : portable(passage.text, checkOf(passage, surroundings), site === PLAIN ? 'name' : 'id').trim(),
    );
    const content = paragraphs([
      frontMatter && frontMatterOf({ title, ...site?.frontMatter?.(file) }),
      hasWayHome && site === PLAIN && link(book.t('Contents'), urlOf(home.file)),
      frontMatter && site?.showsTitle ? paragraphs(texts).replace(/^# .*\n*/, '') : paragraphs(texts),
    ]);
    return { path: site?.fileOf(file) ?? file, content: `${content}\n` };
  }

  // The home page repeats summaries, whose dead links are better reported from their own pages.
  const all = singleFile
    ? [{ ...home, passages: [...home.passages, ...inOneFile(chapters)] }]
    : inPlaces([...chapters, home], places);
  for (const chapter of all) yield written(chapter, chapter.file !== places.of(home.file).file);
  for (const [file, url] of places.others) {
    const title = stemOf(path.posix.basename(file));
    // The list of the whole API was a page of its own.
    const text = url === home.file ? draft.contents : `This page has moved to ${link(escapeMarkdown(title), url)}.`;
    yield written({ file, title, passages: [{ text }] });
  }
  for (const { path: file, content } of moved)
    yield written({ file, title: stemOf(file), passages: [{ text: content }] });
  if (site.sidebarItem) {
    const placed = ({ label, file, children }: Entry): Entry => ({
      label,
      file: file && places.of(file).file,
      children: children.map(placed),
    });
    const entries = [
      { label: book.t('Overview'), file: home.file, children: [] },
      ...(singleFile ? [] : sidebarOf(book)),
    ];
    yield {
      path: options.sidebarFile ?? 'sidebar.json',
      content: `${JSON.stringify(entries.map(placed).map(site.sidebarItem), null, 2)}\n`,
    };
  }
  yield* media;
}
