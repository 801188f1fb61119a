import type { Property } from '@docweave/doclets';

/** What TSDoc's modifiers say of a symbol, in words for readers: how settled it is, and whether it may be extended. */
export function marksOf({ alpha, beta, experimental, overridable, sealed, markedInternal }: Property): string[] {
  if (!(alpha || beta || experimental || overridable || sealed || markedInternal)) return [];
  const marks = { alpha, beta, experimental, virtual: overridable, sealed, internal: markedInternal };
  return Object.entries(marks).flatMap(([word, isSet]) => (isSet ? word : []));
}
