import type { Doclet, Param, ParsedFile } from '@docweave/doclets';
import { isComponentFile, isDeclarationFile } from '@docweave/files';

/** Whether a doclet lacks the type of its value, or of its result. */
export function lacksType({ kind, type, returns, isEnum, overload }: Doclet): boolean {
  if (type || isEnum || overload || returns?.some((value) => value.type)) return false;
  return kind === 'function' || kind === 'member' || kind === 'constant';
}

/** Only a default gives the compiler anything to go by. */
const isInferable = ({ type, defaultvalue, name }: Param): boolean =>
  !type && defaultvalue !== undefined && !name?.includes('.');

/** The doclets of a file that lack a type which the compiler may know. */
export function gapsIn({ path, doclets }: ParsedFile): Doclet[] {
  if (isDeclarationFile(path) || isComponentFile(path)) return [];
  const enums = new Set(doclets.filter(({ isEnum }) => isEnum).map(({ longname }) => longname));
  return doclets.filter(
    (doclet) =>
      doclet.meta?.range !== undefined &&
      !doclet.overload &&
      !enums.has(doclet.memberof ?? '') &&
      (lacksType(doclet) || doclet.params?.some(isInferable)),
  );
}

export const isWithheld = ({ internal, ignore, access }: Doclet): boolean =>
  Boolean(internal || ignore) || access === 'private';

/** A doclet and its owners, up to the module. */
export function lineOf(doclet: Doclet, byLongname: ReadonlyMap<string, Doclet>): Doclet[] {
  const line = new Set([doclet]);
  for (const { memberof = '' } of line) {
    const owner = byLongname.get(memberof);
    if (owner && owner.kind !== 'module') line.add(owner);
  }
  return [...line];
}
