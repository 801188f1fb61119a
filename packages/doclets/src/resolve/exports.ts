import type { Doclet } from '../doclet.js';
import type { Pass, PassState } from './pass.js';

const isHidden = ({ name, access, scope }: Doclet): boolean =>
  access === 'private' || scope === 'inner' || name.startsWith('_');

/** Makes a symbol and its public members count as documented. */
function reveal(index: PassState['index'], start: string, revealed: Set<string>): void {
  const queue = [start];
  for (const longname of queue) {
    if (revealed.has(longname)) continue;
    revealed.add(longname);
    const all = index.all(longname).filter(({ kind }) => kind !== 'module');
    if (all.every(({ undocumented }) => undocumented)) {
      const declared = all.find(({ meta }) => !String(meta?.code.name).startsWith('this.')) ?? all[0];
      for (const doclet of declared?.overload ? all.filter(({ overload }) => overload) : all) {
        if (doclet === declared || doclet.overload) delete doclet.undocumented;
      }
    }
    for (const member of index.members(longname)) if (!isHidden(member)) queue.push(member.longname);
  }
}

/** Under `modules`, exports decide what is shown rather than comments. Types stay, since exports refer to them. */
export const exportedSymbols: Pass = ({ files, index, modules }) => {
  if (!modules) return;
  const revealed = new Set<string>();
  for (const file of files) {
    for (const longname of file.exports.values()) reveal(index, longname, revealed);
    if (file.exports.size + file.reexports.length === 0 || !file.doclets[0]?.implicit) continue;
    for (const doclet of file.doclets) {
      const isType = doclet.kind === 'typedef' || doclet.kind === 'interface';
      const isLocal = doclet.memberof === file.module && doclet.scope === 'inner' && !revealed.has(doclet.longname);
      if (doclet.internal || (isLocal && !isType && doclet.meta?.range)) doclet.unexported = true;
    }
  }
};
