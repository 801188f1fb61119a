import type { Doclet } from '@docweave/doclets';
import { type Page, type SymbolGroup, displayName } from '@docweave/template-engine';
import { type Entry, entryOf } from './entry.js';
import { groupOf, grouped, isContainer, kindLabel, originalOf } from './groups.js';
import type { Link, Site } from './site.js';

/** A symbol that is documented elsewhere, with its summary as HTML. */
export interface Listing extends Link {
  anchor?: string;
  kind: string;
  summary: string;
  deprecated: boolean;
}

/** The members under one heading. */
export interface Section {
  id: string;
  heading: string;
  listings: Listing[];
  entries: Entry[];
}

/** The members that come unchanged from one ancestor or mixin. */
export interface Inheritance {
  from: Link;
  members: (Link & { anchor?: string })[];
}

/** The id of a section's heading. */
export const sectionId = (heading: string): string =>
  `section-${heading.toLowerCase().replace(/[^a-z\d\u00c0-\uffff]+/g, '-')}`;

export function listingOf({ links, prose, project }: Site, doclet: Doclet, text = displayName(doclet)): Listing {
  const original = originalOf(doclet, project.index);
  const all = project.index.all(original.longname);
  const described =
    all.find(({ overload, description }) => overload === 'implementation' && description) ??
    [original, ...all].find((each) => each.summary ?? each.classdesc ?? each.description) ??
    original;
  const deprecated =
    all.every((each) => each.deprecated || each.kind === 'module' || each.overload === 'implementation') &&
    all.some((each) => each.deprecated);
  const hasOwnComment = doclet.meta?.filename !== original.meta?.filename;
  return {
    text,
    url: links.urlOf(original.longname),
    kind: kindLabel(original),
    summary: prose.summary(hasOwnComment ? doclet : described),
    deprecated,
  };
}

/** The member that an inherited or mixed-in copy was made from, if readers can go to it. */
function sourceOfCopy({ project, links }: Site, doclet: Doclet): Doclet | undefined {
  const isRestated = doclet.inheritdoc !== undefined || doclet.override === true;
  const longname = isRestated
    ? undefined
    : doclet.inherited
      ? doclet.inherits
      : doclet.mixed
        ? doclet.mixes?.[0]
        : undefined;
  return longname && longname !== doclet.longname && links.urlOf(longname) ? project.index.get(longname) : undefined;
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
      const text = displayName(source) + (source.kind === 'function' ? '()' : '');
      ancestor.members.push({ text, url: links.urlOf(source.longname), anchor: links.anchorOf(member.longname) });
    }
  }

  const isListed = ({ doclet }: SymbolGroup): boolean => isContainer(doclet) || originalOf(doclet, index) !== doclet;
  const headingOf = ({ doclet }: SymbolGroup): string => {
    const original = originalOf(doclet, index);
    return original.category ?? groupOf(original === doclet ? doclet : { ...original, scope: 'static' }, owner?.doclet);
  };
  const ids = new Set(
    members.filter(({ doclet }) => doclet.name.startsWith('section-')).map(({ longname }) => links.anchorOf(longname)),
  );
  const sections = grouped(own, headingOf).map(([heading, groups]): Section => {
    let id = sectionId(heading);
    while (ids.has(id) || /^section-(overview|constructor|inherited)$/.test(id)) id += '_';
    ids.add(id);
    const listings = groups
      .filter(isListed)
      .map(({ doclet, longname }) => ({ ...listingOf(site, doclet), anchor: links.anchorOf(longname) }));
    return {
      id,
      heading,
      listings,
      entries: groups.filter((group) => !isListed(group)).map((group) => entryOf(site, group)),
    };
  });
  return { sections, inherited: [...inherited.values()].filter((ancestor) => ancestor.members.length) };
}
