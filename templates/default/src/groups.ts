import { CONTAINER_KINDS, type Doclet, type DocletIndex } from '@docweave/doclets';

export const isContainer = ({ kind }: Doclet): boolean => CONTAINER_KINDS.has(kind);

/** What a re-export stands for; any other doclet stands for itself. */
export const originalOf = (doclet: Doclet, index: DocletIndex): Doclet =>
  doclet.reexports ? (index.get(doclet.reexports) ?? doclet) : doclet;

/** The word for a symbol's kind, in labels and as a CSS class. */
export function kindLabel({ kind, isEnum, scope }: Doclet): string {
  if (isEnum) return 'enum';
  if (kind === 'function') return scope === 'instance' ? 'method' : kind;
  return kind === 'member' ? (scope === 'global' ? 'variable' : 'property') : kind === 'typedef' ? 'type' : kind;
}
