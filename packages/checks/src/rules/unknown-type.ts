import type { Doclet, DocletIndex } from '@docweave/doclets';
import { BRACES, type Rule, isExternal, valuesOf } from './rule.js';
import { namesIn } from './type-names.js';

const IN_TYPE = new RegExp(String.raw`@(?!link|see|example|tutorial)\w+\s*(${BRACES})`, 'g');
const DEEPEST = 50;

/** Those of the symbol, of its overloads and of all that encloses it. */
function typeParamsAround(doclet: Doclet, index: DocletIndex): string[] {
  const around = [doclet];
  for (let at = index.get(doclet.memberof ?? ''); at && around.length < DEEPEST; at = index.get(at.memberof ?? ''))
    around.push(at);
  return around.flatMap(({ typeParams = [] }) => typeParams.map(({ name }) => name));
}

export const unknownType: Rule = (doclet, knowledge) => {
  const { index, types, nearest } = knowledge;
  const names = [doclet, ...valuesOf(doclet)].flatMap(({ type }) => (type ? namesIn(types.textOf(type), types) : []));
  const declared = new Set([...typeParamsAround(doclet, index), ...names.flatMap((each) => each.declared)]);
  // The types of TypeScript code, and inferred ones, are the compiler's to check: it sees the globals that dependencies declare.
  const inComment =
    doclet.inferred || /\.[cm]?tsx?$/i.test(doclet.meta?.filename ?? '')
      ? new Set(
          [...(doclet.comment ?? '').matchAll(IN_TYPE)].flatMap(
            ([, type = '']) => namesIn(type.slice(1, -1), types).used,
          ),
        )
      : undefined;
  const unknown = [...new Set(names.flatMap(({ used }) => used))].filter(
    (name) =>
      (inComment?.has(name) ?? true) &&
      !declared.has(name) &&
      !index.resolve(name, doclet, true) &&
      !index.resolve(name, doclet) &&
      !isExternal(name, doclet, knowledge),
  );
  return unknown.map((name) => ({
    message: `${name} is not a known type.`,
    within: IN_TYPE,
    cause: name,
    at: name,
    meant: nearest(name),
    advice: 'Define it with @typedef, import it with @import, or correct the name.',
  }));
};
