// What the walk must know of a comment before it has decided which symbol the comment belongs to.
import { type TagTest, hasTag } from '@docweave/doclets';

/** The comment gives the value that follows another name. */
export const renames: TagTest = hasTag('lends', 'alias', 'exports', 'constructs');

/** The comment on a wrapper's parameter says which symbol that stands for. */
export const namesParameter: TagTest = hasTag('exports', 'alias', 'lends');

/** The comment says for itself where it belongs. */
export const placesItself: TagTest = hasTag(
  ...'alias callback class constructor constructs event func function global instance lends'.split(' '),
  ...'member memberof method module name namespace static typedef'.split(' '),
);
