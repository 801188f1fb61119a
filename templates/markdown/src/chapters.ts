import type { Doclet } from '@docweave/doclets';
import {
  type Assets,
  type Document,
  type Page,
  type PublicPackage,
  allGuides,
  createAssets,
  createHeadings,
  createLabels,
  createLinks,
  createMemberLists,
  createProse as createHtmlProse,
  createSignatures,
  displayName,
  replaceLinks,
} from '@docweave/template-engine';
import { packageTable } from './exports.js';
import type { Context } from './options.js';
import { listing, pageText } from './page.js';
import { createProse } from './prose.js';
import { type Book, anchor } from './symbol.js';
import { escapeMarkdown, link, paragraphs } from './text.js';

/** A stretch of Markdown, and what it was made from. */
export interface Passage {
  text: string;
  document?: Document;
  page?: Page;
}

/** What has a file to itself, unless all is in one. */
export interface Chapter {
  file: string;
  title: string;
  passages: Passage[];
}

/** The whole reference, not yet fitted to a place. */
export interface Draft {
  book: Book;
  assets: Assets;
  home: Chapter;
  /** The table of the symbols that have no parent, which ends the home page. */
  contents: string;
  chapters: Chapter[];
}

export const stemOf = (file: string): string => file.replace(/\.md$/, '');

export const titleOf = ({ links }: Book, { owner }: Page): string =>
  owner ? links.api?.nameOf(owner.longname) || displayName(owner.doclet) : 'Globals';

function topSymbols({ links }: Book): Doclet[] {
  const globals = links.pages.find(({ owner }) => !owner)?.members ?? [];
  return [
    ...links.pages.flatMap(({ owner }) => (owner && !links.pageOf(owner.doclet.memberof ?? '') ? [owner.doclet] : [])),
    ...globals.map(({ doclet }) => doclet).filter(({ longname }) => !links.pageOf(longname)),
  ];
}

/** Renders a project. The title of each chapter is a heading of `level`. */
export function draftOf({ project, options, cwd, report }: Context, level: number): Draft {
  const links = createLinks(project, { extension: '.md', singleFile: options.singleFile });
  const assets = createAssets(project.resources, { ...options, cwd, report });
  const signatures = createSignatures(project.index, links);
  const book: Book = {
    project,
    links,
    signatures,
    headings: createHeadings(project),
    t: createLabels(options, cwd, report),
    memberLists: createMemberLists(project, links),
    prose: createProse(links, options, assets),
    hiddenTags: options.hiddenTags,
  };

  function passageOf(document: Document, trusted: boolean): Passage {
    const linked = replaceLinks(document.text, links, options, undefined, ({ text, url }) =>
      link(escapeMarkdown(text), url),
    );
    const relocated = assets.relocateMarkdown(linked, document.path, { trusted }).trim();
    return { text: trusted ? relocated : createHtmlProse(links, options).cleanMarkdown(relocated), document };
  }

  function packageChapter(each: PublicPackage): Chapter {
    const { name, version, description, entryPoints, readme } = each;
    const text = paragraphs([
      `${'#'.repeat(level)} ${escapeMarkdown(`${name} ${version ?? ''}`.trim())}`,
      description && escapeMarkdown(description),
      listing(
        book,
        entryPoints.flatMap((longname) => project.index.get(longname) ?? []),
      ),
    ]);
    return {
      file: links.fileOf(each),
      title: name,
      passages: [{ text }, ...(readme ? [passageOf(readme, false)] : [])],
    };
  }

  const shared = new Set(project.formerPages?.filter(({ anchor: id }) => id).map(({ longname }) => longname));
  const isShared = ({ owner }: Page): boolean => owner !== undefined && shared.has(owner.longname);
  const guides = allGuides(project.guides);
  const guideList = guides.map((each) => `- ${link(escapeMarkdown(each.title), links.urlOfFile(links.fileOf(each)))}`);
  const workspace = links.api?.workspace ?? [];
  const title = options.title ?? project.package?.name ?? 'Documentation';
  const opening = project.readme ? passageOf(project.readme, false) : { text: `# ${escapeMarkdown(title)}` };
  const contents = listing(book, topSymbols(book));
  const overview = paragraphs([
    guides.length > 0 && `## ${book.t('Guides')}\n\n${guideList.join('\n')}`,
    workspace.length > 0 && `## ${book.t('Packages')}\n\n${packageTable(links, workspace)}`,
    `## ${book.t('Reference')}`,
    contents,
  ]);
  const chapters = [
    ...guides.map((guide) => ({
      file: links.fileOf(guide),
      title: guide.title,
      passages: [passageOf(guide, guide.owner === undefined)],
    })),
    ...workspace.map(packageChapter),
    ...links.pages.map((page) => ({
      file: links.fileOf(page),
      title: titleOf(book, page),
      passages: [{ text: pageText(book, page, level + Number(isShared(page))), page }],
    })),
  ];
  return {
    book,
    assets,
    contents,
    chapters,
    home: { file: 'index.md', title, passages: [opening, { text: overview }] },
  };
}

/** Chapters one after another, each behind the anchor that stands for its file. */
export const inOneFile = (chapters: readonly Chapter[]): Passage[] =>
  chapters.flatMap(({ file, passages }) => [{ text: anchor(stemOf(file)) }, ...passages]);
