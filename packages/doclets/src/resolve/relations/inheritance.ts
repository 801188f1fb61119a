import { checkedMembersOf, declaringOwners, finishHeir, isFullyChecked } from '../../checked/checked-heritage.js';
import type { GrowingIndex } from '../../doclet-index.js';
import type { Doclet } from '../../doclet.js';
import { movedUnder } from '../../former-names.js';
import { withoutTypeArguments } from '../../namepath.js';
import { followsCode, isTypeScript } from '../../structure/language.js';
import { MemberLister } from '../../structure/members.js';
import { type Source, SourceFinder } from '../../structure/sources.js';
import { NO_ARGUMENTS } from '../../structure/type-mover.js';
import { parentsFirst } from './ancestry.js';
import { defers, fillFrom, keepOwnCode } from './fill.js';
import { type Pass, type PassState, isDocumented, mayCopy } from '../pass.js';

const VALUE_KINDS: ReadonlySet<string> = new Set(['member', 'constant', 'function']);

/** A member was inherited under a former name only if that made it an instance member of the same class. */
function inheritFormerNames(copy: Doclet, { formerNames = [], memberof }: Doclet): void {
  const inherited = formerNames.filter((former) => former.scope === 'instance' && former.memberof === memberof);
  if (inherited.length) copy.formerNames = inherited.map((former) => movedUnder(former, copy.memberof ?? ''));
  else delete copy.formerNames;
}

function inheritedCopy(member: Doclet, child: string, longname: string, overridden: boolean): Doclet {
  // Most doclets of a large library are these copies, and `Object.assign` is several times faster than a spread.
  const copy = Object.assign({}, member);
  copy.longname = longname;
  copy.memberof = child;
  copy.inherits ??= member.longname;
  copy.inherited = true;
  // A member that the checker found may have no owner to name.
  if (!copy.inherits) delete copy.inherits;
  if (member.redeclared) delete copy.redeclared;
  if (member.formerNames) inheritFormerNames(copy, member);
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

function inheritMembers(index: GrowingIndex, child: string, parent: string, members: readonly Doclet[]): void {
  const copied = new Set<string>();
  for (const member of members) {
    // A `#private` member belongs to its own class alone.
    if (!isDocumented(member) || member.name.startsWith('#')) continue;
    const longname = child + member.longname.slice(parent.length);
    const existing = index.all(longname);
    if (copied.has(longname) || existing.every(({ undocumented }) => undocumented)) {
      const overridden = existing.some(({ undocumented }) => undocumented);
      const copy = inheritedCopy(member, child, longname, overridden);
      if (overridden && existing.some(isTypeScript)) copy.redeclared = true;
      index.add(overridden ? keepOwnCode(copy, existing) : copy);
      copied.add(longname);
      continue;
    }
    for (const own of existing.filter(isDocumented)) {
      // A plugin may have had this pass run already.
      if (own.inherits === (member.inherits ?? member.longname) && own.comment === member.comment) continue;
      // An alias's properties are no symbols to link to.
      if (index.all(member.inherits ?? member.longname).length === 0) {
        if (!own.inherited && defers(own) && member.description) own.description ??= member.description;
        continue;
      }
      own.overrides = member.longname;
      if (!own.inherited && defers(own) && fillFrom(own, member) && member.scope === 'instance')
        Object.assign(
          own,
          { inherits: member.inherits ?? member.longname, inherited: true },
          isTypeScript(own) && { redeclared: true },
        );
    }
  }
}

/** The statics that a subclass can be asked for. A default export shares its longname with its module's other exports. */
function staticsOf(index: GrowingIndex, child: string, parent: string): Doclet[] {
  const exported = new Set(
    [child, parent].flatMap((owner) => [...(index.graph.module(owner)?.exports.values() ?? [])]),
  );
  return index
    .members(parent)
    .filter(({ scope, kind, isEnum }) => scope === 'static' && VALUE_KINDS.has(kind) && !isEnum)
    .filter(({ access, reexports }) => access !== 'private' && !reexports)
    .filter(({ longname }) => !exported.has(longname) && !exported.has(child + longname.slice(parent.length)));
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

/** The declarations of one name that extend or implement something. */
const heirsNamed = ({ index }: PassState, longname: string): Doclet[] =>
  index.all(longname).filter((part) => part.augments ?? part.implements);

function inheritChecked(state: PassState, heir: Doclet): void {
  for (const part of state.index.all(heir.longname))
    for (const members of checkedMembersOf(state, part))
      if (mayCopy(state, members.length, heir))
        inheritMembers(state.index, heir.longname, members[0]?.memberof ?? '', members);
}

/** Where the checker has answered for a heir's computed parents, the syntax is asked only about the plain ones. */
function withPlainParents(state: PassState, heir: Doclet): Doclet {
  const isPlain = (written: string): boolean =>
    state.index.all(withoutTypeArguments(written)).some(({ kind }) => kind === 'class' || kind === 'interface');
  return isFullyChecked(state, heir) ? { ...heir, augments: heir.augments?.filter(isPlain) } : heir;
}

/** Passes members, constructor documentation and typedef properties from parents to children. */
export const inheritance: Pass = (state) => {
  const { index } = state;
  const lister = new MemberLister(state.mover);
  const sourcesByHeir = new Map<string, Source[]>();
  const parentsOf = (heir: Doclet): string[] => {
    const sources =
      heir.kind === 'typedef'
        ? (heir.augments ?? []).map((name) => ({ longname: withoutTypeArguments(name), args: NO_ARGUMENTS, edits: [] }))
        : new SourceFinder(lister.mover).addParents(withPlainParents(state, heir)).sources;
    sourcesByHeir.set(heir.longname, [...(sourcesByHeir.get(heir.longname) ?? []), ...sources]);
    const named = sources.filter((source: Source) => !source.fields).map(({ longname }) => longname);
    return [...named, ...declaringOwners(state, heir)];
  };

  for (const { doclet, parents } of parentsFirst(state, 'augments', parentsOf)) {
    const isAsCode = followsCode(state, doclet);
    const isEsClass =
      (isAsCode || state.inheritsStatics) && /^Class(Declaration|Expression)$/.test(doclet.meta?.code.type ?? '');
    const acyclic = new Set(parents);
    const sources = sourcesByHeir.get(doclet.longname) ?? [];
    // The first to give a member wins: in TypeScript the checker, in JavaScript the comments.
    if (isTypeScript(doclet)) inheritChecked(state, doclet);
    for (const source of sources) {
      const { longname } = source;
      if (!source.fields && !acyclic.has(longname)) continue;
      const parent = index.get(longname);
      if (!mayCopy(state, index.members(longname).length + (parent?.inheritedProperties?.length ?? 0), doclet)) return;
      if (doclet.kind === 'typedef') {
        if (parent) inheritProperties(doclet, parent);
        continue;
      }
      // JSDoc 4 passes on no typedef's properties.
      const members = lister.of(source).filter((member) => isAsCode || index.all(member.longname).length > 0);
      inheritMembers(index, doclet.longname, longname, members);
      // An interface of the same name may stand for the parent.
      if (
        isEsClass &&
        source.owner &&
        index.all(longname).some(({ kind }) => kind === 'class') &&
        source.edits.length === 0
      )
        inheritMembers(index, doclet.longname, longname, staticsOf(index, doclet.longname, longname));
      if (parent && doclet.kind === 'class' && doclet.inheritdoc !== undefined) {
        const { description, params, exceptions, name, kind } = parent;
        fillFrom(doclet, { description, params, exceptions, name, kind, longname });
        if (parent.classdesc) doclet.classdesc ??= parent.classdesc;
      }
    }
    if (!isTypeScript(doclet)) inheritChecked(state, doclet);
    if (doclet.kind !== 'typedef')
      for (const part of heirsNamed(state, doclet.longname)) finishHeir(state, part, sources);
  }
  // A class may implement an interface of the platform's, or extend a call, and have no parent to name.
  for (const [doclet, { replaced }] of state.checked) {
    if (!replaced || sourcesByHeir.has(doclet.longname)) continue;
    inheritChecked(state, doclet);
    finishHeir(state, doclet, []);
  }
};
