import { isBuiltin } from 'node:module';
import { CONTAINER_KINDS, type Doclet, resolveLink, separatorOf, shareFile, sourcePathOf } from '@docweave/doclets';
import { type Page, type SymbolGroup, holdsMembersInline, membersOf, pagesOf } from '../listing/pages.js';
import {
  type FormerPage,
  type Guide,
  type Project,
  type PublicPackage,
  type SourceFile,
  allGuides,
} from '../project.js';
import { createMovedLinks } from '../public/moved-links.js';
import { type PublicApi, createPublicApi } from '../public/public-api.js';
import { type ComponentRows, componentRowsOf } from '../rows/component-rows.js';
import { type RowLinks, createRowLinks } from '../rows/symbol-rows.js';
import { builtInUrl } from './built-ins.js';
import { UniqueNames, encodeUrlPart, fileStemOf } from './file-names.js';
import { anchorFor } from './former-addresses.js';
import { formerPageRedirects, subjectUrlOf } from './former-pages.js';
import { type FormerLinks, type Layout, createFormerLinks } from './former-links.js';

/** How output files are named. */
export interface LinkOptions {
  /** Default: `.html`. */
  extension?: string;
  /** Everything goes into one file, so every URL is an anchor. */
  singleFile?: boolean;
}

/** What has a file to itself. */
type Addressed = Page | Guide | SourceFile | PublicPackage;

/** The address of everything in a project. File names and anchors are those of JSDoc's default template. */
export interface Links extends FormerLinks, Pick<RowLinks, 'rowsOf'> {
  readonly pages: readonly Page[];
  /** Present in the package view. */
  readonly api?: PublicApi;
  /** The file of a page, guide, source file, or package of a workspace. */
  fileOf(target: Addressed): string;
  /** A file name for a page of the template's own, distinct from all others. */
  claimFile(name: string): string;
  /** The URL of a file, which in a single file is an anchor. */
  urlOfFile(file: string): string;
  /** The page that a symbol has to itself. */
  pageOf(longname: string): Page | undefined;
  /** The id of a symbol's entry on its parent's page. */
  anchorOf(longname: string): string | undefined;
  urlOf(longname: string): string | undefined;
  /** The URL for a name as written in `from`'s comment: a symbol's, a dependency's, or else a built-in's. */
  resolve(name: string, from?: Doclet, asType?: boolean): string | undefined;
  /** The text for a link that was written as `name`: in the package view its target's public name, else `name`. */
  labelOf(name: string, url?: string): string;
  guide(name: string): Guide | undefined;
  /** What the page of a component says, where a symbol is one and has a page. */
  componentOf?(symbol: SymbolGroup | undefined): ComponentRows | undefined;
  /** The URL that the subject of one of `project.formerPages` has now. */
  urlOfFormer?(page: FormerPage): string | undefined;
  /** Redirects for `project.formerPages`. Those that listed the whole API lead to `reference`. */
  formerPageRedirects?(reference: string): { path: string; content: string }[];
  sourceOf(doclet: Doclet): SourceFile | undefined;
}

const PLAIN_ANCHOR = /^[!-~]*$/;
const MODULE_PART = /^module:(?:[^<]*?[.~](?=[^/]*(?:<|$)))?/;
const IMPORT_PART = /^import\([^()]*\)\.(?!default$)/;

type KnownUrls = Map<string, string | undefined>;

const isPlainMember = ({ kind, isEnum, inherits, reexports, mixed }: Doclet): boolean =>
  (kind === 'function' || kind === 'member') && !isEnum && !inherits && !reexports && !mixed;

/** Gives every symbol, guide and source file of a project its address. */
export function createLinks(project: Project, { extension = '.html', singleFile = false }: LinkOptions = {}): Links {
  const { index } = project;
  const names = new UniqueNames();
  const claimed = new Map<string, string>();
  const claimFile = (name: string): string => {
    const file = names.claim(fileStemOf(name)) + extension;
    claimed.set(file.toLowerCase(), file);
    return file;
  };
  const urlOfFile = (file: string): string =>
    singleFile ? `#${encodeUrlPart(file.slice(0, -extension.length))}` : encodeUrlPart(file).replaceAll(':', '%3A');
  claimFile('index');
  const globalFile = claimFile('global');

  const api = createPublicApi(project);
  const pages = pagesOf(index, api, project.order?.sort);
  // The name is reserved in any case, but with no globals the file is free for a redirect.
  if (pages[0]?.owner) claimed.delete(globalFile);
  const guides = new Map(allGuides(project.guides).map((guide) => [guide.name, guide]));
  const files = new Map<Addressed | undefined, string>();
  // Pages that JSDoc has come first, so that they keep their names where two collide.
  const isExtra = ({ owner }: Page): number =>
    api?.isItem(owner?.longname ?? '')
      ? Number(!owner?.doclets.some(({ kind }) => CONTAINER_KINDS.has(kind)))
      : Number(owner?.doclet.comment === '' || owner?.doclet.kind === 'member');
  for (const page of pages.toSorted((a, b) => isExtra(a) - isExtra(b)))
    files.set(page, page.owner ? claimFile(page.owner.longname) : globalFile);
  for (const source of project.sources) files.set(source, claimFile(source.name));
  for (const guide of guides.values()) files.set(guide, claimFile(`tutorial-${guide.name}`));
  for (const each of api?.workspace ?? []) files.set(each, claimFile(`package-${each.name}`));
  const fileOf = (target: Addressed): string => files.get(target) ?? '';

  const byOwner = new Map(pages.flatMap((page): [string, Page][] => (page.owner ? [[page.owner.longname, page]] : [])));
  const entries = new Map<string, { file: string; pageUrl: string; anchor: string; url?: string }>();
  for (const page of pages) {
    const pageUrl = singleFile ? '' : urlOfFile(fileOf(page));
    const taken = new Set<string>();
    const place = (longname: string, wanted: string): void => {
      let anchor = singleFile ? `${fileOf(page).slice(0, -extension.length)}--${wanted}` : wanted;
      if (!PLAIN_ANCHOR.test(anchor)) anchor = anchor.replace(/\s/g, '').replace(/\p{Cs}/gu, '_');
      while (taken.has(anchor)) anchor += '_';
      taken.add(anchor);
      entries.set(longname, { file: fileOf(page), pageUrl, anchor });
    };
    for (const { longname, doclet } of page.members) {
      place(longname, anchorFor(doclet));
      if (byOwner.has(longname) || index.members(longname).length === 0 || !holdsMembersInline(index, longname))
        continue;
      for (const inner of membersOf(index, longname))
        place(inner.longname, anchorFor(doclet) + separatorOf(inner.doclet.scope) + inner.doclet.name);
    }
  }
  const pageUrls = new Map<string, string>();
  for (const [longname, page] of byOwner) {
    const { kind } = page.owner?.doclet ?? {};
    if (!entries.has(longname) || api?.isItem(longname) || (kind !== 'function' && kind !== 'typedef'))
      pageUrls.set(longname, urlOfFile(fileOf(page)));
  }
  const ownUrlOf = (longname: string): string | undefined => {
    const entry = pageUrls.get(longname) ?? entries.get(longname);
    return typeof entry === 'object' ? (entry.url ??= `${entry.pageUrl}#${encodeUrlPart(entry.anchor)}`) : entry;
  };
  const linked = new Map<string | undefined, string>();
  const publicUrlOf = (longname: string): string | undefined => {
    const home = index.get(index.get(longname)?.reexports ?? '')?.longname ?? longname;
    const url = ownUrlOf(home);
    if (url) linked.set(url, home);
    return url;
  };
  const urlOf = api ? publicUrlOf : ownUrlOf;
  const rows = createRowLinks(index, ownUrlOf);
  const labelOf: Links['labelOf'] = (name, url) => {
    if (!api) return name;
    const label = api.nameOf(linked.get(url) ?? '');
    // A default export without a name is better known by what the writer called it.
    return label && label !== 'default' ? label : name.replace(MODULE_PART, '').replace(IMPORT_PART, '');
  };

  const urlOfLink = (name: string, from: Doclet | undefined): string | undefined => {
    const { longname = '', property } = resolveLink(index, name, from) ?? {};
    return (property && rows.urlOfRow(longname, property)) ?? urlOf(longname);
  };
  const builtInFor = (name: string, from: Doclet | undefined): string | undefined => {
    // `!Response.ok` names a global's member, and leads to the global.
    const url = builtInUrl(/^!([^.#]+)/.exec(name)?.[1] ?? name);
    const specifier = url && from && index.importOf?.(name, from)?.specifier;
    // Angular's `EventEmitter` is not Node's.
    return specifier && !isBuiltin(specifier) ? undefined : url;
  };
  // The members of one class in one file all see the same names, and are rendered one after another.
  let seen: { from: Doclet; asType: KnownUrls; asLink: KnownUrls } | undefined;
  const resolve: Links['resolve'] = (name, from, asType) => {
    const lookUp = (): string | undefined =>
      (asType ? urlOf(index.resolve(name, from, true) ?? '') : urlOfLink(name, from)) ??
      project.externalUrlOf?.(name, from) ??
      builtInFor(name, from);
    if (!from || !isPlainMember(from) || from.properties) return lookUp();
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

  const layout: Layout = {
    urlOf,
    urlOfFile,
    fileNamed: (file) => claimed.get(file.toLowerCase()),
    ownFileOf: (longname) => files.get(byOwner.get(longname)),
    entryOf: (longname) => entries.get(longname),
    sourceFileOf: (path) => files.get(sources.get(path)),
  };
  const links: Links = {
    pages,
    api,
    labelOf,
    fileOf,
    claimFile,
    urlOfFile,
    pageOf: (longname) => byOwner.get(longname),
    anchorOf: (longname) => entries.get(longname)?.anchor,
    urlOf,
    resolve,
    guide: (name) => guides.get(name),
    urlOfFormer: (page) => subjectUrlOf(page, links, project),
    formerPageRedirects: (reference) =>
      formerPageRedirects(project, links, (file) => claimed.has(file.toLowerCase()), reference),
    componentOf(symbol) {
      const doclet =
        symbol && byOwner.has(symbol.longname) ? symbol.doclets.find(({ component }) => component) : undefined;
      return doclet && componentRowsOf(doclet, api?.nameOf(doclet.longname) ?? doclet.name, links.anchorOf);
    },
    sourceOf,
    rowsOf: rows.rowsOf,
    ...(api ? createMovedLinks(index, api, layout, extension) : createFormerLinks(project, layout)),
  };
  return links;
}
