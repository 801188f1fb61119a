import { CONTAINER_KINDS, type Doclet } from '../../doclet.js';
import { addFormerName, nameOf } from '../../former-names.js';
import { ANONYMOUS, splitNamepath } from '../../namepath.js';
import type { ParsedFile } from '../../parsed-file.js';
import { AliasResolver, type KnownNames } from './alias-resolver.js';

function knownNamesOf(files: readonly ParsedFile[]): KnownNames {
  const known = {
    documented: new Set<string>(),
    containers: new Set<string>(),
    fixed: new Set<string>(),
    hidden: new Set<string>(),
    renamed: new Map<string, string>(),
  };
  for (const file of files) {
    for (const { longname, undocumented, kind, meta, alias, access, ignore, formerNames } of file.doclets) {
      const isContainer = CONTAINER_KINDS.has(kind);
      if ((undocumented && !isContainer) || longname.includes(ANONYMOUS)) continue;
      if (isContainer) known.containers.add(longname);
      if (undocumented) continue;
      known.documented.add(longname);
      if (isContainer && (!meta?.range || alias)) known.fixed.add(longname);
      if (access === 'private' || ignore) known.hidden.add(longname);
      for (const former of formerNames ?? [])
        if (former.scope === 'inner') known.renamed.set(former.longname, longname);
    }
    // What users import keeps its longname, commented or not.
    for (const longname of file.module ? file.exports.values() : []) known.documented.add(longname);
  }
  return known;
}

/** A property that the code gives to an object with no public name stays where it has had an address. */
function keepFormerName(doclet: Doclet): void {
  const former = doclet.formerNames?.find(({ longname }) => !longname.includes(ANONYMOUS));
  if (!former) return;
  delete doclet.memberof;
  delete doclet.formerNames;
  Object.assign(doclet, former);
}

function rename(doclet: Doclet, longname: string, { module }: ParsedFile): void {
  const former = nameOf(doclet);
  const { memberof, scope = 'global', name } = splitNamepath(longname);
  const keepsName = longname.endsWith(doclet.longname.slice(doclet.memberof?.length));
  doclet.longname = longname;
  if (longname === module) {
    Object.assign(doclet, { name: longname, localName: former.name });
    delete doclet.memberof;
    delete doclet.scope;
  } else if (keepsName && memberof) {
    // The name may hold punctuation, so the longname cannot simply be split again.
    doclet.memberof = longname.slice(0, longname.length - former.longname.length + (former.memberof?.length ?? 0));
  } else {
    Object.assign(doclet, { name: name.replace(/^event:/, ''), memberof, scope });
    if (!memberof) delete doclet.memberof;
  }
  if (!doclet.undocumented && !former.longname.includes(ANONYMOUS)) addFormerName(doclet, former);
}

/**
 * Moves symbols from a name that only stands for another, such as a wrapper's parameter, to that other.
 * Whether a name has documentation of its own may depend on any file. This runs before the doclets are indexed.
 */
export function followAliases(files: readonly ParsedFile[]): void {
  const known = knownNamesOf(files);
  for (const file of files) {
    const resolver = new AliasResolver(file, known);
    for (const doclet of file.doclets) {
      // An uncommented class still gives its commented members their page.
      if (doclet.undocumented && doclet.kind !== 'class') continue;
      const longname = resolver.longnameOf(doclet);
      if (longname && longname !== doclet.longname) rename(doclet, longname, file);
      if (doclet.formerNames && doclet.longname.includes(ANONYMOUS)) keepFormerName(doclet);
    }
  }
}
