import { deadLink } from './dead-link.js';
import { duplicateLongname } from './duplicate-longname.js';
import { missingParent } from './missing-parent.js';
import { paramName } from './param-name.js';
import type { Rule } from './rule.js';
import { unknownTag } from './unknown-tag.js';
import { unknownType } from './unknown-type.js';

/** The rules of `--check`, by code. */
export const RULES: Readonly<Record<string, Rule>> = {
  'dead-link': deadLink,
  'unknown-type': unknownType,
  'param-name': paramName,
  'unknown-tag': unknownTag,
  'duplicate-longname': duplicateLongname,
  'missing-parent': missingParent,
};
