import { type Page, type PublicApi, allGuides, displayName, textOfHtml } from '@docweave/template-engine';
import { markedKind } from '../parts/briefs.js';
import { guideLink } from '../pages/document-pages.js';
import { kindOn } from '../parts/export-facts.js';
import { kindLabel } from '../groups.js';
import { homeOf } from '../parts/sections.js';
import type { Site } from '../site.js';

/** One thing that can be found. `owner` is a position in `owners`; the anchor is left out where it equals the name. */
type Item = [name: string, kind: string, owner: number, text: string, anchor?: string];

/** What the search script loads when it is first used. */
export interface SearchIndex {
  /** Label and URL of each page. */
  owners: [label: string, url: string][];
  items: Item[];
}

const LONGEST_TEXT = 200;

/** The start of a description as plain words. Rendering it would cost more than search gains. */
function plainStart(text = ''): string {
  const start = text
    .slice(0, LONGEST_TEXT + 100)
    .replace(/\{@\w+\s+(?:[^\s|}]+[\s|]+)?([^}]*)\}|\[([^\]]*)\]\([^)]*\)|<\/?[a-z]+\b[^<>]*>|[`*#]/g, '$1$2')
    .replace(/\s{2,}|[^\S ]/g, ' ');
  return start.slice(0, LONGEST_TEXT).trim();
}

/** Where a symbol is to be found: its name, after its entry point's if there are several. */
function placeOf({ project }: Site, api: PublicApi, longname: string): string | undefined {
  const entryPoint = api.entryPointOf(longname);
  if (!entryPoint) return undefined;
  const isAlone = project.packages?.length === 1 && project.packages[0]?.entryPoints.length === 1;
  const name = api.nameOf(longname);
  return isAlone || entryPoint.longname === longname ? name : `${entryPoint.entryPoint} › ${name}`;
}

/** Of equal matches the earlier wins, so exports come before what namespaces hold, and a main entry point first. */
function byProminence({ links, project }: Site, api: PublicApi): Page[] {
  const entryPoints = project.packages?.flatMap((each) => each.entryPoints) ?? [];
  const ranks = new Map(entryPoints.map((longname, rank) => [longname, rank]));
  const rankOf = ({ owner }: Page): number => {
    if (!owner || api.isSupporting(owner.longname)) return 2 * ranks.size;
    const own = ranks.get(owner.doclet.memberof ?? owner.longname);
    return own ?? ranks.size + (ranks.get(api.entryPointOf(owner.longname)?.longname ?? '') ?? ranks.size);
  };
  return links.pages
    .map((page) => ({ page, rank: rankOf(page) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ page }) => page);
}

export function searchIndexOf(site: Site): SearchIndex {
  const { links, project, prose } = site;
  const { api } = links;
  const index: SearchIndex = { owners: [], items: [] };
  for (const page of api ? byProminence(site, api) : links.pages) {
    const { owner, members } = page;
    const label =
      (api && owner && placeOf(site, api, owner.longname)) ??
      owner?.doclet.localName ??
      (owner?.doclet.importHint
        ? displayName(owner.doclet)
        : (owner?.longname.replace(/^(module|external):/, '') ?? ''));
    const position = index.owners.push([label, links.urlOfFile(links.fileOf(page))]) - 1;
    // A file's name would only crowd out the symbol that it is named after.
    const isMereFile =
      owner?.doclet.implicit && !owner.doclet.entryPoint && !owner.doclet.description && owner.doclets.length === 1;
    if (owner && api?.isItem(owner.longname)) {
      const { doclet, longname } = owner;
      const place = placeOf(site, api, doclet.memberof ?? '') + (api.isSupporting(longname) ? ', not exported' : '');
      const { summary, classdesc, description } = api.described(longname) ?? doclet;
      const above = index.owners.push([place, links.urlOfFile(links.fileOf(page))]) - 1;
      index.items.push([
        displayName(doclet),
        markedKind(kindOn(site, doclet), owner.doclets),
        above,
        plainStart(summary ?? classdesc ?? description),
        '',
      ]);
    } else if (owner && !isMereFile)
      index.items.push([
        displayName(owner.doclet),
        markedKind(kindLabel(owner.doclet), owner.doclets),
        position,
        plainStart(owner.doclet.classdesc ?? owner.doclet.description),
        '',
      ]);
    const component = links.componentOf?.(owner);
    for (const { name = '', value, anchor } of component?.lists.flatMap(({ rows }) => rows) ?? [])
      index.items.push([name, markedKind('property', [value]), position, plainStart(value.description), anchor]);
    const tag = component && owner?.doclets.find((each) => each.component)?.component?.tag;
    if (tag) index.items.push([tag, 'component', position, '', '']);
    if (owner && api && !component)
      for (const doclet of owner.doclets)
        for (const { name = '', value, anchor, from } of links.rowsOf(doclet).properties)
          if (from === doclet && !name.startsWith('['))
            index.items.push([name, markedKind('property', [value]), position, plainStart(value.description), anchor]);
    for (const { doclet, doclets, longname } of members) {
      const original = doclet.inherits ?? doclet.reexports ?? (doclet.mixed ? doclet.mixes?.[0] : undefined);
      if (
        links.pageOf(longname) ||
        doclet.exportedFrom ||
        component?.fields.has(longname) ||
        (original && links.urlOf(original) && project.index.get(original)?.name === doclet.name)
      )
        continue;
      const [name, anchor = ''] = [displayName(doclet), links.anchorOf(longname)];
      const item: Item = [
        name,
        markedKind(kindOn(site, api ? homeOf(site, doclet) : doclet), doclets),
        position,
        plainStart(doclet.summary ?? doclets.findLast(({ description }) => description)?.description),
      ];
      index.items.push(anchor === name ? item : [item[0], item[1], position, item[3], anchor]);
      for (const inner of project.index.members(longname))
        index.items.push([
          inner.name,
          markedKind(kindLabel(inner), [inner]),
          position,
          plainStart(inner.description),
          links.anchorOf(inner.longname) ?? anchor,
        ]);
    }
  }

  for (const each of api?.workspace ?? []) {
    if (each.readme) continue;
    const position = index.owners.push([each.name, links.urlOfFile(links.fileOf(each))]) - 1;
    index.items.push([each.name, 'guide', position, each.description ?? '', '']);
  }
  const documents = [
    ...(api?.workspace ?? []).flatMap((each) =>
      each.readme ? [{ document: each.readme, text: each.name, url: links.urlOfFile(links.fileOf(each)) }] : [],
    ),
    ...(project.readme ? [{ document: project.readme, text: site.title, url: 'index.html' }] : []),
    ...allGuides(project.guides).map((guide) => ({ document: guide, ...guideLink(site, guide) })),
  ];
  for (const { document, text, url = '' } of documents) {
    const position = index.owners.push([text, url]) - 1;
    const [intro = '', ...parts] = prose.document(document).html.split(/(?=<h[1-6] id=")/);
    index.items.push([text, 'guide', position, textOfHtml(intro), '']);
    for (const part of parts) {
      const [heading = '', anchor = ''] = /^<h\d id="([^"]*)"[^]*?<\/h\d>/.exec(part) ?? [];
      index.items.push([textOfHtml(heading), 'guide', position, textOfHtml(part.slice(heading.length)), anchor]);
    }
  }
  return index;
}
