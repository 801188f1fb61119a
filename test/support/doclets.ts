import { parseSource } from '../../packages/parser/src/index.js';

/** Each documented symbol as `longname kind scope`. */
export const outline = (source, options) =>
  parseSource(source, options).doclets.map(({ longname, kind, scope }) =>
    [longname, kind, scope].filter(Boolean).join(' '),
  );

export const find = (source, longname, options) =>
  parseSource(source, options).doclets.findLast((doclet) => doclet.longname === longname);
