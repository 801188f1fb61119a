import { suggest } from '@docweave/files';
import { BRACES, type Rule } from './rule.js';

const IN_PARAM = new RegExp(String.raw`@(?:param|arg|argument)\s*(?:${BRACES})?[\s*]*(\S+)`, 'g');

export const paramName: Rule = ({ params = [], meta, overload, longname }, { index }) => {
  const inCode = meta?.code.paramnames ?? [];
  // The comment of an implementation describes all the ways to call it.
  const inSignatures = (overload ? index.all(longname) : []).flatMap((each) => each.meta?.code.paramnames ?? []);
  const names = params
    .map(({ name = '' }) => name.replace(/^\.\.\./, ''))
    .filter((name) => name && !name.includes('.'));
  // A function may document `arguments`, or signatures other than its own; only a name that stands for another is wrong.
  if (overload === 'signature' || names.length > inCode.length) return [];
  const spare = inCode.filter((name) => !names.includes(name));
  return names.flatMap((name, i) => {
    if (inCode.includes(name) || inSignatures.includes(name) || spare.includes('')) return [];
    return {
      message: `${longname} has no parameter ${name}.`,
      within: IN_PARAM,
      at: name,
      meant: suggest(name, spare) ?? (spare.includes(inCode[i] ?? '') ? inCode[i] : undefined),
      advice: `Its parameters are ${inCode.join(', ')}.`,
    };
  });
};
