import { CONTAINER_KINDS, hasTag } from '@docweave/doclets';
import { type Rule, isExternal } from './rule.js';

const hasMemberofTag = hasTag('memberof');

const IN_PARENT = /@(?:memberof!?|augments|extends|implements|mixes)\s+(.*)/gi;

export const missingParent: Rule = (doclet, knowledge) => {
  const { index, nearest } = knowledge;
  const tagged =
    hasMemberofTag(doclet.comment) && doclet.memberof && index.members(doclet.memberof)[0] ? [doclet.memberof] : [];
  const named = [
    ...(doclet.augments ?? []),
    ...(CONTAINER_KINDS.has(doclet.kind) ? [...(doclet.implements ?? []), ...(doclet.mixes ?? [])] : []),
  ];
  const missing = [...tagged, ...named].filter(
    (name) => !index.resolve(name, doclet) && !isExternal(name, doclet, knowledge) && doclet.comment?.includes(name),
  );
  return missing.map((name) => ({
    message: `${name}, a parent of ${doclet.name}, does not exist.`,
    within: IN_PARENT,
    cause: name,
    at: name,
    meant: nearest(name),
    advice: 'Document it, or correct the name.',
  }));
};
