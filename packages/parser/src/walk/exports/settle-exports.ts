import path from 'node:path';
import type { ImportTarget, ParsedFile } from '@docweave/doclets';
import { stepInto } from '../../code/commonjs-forms.js';
import type { FileReader } from '../file-reader.js';
import { localAt } from '../values/references.js';

/** The specifier by which a file, or a `declare module` block, would import itself. */
const ownSpecifier = (file: ParsedFile): string =>
  file.range && file.module ? file.module.slice('module:'.length) : `./${path.basename(file.path)}`;

/** What a dotted name is in another file, where it starts with an import. */
function importAt({ imports }: ParsedFile, [first = '', ...steps]: readonly string[]): ImportTarget | undefined {
  const start = imports.get(first);
  return start && steps.reduce(stepInto, start);
}

/** Exports the members of an object that is spread into the exports. */
function exportMembers({ exports, doclets }: ParsedFile, owner: string): void {
  for (const { memberof, scope, name, longname } of doclets)
    if (memberof === owner && scope === 'static' && !exports.has(name)) exports.set(name, longname);
}

/** Exports the members of the namespace that a file is. */
function exportNamespace({ file, namespaceMembers, references }: FileReader, namespace: string): void {
  const aliases = new Map(references.filter(({ isAlias }) => isAlias).map((alias) => [alias.doclet, alias]));
  for (const member of namespaceMembers.get(namespace) ?? []) {
    if (member.name === 'default') continue;
    const alias = aliases.get(member);
    const imported = alias && importAt(file, alias.path);
    if (alias?.isType) (file.typeExports ??= []).push(member.name);
    if (imported) file.reexports.push({ ...imported, as: member.name });
    else file.exports.set(member.name, member.longname);
  }
}

/** An uncommented alias, such as `export import Lid = Pot.Lid`, exports the symbol that it names. */
function exportOriginals({ file, references }: FileReader): void {
  const bare = references.filter(({ isAlias, doclet }) => isAlias && doclet.undocumented);
  const originals = new Map(bare.map((alias) => [alias.doclet.longname, localAt(alias)]));
  for (const [name, longname] of originals.size ? file.exports : [])
    file.exports.set(name, originals.get(longname) ?? longname);
}

/**
 * Settles what exported local names lead to, once the whole file has declared or imported them.
 * @param outside - For a `declare module` block, the names of the file around it.
 */
export function settleExports(reader: FileReader, outside?: ReadonlyMap<string, string>): void {
  const { file, exportedLocals } = reader;
  for (const { local, as } of exportedLocals) {
    const [first = '', ...steps] = local.split('.');
    const imported = importAt(file, [first, ...steps]);
    const bound = file.locals.get(first) ?? outside?.get(first);
    const longname = bound && [bound, ...steps].join('.');
    if (as === undefined) {
      if (longname) exportMembers(file, longname);
      continue;
    }
    const isSecondName =
      as !== 'default' && as !== '*' && longname?.startsWith(`${file.module}.`) && longname !== `${file.module}.${as}`;
    if (imported || isSecondName) {
      // A symbol has the first name that it is exported by, which need not be its local one.
      const name = longname?.slice(`${file.module}.`.length) ?? local;
      file.reexports.push({ ...(imported ?? { specifier: ownSpecifier(file), name }), as });
      file.exports.delete(as);
    } else if (longname) file.exports.set(as, longname);
    if (as !== '*') continue;
    // A module that is another one, or a namespace, has all of its exports.
    if (imported?.name === '*') file.reexports.push(imported);
    if (longname) exportNamespace(reader, longname);
  }
  exportOriginals(reader);
}
