import type { Doclet } from '@docweave/doclets';
import { type Guide, type Page, type SymbolGroup, displayName } from '@docweave/template-engine';
import { markedKind } from '../parts/briefs.js';
import { guideLink } from '../pages/document-pages.js';
import { kindOn } from '../parts/export-facts.js';
import { isContainer, kindLabel } from '../groups.js';
import { FEWEST_FOR_FOLDERS, type NavNode, folder, inFolders, node } from './nav-node.js';
import { packageNavigation } from './package-navigation.js';
import { homeOf } from '../parts/sections.js';
import type { Site } from '../site.js';

/** The pages that no other page holds. A module is never inside another. */
export function rootPages({ links }: Site): SymbolGroup[] {
  return links.pages.flatMap(({ owner }) => (owner && !links.pageOf(owner.doclet.memberof ?? '') ? [owner] : []));
}

export const moduleOf = ({ doclets }: SymbolGroup): Doclet | undefined => doclets.find(({ kind }) => kind === 'module');

/** The whole sidebar. It is stored once and drawn by the page's script. */
export function navigationOf(site: Site): NavNode[] {
  const { links, options, project, t } = site;
  const { api } = links;
  const labelOf = (doclet: Doclet): string =>
    options.useLongnameInNav
      ? (api?.nameOf(doclet.longname) ?? doclet.longname.replace(/^module:/, ''))
      : displayName(doclet);

  const childrenOf = ({ owner, members }: Page, withHeadings: boolean): NavNode[] => {
    // The members of a class are in "On this page".
    const listsAll = !owner || moduleOf(owner)?.entryPoint !== undefined || owner.doclet.kind === 'module';
    const listed = members.filter(
      ({ doclet, longname }) =>
        !doclet.inherited &&
        !(doclet.exportedFrom && doclet.name === '*') &&
        (links.pageOf(longname) ||
          (api && doclet.reexports) ||
          (listsAll && (doclet.scope !== 'inner' || doclet.importHint || doclet.kind === 'typedef'))),
    );
    const groups = site.headings.grouped(listed, ({ doclet }) => {
      const original = homeOf(site, doclet);
      if (api && (withHeadings || doclet.supports)) return site.headings.forExport(doclet, original);
      return (
        site.headings.chosenFor(original) ??
        (withHeadings ? site.headings.forKind({ ...original, scope: 'static' }, undefined) : '')
      );
    });
    return groups.flatMap(([heading, items]) =>
      heading && groups.length > 1 ? [folder(t(heading), items.map(nodeOf))] : items.map(nodeOf),
    );
  };
  const nodeOf = ({ doclet, longname }: SymbolGroup): NavNode => {
    const [original, page] = [homeOf(site, doclet), links.pageOf(longname)];
    // By the anchor, the sidebar tells a re-export from the home, and stays where the reader came from.
    const isAway = api?.isItem(original.longname) && original.longname !== longname;
    const url = links.urlOf(original.longname)?.concat(isAway ? `#${encodeURIComponent(original.name)}` : '');
    const isLong = api !== undefined && doclet.kind === 'namespace' && (page?.members.length ?? 0) > FEWEST_FOR_FOLDERS;
    const kind = markedKind(kindOn(site, original), project.index.all(original.longname));
    return node(labelOf(doclet), url, kind, page ? childrenOf(page, isLong) : []);
  };
  const moduleNode = (owner: SymbolGroup): NavNode => {
    const page = links.pageOf(owner.longname) as Page;
    return node(
      moduleOf(owner)?.name ?? '',
      links.urlOf(owner.longname),
      markedKind(kindLabel(owner.doclet), owner.doclets),
      childrenOf(page, page.members.length > FEWEST_FOR_FOLDERS),
    );
  };
  const guideNode = (guide: Guide): NavNode =>
    node(guideLink(site, guide).text, guideLink(site, guide).url, 'guide', guide.children.map(guideNode));

  const roots = rootPages(site).sort((a, b) =>
    labelOf(a.doclet).toLowerCase() < labelOf(b.doclet).toLowerCase() ? -1 : 1,
  );
  const entryPoints = roots.filter((owner) => moduleOf(owner)?.entryPoint);
  const globals = links.pages.find(({ owner }) => !owner);
  const categorised =
    globals?.members.filter(({ doclet, longname }) => site.headings.chosenFor(doclet) && !links.pageOf(longname)) ?? [];
  const headingOf = (owner: SymbolGroup): string =>
    site.headings.chosenFor(owner.doclet) ??
    (moduleOf(owner)
      ? 'Modules'
      : isContainer(owner.doclet)
        ? site.headings.forKind(owner.doclet, undefined)
        : 'Namespaces');
  const sections = site.headings
    .grouped([...roots.filter((owner) => !moduleOf(owner)?.entryPoint), ...categorised], headingOf)
    .map(([heading, owners]) => {
      const nodes = owners.map((owner) => (moduleOf(owner) ? moduleNode(owner) : nodeOf(owner)));
      if (heading !== 'Modules') return folder(t(heading), nodes);
      return folder(
        t(entryPoints.length ? 'Source modules' : heading),
        nodes.length > FEWEST_FOR_FOLDERS ? inFolders(nodes) : nodes,
      );
    });
  const uncategorised =
    globals &&
    childrenOf(
      { members: globals.members.filter(({ doclet }) => !site.headings.chosenFor(doclet)) },
      globals.members.length > FEWEST_FOR_FOLDERS,
    );
  const entryPointNodes = (longname: string): NavNode[] => {
    const owner = links.pageOf(longname)?.owner;
    return owner ? [moduleNode(owner)] : [];
  };
  const all = [
    folder(t('Guides'), project.guides.map(guideNode)),
    ...(api
      ? packageNavigation(site, api, entryPointNodes)
      : [folder(t('Entry points'), entryPoints.sort((a, b) => (a.longname < b.longname ? -1 : 1)).map(moduleNode))]),
    ...sections,
    node(t('Globals'), globals && links.fileOf(globals), '', uncategorised),
  ];
  return all.filter(([, , , children]) => children);
}
