import type { ComponentRows } from '@docweave/template-engine';
import { type Book, rowTable } from './symbol.js';
import { codeSpan, link, paragraphs } from './text.js';

/** A component's props, events, slots and styling. */
export function componentText(
  book: Book,
  { lists, attributesOf, parts, rest }: ComponentRows,
  heading: (text: string) => string,
): string {
  const { t, links } = book;
  const attributes =
    attributesOf.length > 0 &&
    t('It also takes the attributes of {names}.', { names: attributesOf.map(codeSpan).join(', ') });
  const tables = lists.flatMap(({ heading: text, rows }) => {
    const marked = rows.map(({ marks, attribute, value, ...row }) => {
      const words = [
        ...marks.map((mark) => `**${t(mark)}**`),
        ...(attribute ? [`${t('attribute')} ${codeSpan(attribute)}`] : []),
      ];
      return {
        ...row,
        value: { ...value, description: [words.join(', '), value.description].filter(Boolean).join(' — ') },
      };
    });
    return [heading(t(text)), rowTable(book, 'Name', marked), text === 'Props' && attributes];
  });
  const linked = parts.map((name) => link(codeSpan(name), links.resolve(name, rest)));
  return paragraphs([
    lists[0]?.heading !== 'Props' && attributes,
    ...tables,
    parts.length > 0 && `**${t('Parts')}:** ${linked.join(', ')}`,
  ]);
}
