import type { Doclet } from '../../doclet.js';
import { isTypeScript } from '../../structure/language.js';
import type { Pass, PassState } from '../pass.js';

export const isHidden = ({ name, access, scope }: Doclet): boolean =>
  access === 'private' || scope === 'inner' || name.startsWith('_');

const isType = ({ kind }: Doclet): boolean => kind === 'typedef' || kind === 'interface';

/** A value that a TypeScript namespace declares without `export`. */
export const isNamespaceLocal = (doclet: Doclet, index: PassState['index']): boolean =>
  doclet.scope === 'inner' &&
  !isType(doclet) &&
  isTypeScript(doclet) &&
  doclet.meta?.range !== undefined &&
  index.all(doclet.memberof ?? '').some(({ kind }) => kind === 'namespace');

/** Makes a symbol count as documented. Of a type and a value with one name, both do. */
export function revealOne(index: PassState['index'], longname: string): void {
  const all = index.all(longname).filter(({ kind }) => kind !== 'module');
  for (const doclets of all.length > 1 ? [all.filter(isType), all.filter((doclet) => !isType(doclet))] : [all]) {
    if (doclets.some(({ undocumented, overload }) => !undocumented && !overload)) continue;
    const declared = doclets.find(({ meta }) => !String(meta?.code.name).startsWith('this.')) ?? doclets[0];
    for (const doclet of doclets)
      if (doclet === declared || doclet.overload || isType(doclet)) delete doclet.undocumented;
  }
}

/** Makes a symbol and its public members count as documented. */
function reveal(index: PassState['index'], start: string, revealed: Set<string>): void {
  const queue = [start];
  for (const longname of queue) {
    if (revealed.has(longname)) continue;
    revealed.add(longname);
    revealOne(index, longname);
    for (const member of index.members(longname)) if (!isHidden(member)) queue.push(member.longname);
  }
}

/** Under `modules`, exports decide what is shown rather than comments. Types stay, since exports refer to them. */
export const exportedSymbols: Pass = ({ files, index, modules }) => {
  if (!modules) return;
  const revealed = new Set<string>();
  for (const file of files) {
    for (const { exports } of [file, ...(file.ambientModules ?? [])])
      for (const longname of exports.values()) reveal(index, longname, revealed);
    if (file.exports.size + file.reexports.length === 0 || !file.doclets[0]?.implicit) continue;
    for (const doclet of file.doclets) {
      const isLocal = doclet.memberof === file.module && doclet.scope === 'inner' && !revealed.has(doclet.longname);
      if (doclet.internal || isNamespaceLocal(doclet, index) || (isLocal && !isType(doclet) && doclet.meta?.range))
        doclet.unexported = true;
    }
  }
};
