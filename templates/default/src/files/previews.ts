import {
  type OutputFile,
  type Page,
  type SymbolGroup,
  type Token,
  displayName,
  tokensToHtml,
} from '@docweave/template-engine';
import { asDoclet, describedOf, formsOf, isDeprecated } from '../parts/briefs.js';
import { dataScript } from './machine-files.js';
import type { Site } from '../site.js';

/** What a link's preview shows. The first two are HTML. */
type Preview = [signature: string, summary: string, note?: string];

/** The previews of one page by anchor, and the pages that have those of its inherited members. */
type PagePreviews = [previews: Record<string, Preview>, parents: string[]];

/** Pages share a file up to this many characters, so that files are few and each loads at once. */
const FILE_SIZE = 60_000;
const HAS_NO_SIGNATURE = /^(module|namespace|external)$/;

// A preview holds nothing to click, since the keyboard could not reach it.
const signatureOf = (tokens: readonly Token[]): string =>
  tokensToHtml(tokens.map(({ kind, text }) => ({ kind, text })));
const withoutLinks = (html: string): string => html.replace(/<\/?a\b[^<>]*>/g, '');

function previewOf({ briefs, links }: Site, { doclet, doclets, longname }: SymbolGroup): Preview {
  const forms = formsOf(doclets).filter(({ kind }) => kind === doclet.kind);
  const shown = forms.find(({ deprecated }) => !deprecated) ?? forms[0] ?? doclet;
  const tokens =
    HAS_NO_SIGNATURE.test(shown.kind) && !shown.params
      ? [{ kind: 'keyword', text: `${shown.kind} ` } as const, { kind: 'title', text: displayName(shown) } as const]
      : briefs.declaration(shown);
  const described = links.api?.described(longname) ?? describedOf(doclets);
  const signature = signatureOf(tokens);
  const summary = described ? withoutLinks(briefs.summary(described)) : '';
  const others = shown.overload ? forms.length - 1 : 0;
  const notes = [
    isDeprecated(doclets) && 'Deprecated',
    others > 0 && `${others} more overload${others > 1 ? 's' : ''}`,
  ];
  const note = notes.filter(Boolean).join(' · ');
  return note ? [signature, summary, note] : [signature, summary];
}

/** Links lead to the rows of a type's properties too. */
function rowPreviews({ links, prose, signatures }: Site, { doclets }: SymbolGroup): [string, Preview][] {
  if (!doclets.some(({ properties }) => properties)) return [];
  const rows = doclets.flatMap((doclet) => (doclet.properties ? links.rowsOf(doclet).properties : []));
  return rows.map(({ anchor = '', name = '', value, from }) => {
    const type = signatures.type(value, from);
    const between = (value.optional ? '?' : '') + (type.length ? ': ' : '');
    const signature = signatureOf([{ kind: 'title', text: name }, { kind: 'punctuation', text: between }, ...type]);
    const summary = withoutLinks(prose.summary(asDoclet(value, from)));
    return [anchor, value.deprecated ? [signature, summary, 'Deprecated'] : [signature, summary]];
  });
}

/** The pages that declare what a symbol inherits. The index has the nearest first, so an override wins. */
function parentsOf({ links, project }: Site, { longname }: SymbolGroup): string[] {
  const pages = new Set<string>();
  let last = '';
  for (const { inherited, inherits = '' } of project.index.members(longname)) {
    const url = inherited && links.urlOf(inherits);
    if (url && !url.startsWith(`${last}#`)) pages.add((last = url.split('#', 1)[0] ?? ''));
  }
  return [...pages];
}

function previewsOn(site: Site, { owner, members }: Page): PagePreviews {
  const { links, project } = site;
  const previews: [string, Preview][] = owner ? [...rowPreviews(site, owner), ['', previewOf(site, owner)]] : [];
  const add = (group: SymbolGroup): void => {
    const anchor = links.anchorOf(group.longname);
    if (anchor) previews.push(...rowPreviews(site, group), [anchor, previewOf(site, group)]);
  };
  for (const member of members) {
    const { inherited, inherits = '', redeclared, reexports } = member.doclet;
    if (inherited && !redeclared && links.urlOf(inherits)) continue;
    if (!links.pageOf(member.longname)) {
      if (!(links.api && reexports)) add(member);
      for (const doclet of project.index.members(member.longname))
        add({ longname: doclet.longname, doclet, doclets: [doclet] });
    } else if (links.urlOf(member.longname)?.includes('#')) add(member);
  }
  // With a prototype, V8 would make a new shape for every anchor.
  const byAnchor = Object.create(null) as Record<string, Preview>;
  for (const [anchor, preview] of previews) byAnchor[anchor] = preview;
  return [byAnchor, owner ? parentsOf(site, owner) : []];
}

/** The previews of a page, as a line of script. */
export function previewScript(site: Site, page: Page): string {
  const url = site.links.urlOfFile(site.links.fileOf(page));
  return `docweavePreviews.set(${JSON.stringify(url)}, ${JSON.stringify(previewsOn(site, page))});\n`;
}

/** The data of previews, and the list that says which file holds each page's. */
export function* previewFiles({ links }: Site, scripts: ReadonlyMap<Page, string>): Generator<OutputFile> {
  const files: string[][] = [];
  let content = '';
  for (const page of links.pages) {
    const url = links.urlOfFile(links.fileOf(page));
    if (!content) files.push([]);
    files.at(-1)?.push(url);
    content += scripts.get(page) ?? '';
    if (content.length < FILE_SIZE && page !== links.pages.at(-1)) continue;
    yield { path: `assets/previews-${files.length - 1}.js`, content };
    content = '';
  }
  yield { path: 'assets/previews.js', content: dataScript('docweavePreviewFiles', files) };
}
