import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import type { Doclet } from '../doclet.js';
import type { ResolveOptions } from '../resolve/pass.js';

export const isTypeScript = ({ meta }: Doclet): boolean => isTypeScriptFile(meta?.filename ?? '');

/** Whether a symbol is read as the language has it. JavaScript that is given by path is read as JSDoc 4 reads it. */
export const followsCode = ({ modules, isPackageView }: ResolveOptions, doclet: Doclet): boolean =>
  modules === true || isPackageView === true || isTypeScript(doclet);
