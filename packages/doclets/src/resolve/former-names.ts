import { hasTag } from '../comment/cut-comment.js';
import type { GrowingIndex } from '../doclet-index.js';
import { CONTAINER_KINDS, type Doclet, type FormerName } from '../doclet.js';
import { addFormerName, movedUnder } from '../former-names.js';
import { parentsFirst } from './relations/ancestry.js';
import { type Pass, type PassState, mayCopy } from './pass.js';

const namesParent = hasTag('augments', 'extends');

/** JSDoc gives this one name, and so one page, to the single exports of all files without a `@module`. */
const SHARED_NAME = 'module.exports';

/** JSDoc takes a static field for an instance member, and so lists it on the pages of subclasses too. */
function addFormerHeirs(state: PassState, renamed: readonly Doclet[]): void {
  const byHolder = new Map<string, { doclet: Doclet; former: FormerName }[]>();
  const hold = (doclet: Doclet, former: FormerName): void => {
    const held = byHolder.get(former.memberof ?? '') ?? [];
    byHolder.set(former.memberof ?? '', held);
    held.push({ doclet, former });
  };
  for (const doclet of renamed.filter(({ scope }) => scope !== 'instance'))
    for (const former of doclet.formerNames ?? []) if (former.scope === 'instance') hold(doclet, former);
  if (byHolder.size === 0) return;

  // Inheritance has reported the cycles already.
  for (const { doclet: heir, parents } of parentsFirst({ ...state, diagnostics: [] }, 'augments')) {
    if (!namesParent(heir.comment)) continue;
    const offered = parents.flatMap((parent) => byHolder.get(parent) ?? []);
    if (!mayCopy(state, offered.length, heir)) return;
    for (const { doclet, former } of offered) {
      const inherited = movedUnder(former, heir.longname);
      const own = state.index.get(`${heir.longname}.${former.name}`);
      if (own && !own.undocumented) continue;
      addFormerName(doclet, inherited);
      hold(doclet, inherited);
    }
  }
}

/** Carries a parent's former longnames down. Members follow its page by themselves, but what has its own page does not. */
function passDown(index: GrowingIndex, parent: string, formers: readonly string[], done: Set<string>): void {
  if (done.has(parent) || formers.length === 0) return;
  done.add(parent);
  for (const member of index.members(parent)) {
    const recorded = member.formerNames ?? [];
    const isFollower = !CONTAINER_KINDS.has(member.kind) && !formers.includes(SHARED_NAME);
    const underFormers = (name: FormerName): FormerName[] => formers.map((former) => movedUnder(name, former));
    if (recorded.length)
      member.formerNames = recorded.flatMap((name) => (name.memberof === parent ? underFormers(name) : name));
    if (!isFollower && !member.undocumented && recorded.length === 0) member.formerNames = underFormers(member);
    if (index.members(member.longname).length)
      passDown(index, member.longname, longnamesOf(member, member.formerNames ?? underFormers(member)), done);
  }
}

const longnamesOf = (doclet: Doclet, names: readonly FormerName[]): string[] => [
  ...new Set(names.map(({ longname }) => longname).filter((longname) => longname !== doclet.longname)),
];

/** Completes the former names that single files gave, with those that follow from parents and ancestors. */
export const formerNames: Pass = (state) => {
  const renamed = state.index.doclets.filter((doclet) => doclet.formerNames);
  addFormerHeirs(state, renamed);
  const done = new Set<string>();
  // A parent's longname is shorter than its members', so it comes first.
  for (const doclet of renamed.sort((a, b) => a.longname.length - b.longname.length))
    passDown(state.index, doclet.longname, longnamesOf(doclet, doclet.formerNames ?? []), done);
};
