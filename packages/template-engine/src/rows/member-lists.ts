// Members that a page lists in short, since their full description is elsewhere.
import { type Doclet, type ExternalMembers, OPTIONS_NAME, type Param, type Property } from '@docweave/doclets';
import { displayName } from '../display-name.js';
import { builtInUrl } from '../links/built-ins.js';
import type { Links } from '../links/links.js';
import { membersOf } from '../listing/pages.js';
import type { Project } from '../project.js';
import { createRowLinks, isListedBriefly } from './symbol-rows.js';

/** A member in short. */
export interface BriefMember {
  name: string;
  url?: string;
  value: Property;
  /** The symbol beside which its names are looked up. */
  from: Doclet;
  /** Where it is a symbol: its doclets, one for each overload. */
  doclets?: readonly Doclet[];
}

/** The members that come from one type. */
export interface MemberList {
  /** The name of that type. Empty where it has none. */
  origin: string;
  url?: string;
  /** The type is a dependency's or the platform's. */
  isExternal?: boolean;
  /** The dependency that has the type. */
  package?: string;
  count: number;
  /** Empty where there are too many to list. */
  members: BriefMember[];
}

/** Gives the short lists of a site. */
export interface MemberLists {
  /** What a value has from the project's named types, and what any symbol has from dependencies and the platform. */
  of(doclet: Doclet): MemberList[];
  /** The properties of an options parameter. */
  optionsOf(param: Param, from: Doclet): MemberList[];
}

/** One named type, which may be optional or in a wrapper that keeps all its properties. */
const NAMED_TYPE = /^(?:(?:Partial|Readonly|Required)\.?<)*([^<>|&()[\]{}\s]+)(?:<.*>)?>*$/;

const GAPS = {
  generic: 'It may have more members, depending on its type arguments.',
  'missing-types': 'It may have more members, from a dependency whose types were not installed.',
  'too-many': 'It has more members than are listed.',
  unchecked: 'It may have more members, which TypeScript could not work out.',
};

/** The sentence that says why a list of members may be incomplete. */
export const incompleteNote = ({ incompleteMembers }: Param): string | undefined =>
  incompleteMembers && GAPS[incompleteMembers];

function onlyNameIn(names: readonly string[] = []): string | undefined {
  const [only = '', second] = names.filter((name) => name !== 'undefined' && name !== 'null');
  return second ? undefined : NAMED_TYPE.exec(only)?.[1]?.replace(/\.$/, '');
}

/** Of a member's overloads, the first stands for all. */
const distinct = (members: readonly BriefMember[]): BriefMember[] =>
  members.filter(({ name }, i) => name !== members[i - 1]?.name);

function listOf(origin: string, url: string | undefined, all: readonly BriefMember[]): MemberList[] {
  const members = distinct(all);
  return members.length ? [{ origin, url, count: members.length, members }] : [];
}

/** Makes the short lists for one site. */
export function createMemberLists(project: Project, links: Links): MemberLists {
  const { index } = project;
  const { urlOfRow } = createRowLinks(index, links.urlOf);

  function urlOfOrigin({ origin, package: name }: ExternalMembers, from: Doclet): string {
    if (name === undefined) return builtInUrl(origin) ?? `https://developer.mozilla.org/search?q=${origin}`;
    if (name === 'node') return builtInUrl(origin) ?? 'https://nodejs.org/api/';
    return project.externalUrlOf?.(origin, from) ?? `https://www.npmjs.com/package/${name}`;
  }

  const external = ({ externalMembers = [] }: Param, from: Doclet): MemberList[] =>
    externalMembers.map((group) => ({
      ...group,
      isExternal: true,
      url: urlOfOrigin(group, from),
      members: distinct(group.members.map((value) => ({ name: value.name ?? '', value, from }))),
    }));

  function taken(value: Property & { inherits: string }, holder: Doclet): BriefMember {
    const { name = '', inherits } = value;
    const owner = inherits === holder.longname ? undefined : index.get(inherits);
    const url = owner && (links.urlOf(`${inherits}#${name}`) ?? urlOfRow(inherits, value));
    return { name, url, value, from: owner ?? holder };
  }

  function ofHolder(holder: Doclet): MemberList[] {
    const page = links.urlOf(holder.longname)?.split('#')[0];
    const rows = links.rowsOf(holder).properties.map(({ name = '', value, anchor, from }) => ({
      name,
      url: anchor && `${page}#${encodeURIComponent(anchor)}`,
      value,
      from,
    }));
    const symbols = membersOf(index, holder.longname)
      .filter(({ doclet }) => doclet.scope === 'instance')
      .map(({ doclet, doclets, longname }) => ({
        name: displayName(doclet),
        url: links.urlOf(doclet.inherits ?? longname) ?? links.urlOf(longname),
        value: doclet,
        from: doclet,
        doclets,
      }));
    const own = listOf(displayName(holder), links.urlOf(holder.longname), [...rows, ...symbols]);
    return [...own, ...external(holder, holder)];
  }

  const known = new Map<Doclet, MemberList[]>();

  function ofNamedType(names: string[] | undefined, from: Doclet, seen: Doclet[] = []): MemberList[] {
    const name = onlyNameIn(names);
    const found = name ? index.get(index.resolve(name, from, true) ?? '') : undefined;
    const type = index.get(found?.reexports ?? '') ?? found;
    if (!type || seen.includes(type) || !links.urlOf(type.longname)) return [];
    if (type.kind !== 'interface' && type.kind !== 'typedef' && type.kind !== 'class') return [];
    const lists = known.get(type) ?? (type.kind === 'class' && !links.api ? [] : ofHolder(type));
    known.set(type, lists);
    return lists.length ? lists : ofNamedType(type.type?.names, type, [...seen, type]);
  }

  return {
    of(doclet) {
      const byOwner = new Map<Doclet, BriefMember[]>();
      for (const property of doclet.inheritedProperties ?? []) {
        if (!isListedBriefly(doclet, property)) continue;
        const member = taken(property, doclet);
        if (!byOwner.get(member.from)?.push(member)) byOwner.set(member.from, [member]);
      }
      const own = [...byOwner].flatMap(([owner, members]) =>
        owner === doclet
          ? listOf('', undefined, members)
          : listOf(displayName(owner), links.urlOf(owner.longname), members),
      );
      return [...own, ...external(doclet, doclet)];
    },
    optionsOf(param, from) {
      const { name = '', type, inheritedProperties, externalMembers } = param;
      const typeName = onlyNameIn(type?.names) ?? '';
      if (!inheritedProperties && !externalMembers)
        return OPTIONS_NAME.test(name) || OPTIONS_NAME.test(typeName) ? ofNamedType(type?.names, from) : [];
      const members = (inheritedProperties ?? []).map((property) => taken(property, from));
      return [...listOf('', undefined, members), ...external(param, from)];
    },
  };
}
