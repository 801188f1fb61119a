import path from 'node:path';
import type { ParsedFile } from '@docweave/doclets';
import { stepInto } from '../code/commonjs-forms.js';
import type { FileReader } from './file-reader.js';

/** The specifier by which a file, or a `declare module` block, would import itself. */
const ownSpecifier = (file: ParsedFile): string =>
  file.range && file.module ? file.module.slice('module:'.length) : `./${path.basename(file.path)}`;

/** Exports the members of an object that is spread into the exports. */
function exportMembers({ exports, doclets }: ParsedFile, owner: string): void {
  for (const { memberof, scope, name, longname } of doclets)
    if (memberof === owner && scope === 'static' && !exports.has(name)) exports.set(name, longname);
}

/** Settles what exported local names lead to, once the whole file has declared or imported them. */
export function settleExports({ file, exportedLocals, namespaceMembers }: FileReader): void {
  for (const { local, as } of exportedLocals) {
    const [first = '', ...steps] = local.split('.');
    const start = file.imports.get(first);
    const imported = start && steps.reduce(stepInto, start);
    const bound = file.locals.get(first);
    const longname = bound && [bound, ...steps].join('.');
    if (as === undefined) {
      if (longname) exportMembers(file, longname);
      continue;
    }
    const isSecondName =
      as !== 'default' && as !== '*' && longname?.startsWith(`${file.module}.`) && longname !== `${file.module}.${as}`;
    if (imported || isSecondName) {
      file.reexports.push({ ...(imported ?? { specifier: ownSpecifier(file), name: local }), as });
      file.exports.delete(as);
    } else if (longname) file.exports.set(as, longname);
    if (as !== '*') continue;
    // A module that is another one, or a namespace, has all of its exports.
    if (imported?.name === '*') file.reexports.push(imported);
    for (const member of namespaceMembers.get(longname ?? '') ?? [])
      if (member.name !== 'default') file.exports.set(member.name, member.longname);
  }
}
