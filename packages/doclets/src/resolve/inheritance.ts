import type { GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import { parentsFirst } from './ancestry.js';
import { defers, fillFrom } from './fill.js';
import { type Pass, isDocumented, mayCopy } from './pass.js';

function inheritedCopy(member: Doclet, child: string, longname: string, overridden: boolean): Doclet {
  // Most doclets of a large library are these copies, and `Object.assign` is several times faster than a spread.
  const copy = Object.assign({}, member);
  copy.longname = longname;
  copy.memberof = child;
  copy.inherits ??= member.longname;
  copy.inherited = true;
  if (member.importHint) delete copy.importHint;
  if (member.inheritdoc !== undefined) delete copy.inheritdoc;
  if (member.override) delete copy.override;
  if (member.overrides && !overridden) delete copy.overrides;
  if (overridden) {
    copy.overrides = member.longname;
    if (copy.virtual) delete copy.virtual;
  }
  return copy;
}

function inheritMembers(index: GrowingIndex, child: string, parent: string): void {
  const copied = new Set<string>();
  for (const member of index.members(parent)) {
    // A `#private` member belongs to its own class alone.
    if (member.scope !== 'instance' || !isDocumented(member) || member.name.startsWith('#')) continue;
    const longname = child + member.longname.slice(parent.length);
    const existing = index.all(longname);
    if (copied.has(longname)) {
      index.add(
        inheritedCopy(
          member,
          child,
          longname,
          existing.some(({ undocumented }) => undocumented),
        ),
      );
    } else if (existing.every(({ undocumented }) => undocumented)) {
      index.add(inheritedCopy(member, child, longname, existing.length > 0));
      copied.add(longname);
    } else {
      for (const own of existing.filter(isDocumented)) {
        own.overrides = member.longname;
        if (!own.inherited && defers(own) && fillFrom(own, member))
          Object.assign(own, { inherits: member.inherits ?? member.longname, inherited: true });
      }
    }
  }
}

function inheritProperties(typedef: Doclet, parent: Doclet): void {
  const known = new Set(
    [...(typedef.properties ?? []), ...(typedef.inheritedProperties ?? [])].map(({ name }) => name),
  );
  const offered = [
    ...(parent.properties ?? []).map((property) => ({ ...property, inherits: parent.longname })),
    ...(parent.inheritedProperties ?? []),
  ];
  const fresh = offered.filter(({ name }) => !known.has(name));
  if (fresh.length) typedef.inheritedProperties = [...(typedef.inheritedProperties ?? []), ...fresh];
}

/** Passes instance members, constructor documentation and typedef properties from parents to children. */
export const inheritance: Pass = (state) => {
  const { index } = state;
  for (const { doclet, parents } of parentsFirst(state, 'augments')) {
    for (const longname of parents) {
      const parent = index.get(longname);
      if (!mayCopy(state, index.members(longname).length + (parent?.inheritedProperties?.length ?? 0), doclet)) return;
      if (doclet.kind !== 'typedef') inheritMembers(index, doclet.longname, longname);
      else if (parent) inheritProperties(doclet, parent);
      if (parent && doclet.kind === 'class' && doclet.inheritdoc !== undefined) {
        const { description, params, exceptions, name, kind } = parent;
        fillFrom(doclet, { description, params, exceptions, name, kind, longname });
        if (parent.classdesc) doclet.classdesc ??= parent.classdesc;
      }
    }
  }
};
