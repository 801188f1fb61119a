import { type Property, replaceInlineTags, resolveLink } from '@docweave/doclets';
import { suggest } from '@docweave/files';
import { type Finding, type Rule, commentedIn, isExternal } from './rule.js';

const IN_LINK = /\{@(?:link\w*|tutorial|inherit[dD]oc)[\s*]+([^\s|}]+)|@(?:see|tutorial)\s+(?!\{)\S+/g;
const CODE = /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`\n]*`/gm;

const textsOf = ({ description, classdesc, summary, remarks, deprecated, see = [] }: Property): unknown[] => [
  description,
  classdesc,
  summary,
  remarks,
  deprecated,
  ...see,
];

export const deadLink: Rule = (doclet, knowledge) => {
  const { index, guides, nearest, dependencies } = knowledge;
  const findings: Finding[] = [];
  const guide = (name: string): void => {
    if (!guides.has(name))
      findings.push({
        message: `There is no tutorial named "${name}".`,
        at: name,
        within: IN_LINK,
        cause: `tutorial ${name}`,
        meant: suggest(name, guides),
        advice: 'Correct the name, or pass the tutorials with -u.',
      });
  };
  const symbol = (name: string): void => {
    if (
      /^<?(?:[a-z+]+:\/\/|mailto:|\.{0,2}\/)/i.test(name) ||
      resolveLink(index, name, doclet) ||
      // `redux#Store` and `redux!Store` name a package's export, and `!Promise` a global.
      dependencies.has(/^[^#!]*(?=[#!])/.exec(name)?.[0] ?? '') ||
      dependencies.passesOn(name.split(/[.#]/, 1)[0] ?? '') ||
      commented
        .flatMap((each) => [each, ...(each.typeParams ?? [])])
        .some((each) => each !== doclet && each.name === name) ||
      isExternal(name.replace(/^!/, ''), doclet, knowledge)
    )
      return;
    findings.push({
      message: `The link to ${name} leads nowhere.`,
      within: IN_LINK,
      cause: name,
      at: name,
      meant: nearest(name),
      advice: 'Correct the name, or remove the link.',
    });
  };
  const commented = commentedIn(doclet);
  const texts = [...commented, ...(doclet.yields ?? []), ...(doclet.exceptions ?? [])].flatMap(textsOf);
  for (const text of texts) {
    if (typeof text !== 'string' || !text.includes('{@')) continue;
    replaceInlineTags(text.replace(CODE, ''), ({ tag, target }) => {
      (tag === 'tutorial' ? guide : symbol)(target);
      return '';
    });
  }
  for (const see of doclet.see ?? []) if (/^[\w$#.~:]+$/.test(see) && !/^www\.|\.$/.test(see)) symbol(see);
  for (const name of doclet.tutorials ?? []) guide(name);
  return findings;
};
