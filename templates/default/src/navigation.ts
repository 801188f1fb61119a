import type { Doclet } from '@docweave/doclets';
import { type Guide, type Page, type SymbolGroup, displayName } from '@docweave/template-engine';
import { guideLink } from './document-pages.js';
import { groupOf, grouped, isContainer, kindLabel, originalOf } from './groups.js';
import type { Site } from './site.js';

/** A line of the sidebar: label, URL, kind and children. A tuple, because a large site has thousands. */
export type NavNode = [label: string, url: string, kind: string, children?: NavNode[]];

const FEWEST_FOR_FOLDERS = 12;

const node = (label: string, url: string | undefined, kind: string, children: NavNode[] = []): NavNode =>
  children.length ? [label, url ?? '', kind, children] : [label, url ?? '', kind];
const folder = (label: string, children: NavNode[]): NavNode => node(label, undefined, '', children);

/** The pages that no other page holds. A module is never inside another. */
export function rootPages({ links }: Site): SymbolGroup[] {
  return links.pages.flatMap(({ owner }) => (owner && !links.pageOf(owner.doclet.memberof ?? '') ? [owner] : []));
}

export const moduleOf = ({ doclets }: SymbolGroup): Doclet | undefined => doclets.find(({ kind }) => kind === 'module');

/** Arranges modules by the slashes in their names. */
function inFolders(modules: readonly NavNode[]): NavNode[] {
  const steps = (label: string): string[] => label.split(/(?<!^@[^/]*)\//);
  return grouped(modules, ([label]) => steps(label)[0] ?? '').map(([first, inside]) => {
    const own = inside.find(([label]) => label === first);
    const deeper = inFolders(
      inside
        .filter((each) => each !== own)
        .map(([label, ...rest]): NavNode => [label.slice(first.length + 1), ...rest]),
    );
    const [only] = deeper;
    if (!own && only && deeper.length === 1)
      return [`${first}/${only[0]}`, only[1], only[2], only[3]].filter((part) => part !== undefined) as NavNode;
    return node(first, own?.[1], own?.[2] ?? '', [...deeper, ...(own?.[3] ?? [])]);
  });
}

/** The whole sidebar. It is stored once and drawn by the page's script. */
export function navigationOf(site: Site): NavNode[] {
  const {
    links,
    options,
    project: { index, guides },
  } = site;
  const labelOf = (doclet: Doclet): string =>
    options.useLongnameInNav ? doclet.longname.replace(/^module:/, '') : displayName(doclet);

  const childrenOf = ({ owner, members }: Page, withHeadings: boolean): NavNode[] => {
    // The members of a class are in "On this page".
    const listsAll = !owner || moduleOf(owner)?.entryPoint !== undefined || owner.doclet.kind === 'module';
    const listed = members.filter(
      ({ doclet, longname }) =>
        !doclet.inherited &&
        (links.pageOf(longname) ||
          (listsAll && (doclet.scope !== 'inner' || doclet.importHint || doclet.kind === 'typedef'))),
    );
    const groups = grouped(
      listed,
      ({ doclet }) =>
        originalOf(doclet, index).category ??
        (withHeadings ? groupOf({ ...originalOf(doclet, index), scope: 'static' }, undefined) : ''),
    );
    return groups.flatMap(([heading, items]) =>
      heading && groups.length > 1 ? [folder(heading, items.map(nodeOf))] : items.map(nodeOf),
    );
  };
  const nodeOf = ({ doclet, longname }: SymbolGroup): NavNode => {
    const [original, page] = [originalOf(doclet, index), links.pageOf(longname)];
    return node(
      labelOf(doclet),
      links.urlOf(original.longname),
      kindLabel(original),
      page ? childrenOf(page, false) : [],
    );
  };
  const moduleNode = (owner: SymbolGroup): NavNode => {
    const page = links.pageOf(owner.longname) as Page;
    return node(
      moduleOf(owner)?.name ?? '',
      links.urlOf(owner.longname),
      kindLabel(owner.doclet),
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
    globals?.members.filter(({ doclet, longname }) => doclet.category && !links.pageOf(longname)) ?? [];
  const headingOf = (owner: SymbolGroup): string =>
    owner.doclet.category ??
    (moduleOf(owner) ? 'Modules' : isContainer(owner.doclet) ? groupOf(owner.doclet, undefined) : 'Namespaces');
  const sections = grouped([...roots.filter((owner) => !entryPoints.includes(owner)), ...categorised], headingOf).map(
    ([heading, owners]) => {
      const nodes = owners.map((owner) => (moduleOf(owner) ? moduleNode(owner) : nodeOf(owner)));
      if (heading !== 'Modules') return folder(heading, nodes);
      return folder(
        entryPoints.length ? 'Source modules' : heading,
        nodes.length > FEWEST_FOR_FOLDERS ? inFolders(nodes) : nodes,
      );
    },
  );
  const uncategorised =
    globals &&
    childrenOf(
      { members: globals.members.filter(({ doclet }) => !doclet.category) },
      globals.members.length > FEWEST_FOR_FOLDERS,
    );
  const all = [
    folder('Guides', guides.map(guideNode)),
    folder('Entry points', entryPoints.sort((a, b) => (a.longname < b.longname ? -1 : 1)).map(moduleNode)),
    ...sections,
    node('Globals', globals && links.fileOf(globals), '', uncategorised),
  ];
  return all.filter(([, , , children]) => children);
}
