import { allGuides } from '@docweave/template-engine';
import { guideLink } from './document-pages.js';
import { isContainer } from '../groups.js';
import { moduleOf, rootPages } from '../sidebar/navigation.js';
import { publicLists } from './package-sections.js';
import { type Listing, type Section, listingOf, sectionId } from '../parts/sections.js';
import type { PageContent, Site } from '../site.js';

/** The top-level symbols under their headings, entry points first. */
export function referenceSections(site: Site): Section[] {
  const { links, project } = site;
  const roots = rootPages(site);
  const entryPoints = roots.filter((owner) => moduleOf(owner)?.entryPoint);
  const globals =
    links.pages.find(({ owner }) => !owner)?.members.filter(({ longname }) => !links.pageOf(longname)) ?? [];
  const others = site.headings.grouped(
    [...roots.filter((owner) => !moduleOf(owner)?.entryPoint), ...globals],
    (group) => {
      const { doclet, longname } = group;
      return (
        site.headings.chosenFor(doclet) ??
        (moduleOf(group)
          ? 'Modules'
          : links.pageOf(longname) && !isContainer(doclet)
            ? 'Namespaces'
            : site.headings.forKind(doclet, undefined))
      );
    },
  );
  const guides = allGuides(project.guides).map((guide): Listing => ({
    ...guideLink(site, guide),
    kind: 'guide',
    summary: '',
    deprecated: false,
  }));
  const lists: [string, Listing[]][] = [
    ['Guides', guides],
    ...(links.api ? publicLists(site, links.api) : []),
    ...[['Entry points', links.api ? [] : entryPoints] as const, ...others].map(
      ([heading, groups]): [string, Listing[]] => [
        heading === 'Modules' && entryPoints.length ? 'Source modules' : heading,
        groups.map((group) => listingOf(site, group.doclet, moduleOf(group)?.name)),
      ],
    ),
  ];
  return lists
    .filter(([, listings]) => listings.length)
    .map(([heading, listings], i) => ({ id: `${sectionId(heading)}-${i + 1}`, heading, listings, entries: [] }));
}

/** The page from which every other can be reached without a script. */
export function referencePage(site: Site, sections: Section[]): PageContent {
  const { project, referenceFile, title } = site;
  const isHome = referenceFile === 'index.html';
  const content = site.view('reference', {
    heading: isHome ? title : site.t('Reference'),
    lead: isHome ? project.package?.description : undefined,
    sections,
  });
  return {
    file: referenceFile,
    title: isHome ? title : site.t('Reference'),
    content,
    outline: sections.map(({ heading, id }) => ({ text: site.t(heading), url: `#${id}` })),
  };
}
