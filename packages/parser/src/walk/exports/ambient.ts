// TypeScript's rules for declarations that describe code which is elsewhere.
import type { Node } from '@oxc-project/types';

const DECLARATION =
  /^(?:(?:Variable|Function|Class|TS(?:Interface|TypeAlias|Enum|Module))Declaration|TSDeclareFunction)$/;

export const isDeclaration = ({ type }: Node): boolean => DECLARATION.test(type);

/** A file with no import or export is a script, whose declarations are global. */
export const isModule = (statements: readonly Node[]): boolean =>
  statements.some(
    (node) =>
      /^(?:Import|Export|TSExportAssignment)/.test(node.type) ||
      (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference'),
  );

/** Ambient declarations are exported without saying so, unless an export list or assignment stands beside them. */
export const listsItsExports = (statements: readonly Node[]): boolean =>
  statements.some(
    (node) =>
      node.type === 'TSExportAssignment' ||
      node.type === 'ExportAllDeclaration' ||
      (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
      (node.type === 'ExportDefaultDeclaration' && !isDeclaration(node.declaration)),
  );
