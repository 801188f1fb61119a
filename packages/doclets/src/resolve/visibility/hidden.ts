import { isTypeScriptFile } from '../../comment/tsdoc-syntax.js';
import type { Doclet } from '../../doclet.js';
import type { Pass } from '../pass.js';

/** `@hidden` is TypeDoc's `@ignore`. JSDoc shows such a symbol, so a build that JSDoc could have made does too. */
export const hiddenSymbols: Pass = ({ index, modules, isPackageView }) => {
  const hides = ({ hidden, meta }: Doclet): boolean =>
    hidden === true && (Boolean(modules || isPackageView) || isTypeScriptFile(meta?.filename ?? ''));
  for (const doclet of index.doclets) {
    if (hides(doclet)) doclet.ignore = true;
    if (
      doclet.scope === 'instance' &&
      (doclet.access === 'private' || doclet.access === 'protected') &&
      isTypeScriptFile(doclet.meta?.filename ?? '')
    )
      for (const owner of index.all(doclet.memberof ?? '')) if (owner.kind === 'class') owner.hasPrivateMembers = true;
    if (doclet.overload !== 'implementation') continue;
    // An implementation's comment speaks for the signatures that have none, and without any it cannot be called.
    const signatures = index.all(doclet.longname).filter(({ overload }) => overload === 'signature');
    if (signatures.length === 0) continue;
    if (hides(doclet)) for (const each of signatures.filter(({ comment }) => !comment)) each.ignore = true;
    if (signatures.every(hides)) doclet.ignore = true;
    if (signatures.every(({ internal }) => internal)) doclet.internal = true;
  }
};
