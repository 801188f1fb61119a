import type { Doclet } from '@docweave/doclets';
import { type Page, type SymbolGroup, displayName } from '@docweave/template-engine';
import { isDeprecated } from './briefs.js';
import { type Entry, entryOf } from './entry.js';
import { kindOn, originOf } from './export-facts.js';
import { isContainer, originalOf } from '../groups.js';
import type { Link, Site } from '../site.js';

/** A symbol that is documented elsewhere, with its summary as HTML. */
export interface Listing extends Link {
  anchor?: string;
  version?: string;
  kind: string;
  summary: string;
  deprecated: boolean;
}

/** The members under one heading. */
export interface Section {
  id: string;
  heading: string;
  /** HTML, from `@groupDescription` or `@categoryDescription`. */
  description?: string;
  listings: Listing[];
  entries: Entry[];
}

/** The members that come unchanged from one ancestor or mixin. */
export interface Inheritance {
  from: Link;
  members: { anchor?: string; name: string; deprecated: boolean; html: string }[];
}

/** The id of a section's heading. */
export const sectionId = (heading: string): string =>
  `section-${heading.toLowerCase().replace(/[^a-z\d\u00c0-\uffff]+/g, '-')}`;

/** What a symbol's listing stands for: in the package view, the doclet that heads its home page. */
export function homeOf({ links, project }: Site, doclet: Doclet): Doclet {
  const original = originalOf(doclet, project.index);
  return (links.api && doclet.reexports && links.pageOf(original.longname)?.owner?.doclet) || original;
}

export function listingOf(site: Site, doclet: Doclet, text = displayName(doclet)): Listing {
  const { links, briefs, project } = site;
  const original = homeOf(site, doclet);
  const all = project.index.all(original.longname);
  const described =
    all.find(({ overload, description }) => overload === 'implementation' && description) ??
    [original, ...all].find((each) => each.summary ?? each.classdesc ?? each.description) ??
    original;
  const hasOwnComment = doclet.meta?.filename !== original.meta?.filename;
  const summary = briefs.summary(links.api?.described(doclet.longname) ?? (hasOwnComment ? doclet : described));
  return {
    text,
    url: links.urlOf(original.longname),
    kind: kindOn(site, original),
    summary: summary || (original.exportedFrom ? originOf(original) : ''),
    deprecated: isDeprecated(all),
  };
}

/** Each `export *` from a dependency shares one name, and has no page to link to. */
function listingsOf(site: Site, { doclet, doclets, longname }: SymbolGroup): Listing[] {
  const anchor = site.links.anchorOf(longname);
  if (doclet.name !== '*' || !doclet.exportedFrom) return [{ anchor, ...listingOf(site, doclet) }];
  return doclets.map((each, i) => ({ ...listingOf(site, each), url: undefined, anchor: i ? undefined : anchor }));
}

/** The member that an inherited or mixed-in copy was made from, if readers can go to it. */
function sourceOfCopy({ project, links }: Site, doclet: Doclet): Doclet | undefined {
  const isRestated = doclet.inheritdoc !== undefined || doclet.override === true || doclet.redeclared;
  const longname = isRestated
    ? undefined
    : doclet.inherited
      ? doclet.inherits
      : doclet.mixed
        ? doclet.mixes?.[0]
        : undefined;
  return longname && longname !== doclet.longname && links.urlOf(longname) ? project.index.get(longname) : undefined;
}

/** A group with several categories is described once. `told` has the names that have been. */
function descriptionOf({ prose }: Site, owner: SymbolGroup | undefined, heading: string, told: Set<string>): string {
  const names = [heading, ...heading.split(': ')].filter((name) => !told.has(name));
  for (const name of names) told.add(name);
  const texts = (owner?.doclets ?? []).flatMap((doclet) =>
    (doclet.headings ?? [])
      .filter((each) => names.includes(each.heading))
      .map(({ description }) => prose.block(description, doclet, 3)),
  );
  return texts.join('');
}

/** Sorts a page's members into its sections, and the inherited ones under their ancestors. */
export function sectionsOf(site: Site, { owner, members }: Page): { sections: Section[]; inherited: Inheritance[] } {
  const {
    links,
    project: { index },
  } = site;
  const own: SymbolGroup[] = [];
  const inherited = new Map<string, Inheritance>();
  const ancestorOf = (original: Doclet | undefined): Inheritance | undefined => {
    const longname = original?.memberof ?? '';
    const parent = inherited.has(longname) ? undefined : index.get(longname);
    if (parent)
      inherited.set(longname, { from: { text: displayName(parent), url: links.urlOf(longname) }, members: [] });
    return inherited.get(longname);
  };
  // The index has copies in the order of their ancestors, nearest first.
  for (const { inherits } of owner ? index.members(owner.longname) : []) if (inherits) ancestorOf(index.get(inherits));
  for (const member of members) {
    const source = sourceOfCopy(site, member.doclet);
    const ancestor = source && ancestorOf(source);
    if (!ancestor) own.push(member);
    else {
      ancestor.members.push({
        anchor: links.anchorOf(member.longname),
        name: displayName(source),
        deprecated: isDeprecated(member.doclets),
        html: site.inheritedText(source, member.doclet),
      });
    }
  }

  const isExport = ({ longname, reexports, exportedFrom }: Doclet): boolean =>
    links.api !== undefined && (links.api.isItem(longname) || Boolean(reexports ?? exportedFrom));
  const isListed = ({ doclet }: SymbolGroup): boolean =>
    isExport(doclet) || isContainer(doclet) || originalOf(doclet, index) !== doclet;
  const headingOf = ({ doclet }: SymbolGroup): string => {
    if (isExport(doclet)) return site.headings.forExport(doclet, homeOf(site, doclet));
    const original = originalOf(doclet, index);
    return (
      site.headings.chosenFor(original) ??
      site.headings.forKind(original === doclet ? doclet : { ...original, scope: 'static' }, owner?.doclet)
    );
  };
  const ids = new Set(
    members.filter(({ doclet }) => doclet.name.startsWith('section-')).map(({ longname }) => links.anchorOf(longname)),
  );
  const told = new Set<string>();
  const repeats = new Set(
    own.flatMap((group) => site.headings.repeatsOf(group.doclet).map((doclet) => ({ ...group, doclet }))),
  );
  const sections = site.headings.grouped([...own, ...repeats], headingOf).map(([heading, groups]): Section => {
    let id = sectionId(heading);
    while (ids.has(id) || /^section-(overview|constructor|inherited)$/.test(id)) id += '_';
    ids.add(id);
    const listings = groups.flatMap((group) =>
      repeats.has(group) ? listingOf(site, group.doclet) : isListed(group) ? listingsOf(site, group) : [],
    );
    return {
      id,
      heading,
      description: descriptionOf(site, owner, heading, told),
      listings,
      entries: groups.filter((group) => !isListed(group) && !repeats.has(group)).map((group) => entryOf(site, group)),
    };
  });
  return { sections, inherited: [...inherited.values()].filter((ancestor) => ancestor.members.length) };
}
