import { type PublicApi, type PublicPackage, escapeHtml } from '@docweave/template-engine';
import { type Listing, type Section, listingOf, sectionId, sectionsOf } from '../parts/sections.js';
import type { Site } from '../site.js';

const MOST_NAMED = 3;

/** For an entry point that has no comment: what it exports, or how much. */
function contentsOf({ links, t }: Site, api: PublicApi, longname: string): string {
  const exported = links.pageOf(longname)?.members.filter(({ doclet }) => doclet.importHint) ?? [];
  const names = [...new Set(exported.map((member) => api.nameOf(member.longname)))];
  if (names.length > MOST_NAMED) return t('{count} exports', { count: exported.length });
  return names.map((name) => `<code>${escapeHtml(name)}</code>`).join(', ');
}

/** A package's entry points, the main one first. */
export function entryPointListings(site: Site, api: PublicApi, { entryPoints }: PublicPackage): Listing[] {
  return entryPoints.flatMap((longname) => {
    const doclet = api.entryPointOf(longname);
    const listing = doclet && listingOf(site, doclet, api.nameOf(longname));
    return listing ? [{ ...listing, summary: listing.summary || contentsOf(site, api, longname) }] : [];
  });
}

/** The lists of the reference: entry points by package, and where there is just one, its exports too. */
export function publicLists(site: Site, api: PublicApi): [string, Listing[]][] {
  const packages = site.project.packages ?? [];
  const lists = packages.map((each): [string, Listing[]] => [
    api.workspace.length ? each.name : 'Entry points',
    entryPointListings(site, api, each),
  ]);
  const [only = '', second] = packages.flatMap(({ entryPoints }) => entryPoints);
  const page = second ? undefined : site.links.pageOf(only);
  const sections = page ? sectionsOf(site, page).sections : [];
  return [...lists, ...sections.map(({ heading, listings }): [string, Listing[]] => [heading, listings])];
}

export const listSection = (heading: string, listings: Listing[]): Section => ({
  id: sectionId(heading),
  heading,
  listings,
  entries: [],
});

/** The packages of a workspace, for its home page. */
export function packagesSection({ links }: Site, api: PublicApi): Section {
  const listings = api.workspace.map((each) => ({
    text: each.name,
    url: links.urlOfFile(links.fileOf(each)),
    version: each.version,
    kind: 'module',
    summary: escapeHtml(each.description ?? ''),
    deprecated: false,
  }));
  return listSection('Packages', listings);
}
