import { type Doclet, type Property, isWithheld } from '@docweave/doclets';
import type { FileReader } from '../file-reader.js';

const isUndescribed = (member: Doclet): boolean =>
  !member.description && !member.summary && !member.overload && !isWithheld(member);

function describeMember(member: Doclet, { description, type, optional, defaultvalue }: Property): void {
  delete member.undocumented;
  if (description) member.description = description;
  if (type && member.kind !== 'function') member.type ??= type;
  if (optional) member.optional = true;
  if (defaultvalue !== undefined) member.defaultvalue ??= defaultvalue;
}

/**
 * Gives what a `@property` tag of a class or interface says to the member of that name, where that says nothing itself.
 * Otherwise the name would stand on the page twice, once with its text and once with its type.
 */
export function settlePropertyTags({ file, followsCode }: FileReader): void {
  const isOwner = ({ kind, properties }: Doclet): boolean => (kind === 'class' || kind === 'interface') && !!properties;
  const owners = followsCode ? file.doclets.filter(isOwner) : [];
  if (owners.length === 0) return;
  const members = new Map<string, Doclet[]>();
  for (const doclet of file.doclets)
    if (!members.get(doclet.longname)?.push(doclet)) members.set(doclet.longname, [doclet]);

  for (const owner of owners) {
    const tags = owner.properties ?? [];
    // A tag for `size.width` needs the one for `size` above it.
    const parents = new Set(tags.map(({ name = '' }) => /^([^.[]+)[.[]/.exec(name)?.[1]));
    owner.properties = tags.filter((tag) => {
      const named = members.get(`${owner.longname}#${tag.name}`) ?? [];
      const member = named.find(({ undocumented }) => !undocumented) ?? named[0];
      if (!member || parents.has(tag.name) || !named.every(isUndescribed)) return true;
      describeMember(member, tag);
      return false;
    });
    if (owner.properties.length === 0) delete owner.properties;
  }
}
