import type { Property } from '@docweave/doclets';
import { notesIn } from '../notes.js';

/** All the prose of a row as one text, for a template that gives its tags no place of their own. */
export function rowText(row: Property, hiddenTags?: readonly string[]): string {
  const { deprecated, summary, description, remarks, since, exceptions, see } = row;
  return [
    deprecated && `**Deprecated.** ${deprecated === true ? '' : deprecated}`,
    summary !== description && summary,
    description,
    remarks,
    ...notesIn(row, hiddenTags).flatMap(({ label, texts }) => texts.map((text) => `${label}: ${text}`)),
    since && `Since ${since}.`,
    ...(exceptions ?? []).map(
      (thrown) => `Throws ${[thrown.type?.names.join(' or '), thrown.description].filter(Boolean).join(': ')}`,
    ),
    ...(see ?? []).map((target) => `See ${/^\S+$/.test(target) ? `{@link ${target}}` : target}`),
  ]
    .filter(Boolean)
    .join('\n\n');
}
