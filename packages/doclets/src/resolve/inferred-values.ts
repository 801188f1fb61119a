import type { Pass } from './pass.js';

/** Falls back on the compiler for what the declaration behind a constant's value does not tell. */
export const inferredValues: Pass = ({ index }) => {
  for (const doclet of index.doclets) {
    if (!doclet.inferredValue) continue;
    const { inferredValue, kind, type, overload, returns: [result, ...others] = [] } = doclet;
    delete doclet.inferredValue;
    if (type || overload) continue;
    if (kind === 'constant') Object.assign(doclet, inferredValue, { inferred: true });
    else if (!result?.type && inferredValue.returns)
      Object.assign(doclet, { returns: [{ ...inferredValue.returns[0], ...result }, ...others], inferred: true });
  }
};
