import path from 'node:path';
import { sourcePathOf } from '@docweave/doclets';
import type { Rule } from './rule.js';

const scriptOf = (file: string): string => file.replace(/\.d\.([cm]?)ts$/, '.$1js');

export const duplicateLongname: Rule = (doclet, { index }) => {
  const { longname, kind, overload, meta } = doclet;
  if (overload || kind === 'module' || kind === 'file' || kind === 'namespace' || /<anonymous>/.test(longname))
    return [];
  const first = index
    .all(longname)
    .find((other) => other.comment && !other.undocumented && !other.inherited && !other.mixed && other.kind === kind);
  const isSignature =
    sourcePathOf(first ?? doclet) === sourcePathOf(doclet) &&
    (first?.meta?.lineno === meta?.lineno || (kind === 'function' && !meta?.range));
  const isOtherHalf =
    doclet.accessor !== undefined && first?.accessor !== undefined && first.accessor !== doclet.accessor;
  if (!first || first === doclet || isSignature || isOtherHalf) return [];
  const [file, firstFile] = [sourcePathOf(doclet) ?? '', sourcePathOf(first) ?? ''];
  // TypeScript lets two kinds of declaration share a name only as a type and a value, whatever their comments call them.
  if (
    file === firstFile &&
    /\.[cm]?tsx?$/.test(file) &&
    meta?.range &&
    first.meta?.range &&
    meta.code.type !== first.meta.code.type
  )
    return [];
  // A script and the declarations beside it describe the same symbols.
  if (file !== firstFile && scriptOf(file) === scriptOf(firstFile)) return [];
  const message = `${longname} is also documented at ${path.relative(path.dirname(file), firstFile).replaceAll(path.sep, '/')}:${first.meta?.lineno}.`;
  // Each module has a scope of its own, so all such clashes come from documenting modules as if they had not.
  const isModuleLevel = file !== firstFile && !doclet.memberof && Boolean(index.graph.file(file)?.exports.size);
  const advice = isModuleLevel
    ? 'The top-level names of all files count as global. Keep files apart with --modules or @module.'
    : 'Remove one comment, or tell them apart with @memberof, @module or @variation.';
  return [{ message, at: '/**', cause: isModuleLevel ? 'modules as globals' : longname, advice }];
};
