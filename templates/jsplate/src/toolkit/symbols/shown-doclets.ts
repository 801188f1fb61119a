import { type Doclet, splitNamepath } from '@docweave/doclets';
import type { Project } from '@docweave/template-engine';
import type { Opts } from '../options.js';
import { isBuiltin } from './symbol.js';

function* ancestorsOf({ memberof }: Doclet): Generator<string> {
  for (let name = memberof; name; name = splitNamepath(name).memberof) yield name;
}

/** The doclets that Toolkit lists although docweave gives them no page, such as the local names of a function. */
function listedAnyway(all: readonly Doclet[], { private: showsPrivate, allfunctions, nocode, access }: Opts): Doclet[] {
  if (access !== undefined) return [];
  const isHidden = (doclet: Doclet): boolean =>
    Boolean(doclet.ignore ?? doclet.unexported) || (doclet.access === 'private' && !showsPrivate);
  const hidden = new Set(showsPrivate ? [] : all.filter(isHidden).map(({ longname }) => longname));
  return all.filter((doclet) => {
    const { kind, longname, undocumented, meta } = doclet;
    if (!meta || (nocode && meta.range) || (undocumented && !(allfunctions && kind === 'function'))) return false;
    if (isHidden(doclet) || doclet.implicit || longname.includes('<anonymous>')) return false;
    return ![...ancestorsOf(doclet)].some((name) => hidden.has(name));
  });
}

/** The doclets that become symbols. Inherited copies are left out, because heirs share their ancestors' symbols. */
export function shownDoclets({ index, doclets: all = [] }: Project, opts: Opts): Doclet[] {
  const indexed = new Set(index.doclets);
  const further = listedAnyway(all, opts).filter((doclet) => !indexed.has(doclet));
  const own = [...index.doclets, ...further].filter(({ inherited }) => !inherited);
  // docweave stands in for a parent that nobody documented. Toolkit does not, so it takes a comment to justify one.
  const holders = new Set(index.doclets.flatMap((doclet) => (doclet.comment ? [...ancestorsOf(doclet)] : [])));
  return own.filter(
    ({ meta, kind, longname }) => meta ?? (kind !== 'namespace' || holders.has(longname) || isBuiltin(longname)),
  );
}
