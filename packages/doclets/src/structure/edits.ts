import type { Mapped } from '../types/type-forms.js';
import type { TypeNode } from '../types/type-node.js';

/** What a utility type or a mapped type does to the members that pass through it. */
export interface Edit {
  pick?: TypeNode;
  omit?: TypeNode;
  optional?: boolean;
  readonly?: boolean;
  /** Gives each member of `object` another type. */
  retype?: Pick<Mapped, 'key' | 'value'> & { object: TypeNode };
}

/** What TypeScript's utility types do, given their keys. */
export const UTILITIES = new Map<string, (keys?: TypeNode) => Edit>([
  ['Partial', () => ({ optional: true })],
  ['Required', () => ({ optional: false })],
  ['Readonly', () => ({ readonly: true })],
  ['NonNullable', () => ({})],
  ['NoInfer', () => ({})],
  ['Pick', (pick) => ({ pick })],
  ['Omit', (omit) => ({ omit })],
]);

/** What the modifiers of a mapped type do. */
export const MARKS: Record<string, Edit> = {
  '?': { optional: true },
  '-?': { optional: false },
  readonly: { readonly: true },
  '-readonly': { readonly: false },
};
