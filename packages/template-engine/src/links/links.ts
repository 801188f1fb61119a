import type { Doclet } from '@docweave/doclets';
import { separatorOf, shareFile, sourcePathOf } from '@docweave/doclets/internal';
import { type Page, holdsMembersInline, membersOf, pagesOf } from '../pages.js';
import { type Guide, type Project, type SourceFile, allGuides } from '../project.js';
import { builtInUrl } from './built-ins.js';
import { UniqueNames, encodeUrlPart, fileStemOf } from './file-names.js';

/** How output files are named. */
export interface LinkOptions {
  /** Default: `.html`. */
  extension?: string;
  /** Everything goes into one file, so every URL is an anchor. */
  singleFile?: boolean;
}

/** The address of everything in a project. File names and anchors are those of JSDoc's default template. */
export interface Links {
  readonly pages: readonly Page[];
  /** The file of a page, guide or source file. */
  fileOf(target: Page | Guide | SourceFile): string;
  /** A file name for a page of the template's own, distinct from all others. */
  claimFile(name: string): string;
  /** The URL of a file, which in a single file is an anchor. */
  urlOfFile(file: string): string;
  /** The page that a symbol has to itself. */
  pageOf(longname: string): Page | undefined;
  /** The id of a symbol's entry on its parent's page. */
  anchorOf(longname: string): string | undefined;
  urlOf(longname: string): string | undefined;
  /** The URL for a name as written in `from`'s comment: a symbol's, or else a built-in's. */
  resolve(name: string, from?: Doclet, asType?: boolean): string | undefined;
  guide(name: string): Guide | undefined;
  sourceOf(doclet: Doclet): SourceFile | undefined;
}

const PLAIN_ANCHOR = /^[!-~]*$/;

function anchorFor({ name, scope, kind, variation }: Doclet): string {
  const prefix = scope === 'static' || scope === 'inner' ? separatorOf(scope) : '';
  const namespace = kind === 'event' && !name.startsWith('event:') ? 'event:' : '';
  return `${prefix}${namespace}${name}${variation ? `(${variation})` : ''}`;
}

type KnownUrls = Map<string, string | undefined>;

const isPlainMember = ({ kind, isEnum, inherits, reexports, mixed }: Doclet): boolean =>
  (kind === 'function' || kind === 'member') && !isEnum && !inherits && !reexports && !mixed;

/** Gives every symbol, guide and source file of a project its address. */
export function createLinks(project: Project, { extension = '.html', singleFile = false }: LinkOptions = {}): Links {
  const { index } = project;
  const names = new UniqueNames();
  const claimFile = (name: string): string => names.claim(fileStemOf(name)) + extension;
  const urlOfFile = (file: string): string =>
    singleFile ? `#${encodeUrlPart(file.slice(0, -extension.length))}` : encodeUrlPart(file).replaceAll(':', '%3A');
  claimFile('index');
  const globalFile = claimFile('global');

  const pages = pagesOf(index);
  const guides = new Map(allGuides(project.guides).map((guide) => [guide.name, guide]));
  const files = new Map<Page | Guide | SourceFile, string>();
  // Pages that JSDoc has come first, so that they keep their names where two collide.
  const isExtra = ({ owner }: Page): number => Number(owner?.doclet.comment === '' || owner?.doclet.kind === 'member');
  for (const page of pages.toSorted((a, b) => isExtra(a) - isExtra(b)))
    files.set(page, page.owner ? claimFile(page.owner.longname) : globalFile);
  for (const source of project.sources) files.set(source, claimFile(source.name));
  for (const guide of guides.values()) files.set(guide, claimFile(`tutorial-${guide.name}`));
  const fileOf = (target: Page | Guide | SourceFile): string => files.get(target) ?? '';

  const byOwner = new Map(pages.flatMap((page): [string, Page][] => (page.owner ? [[page.owner.longname, page]] : [])));
  const entries = new Map<string, { pageUrl: string; anchor: string; url?: string }>();
  for (const page of pages) {
    const pageUrl = singleFile ? '' : urlOfFile(fileOf(page));
    const taken = new Set<string>();
    const place = (longname: string, wanted: string): void => {
      let anchor = singleFile ? `${fileOf(page).slice(0, -extension.length)}--${wanted}` : wanted;
      if (!PLAIN_ANCHOR.test(anchor)) anchor = anchor.replace(/\s/g, '').replace(/\p{Cs}/gu, '_');
      while (taken.has(anchor)) anchor += '_';
      taken.add(anchor);
      entries.set(longname, { pageUrl, anchor });
    };
    for (const { longname, doclet } of page.members) {
      place(longname, anchorFor(doclet));
      if (index.members(longname).length === 0 || !holdsMembersInline(index, longname)) continue;
      for (const inner of membersOf(index, longname))
        place(inner.longname, anchorFor(doclet) + separatorOf(inner.doclet.scope) + inner.doclet.name);
    }
  }
  const pageUrls = new Map<string, string>();
  for (const [longname, page] of byOwner) {
    const { kind } = page.owner?.doclet ?? {};
    if (!entries.has(longname) || (kind !== 'function' && kind !== 'typedef'))
      pageUrls.set(longname, urlOfFile(fileOf(page)));
  }
  const urlOf = (longname: string): string | undefined => {
    const entry = pageUrls.get(longname) ?? entries.get(longname);
    return typeof entry === 'object' ? (entry.url ??= `${entry.pageUrl}#${encodeUrlPart(entry.anchor)}`) : entry;
  };

  // The members of one class in one file all see the same names, and are rendered one after another.
  let seen: { from: Doclet; asType: KnownUrls; asLink: KnownUrls } | undefined;
  const resolve: Links['resolve'] = (name, from, asType) => {
    const lookUp = (): string | undefined => urlOf(index.resolve(name, from, asType) ?? '') ?? builtInUrl(name);
    if (!from || !isPlainMember(from)) return lookUp();
    if (!seen || seen.from.memberof !== from.memberof || !shareFile(seen.from, from))
      seen = { from, asType: new Map(), asLink: new Map() };
    const known = asType ? seen.asType : seen.asLink;
    if (!known.has(name)) known.set(name, lookUp());
    return known.get(name);
  };

  const sources = new Map(project.sources.map((source) => [source.path, source]));
  let last: { doclet: Doclet; source?: SourceFile } | undefined;
  const sourceOf: Links['sourceOf'] = (doclet) => {
    if (!last || !shareFile(last.doclet, doclet)) last = { doclet, source: sources.get(sourcePathOf(doclet) ?? '') };
    return last.source;
  };
  return {
    pages,
    fileOf,
    claimFile,
    urlOfFile,
    pageOf: (longname) => byOwner.get(longname),
    anchorOf: (longname) => entries.get(longname)?.anchor,
    urlOf,
    resolve,
    guide: (name) => guides.get(name),
    sourceOf,
  };
}
