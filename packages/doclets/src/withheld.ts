import type { Property } from './doclet.js';

/** Whether a symbol's own comment or modifiers keep it from users. */
export const isWithheld = ({ access, ignore, hidden, internal }: Property): boolean =>
  access === 'private' || Boolean(ignore || hidden || internal);
