import type { Guide, Page } from '@docweave/template-engine';
import { titleOf } from './chapters.js';
import type { Book } from './symbol.js';

/** An entry of a sidebar: a page, a group, or both. */
export interface Entry {
  label: string;
  file?: string;
  children: Entry[];
}

/** A longer list is divided by kind. */
const LONGEST_LIST = 12;
const HEADINGS: Readonly<Record<string, string>> = {
  module: 'Modules',
  namespace: 'Namespaces',
  class: 'Classes',
  function: 'Functions',
  constant: 'Variables',
  member: 'Variables',
  interface: 'Interfaces',
  mixin: 'Mixins',
  typedef: 'Types',
};
const ORDER = [...new Set(Object.values(HEADINGS)), 'Other'];

const headingOf = ({ owner }: Page): string => HEADINGS[owner?.doclet.kind ?? ''] ?? 'Other';

/** Every page, each below the page of its parent. */
export function sidebarOf(book: Book): Entry[] {
  const { links, project } = book;
  const below = new Map<Page | undefined, Page[]>();
  for (const page of links.pages) {
    const parent = page.owner && links.pageOf(page.owner.doclet.memberof ?? '');
    const siblings = below.get(parent) ?? [];
    below.set(parent, siblings);
    siblings.push(page);
  }

  function entriesBelow(parent: Page | undefined): Entry[] {
    const pages = below.get(parent) ?? [];
    const entryOf = (page: Page): Entry => ({
      label: titleOf(book, page),
      file: links.fileOf(page),
      children: entriesBelow(page),
    });
    if (pages.length <= LONGEST_LIST || new Set(pages.map(headingOf)).size === 1) return pages.map(entryOf);
    return ORDER.map((label) => ({
      label: book.t(label),
      children: pages.filter((page) => headingOf(page) === label).map(entryOf),
    })).filter(({ children }) => children.length > 0);
  }

  const guideEntry = (guide: Guide): Entry => ({
    label: guide.title,
    file: links.fileOf(guide),
    children: guide.children.map(guideEntry),
  });
  const packages = (links.api?.workspace ?? []).map((each) => ({
    label: each.name,
    file: links.fileOf(each),
    children: [],
  }));
  return [
    { label: book.t('Guides'), children: project.guides.map(guideEntry) },
    { label: book.t('Packages'), children: packages },
    ...entriesBelow(undefined),
  ].filter((entry: Entry) => entry.file ?? entry.children.length > 0);
}
