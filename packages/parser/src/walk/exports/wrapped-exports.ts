// What a function that is called at once, or the factory of a UMD or AMD module, exports.
import type { Doclet } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { exportedSteps, exportsOfAssignment } from '../../code/commonjs-forms.js';
import { importedValue } from './commonjs.js';
import type { FileReader } from '../file-reader.js';
import type { LexicalScope } from '../scope.js';

const isLocal = (scope: LexicalScope, value: Node): boolean =>
  value.type === 'Identifier' && scope.bindings.has(value.name);

/** Notes an assignment to `exports` in a wrapper. A local that it hands out takes the export's longname. */
export function recordWrappedExport(
  reader: FileReader,
  scope: LexicalScope,
  path: readonly string[],
  holder: Doclet,
  assigned: Node,
): void {
  const { file, text } = reader;
  if (!reader.showsExports || !scope.isWrapper || scope.exportsNothing) return;
  for (const [name, value] of exportsOfAssignment(exportedSteps(path), assigned, text)) {
    const imported = value.type === 'Identifier' ? file.imports.get(value.name) : importedValue(reader, value);
    if (imported && holder.undocumented) {
      file.reexports.push({ ...imported, as: name });
      if (name) file.exports.delete(name);
      reader.placeholders.add(holder);
    } else if (name) file.exports.set(name, value === assigned ? holder.longname : `${holder.longname}.${name}`);
  }
}

const returnsModule = ({ showsExports, file }: FileReader, scope: LexicalScope): boolean =>
  showsExports && scope.isWrapper === true && scope.result === file.module;

/** Notes a member of the object that a factory returns. */
export function recordReturnedMember(
  reader: FileReader,
  scope: LexicalScope,
  name: string,
  member: Doclet,
  value: Node,
): void {
  if (!returnsModule(reader, scope)) return;
  const isHandedOut = member.undocumented && isLocal(scope, value);
  reader.file.exports.set(name, isHandedOut ? `${reader.file.module}.${name}` : member.longname);
}

/** Notes the local that a factory returns, which takes the module's longname. */
export function recordReturnedValue(reader: FileReader, scope: LexicalScope, value: Node): void {
  const { module, exports } = reader.file;
  if (!module || !returnsModule(reader, scope) || !isLocal(scope, value)) return;
  for (const name of ['*', 'default']) exports.set(name, module);
}
