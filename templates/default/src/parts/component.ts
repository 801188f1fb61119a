import type { Doclet } from '@docweave/doclets';
import { type ComponentRows, highlight, tokensToHtml } from '@docweave/template-engine';
import { type Row, fullRowOf } from './rows.js';
import { sectionId } from './sections.js';
import type { Link, Site } from '../site.js';

/** A component's part of a page, as the `component` view shows it. */
export interface ComponentPart {
  /** HTML. */
  usage?: string;
  lists: { id: string; heading: string; rows: Row[]; index?: Link[] }[];
  /** HTML. */
  attributesOf: string[];
  parts: Link[];
}

/** A list of more rows than this starts with links to them. */
const MOST_WITHOUT_INDEX = 11;

export function componentPart(site: Site, { usage, lists, attributesOf, parts, rest }: ComponentRows): ComponentPart {
  const partOf = (name: string, owner: Doclet): Link => ({
    text: name,
    url: site.links.resolve(name, owner) ?? site.links.urlOf(`${owner.longname}.${name}`),
  });
  return {
    usage: usage && highlight(usage, 'html'),
    lists: lists.map(({ heading, rows }) => ({
      id: sectionId(`component ${heading}`),
      heading,
      rows: rows.map((row) => {
        const shown = fullRowOf(site, row);
        return { ...shown, attribute: row.attribute, notes: [...row.marks, ...shown.notes] };
      }),
      index:
        rows.length > MOST_WITHOUT_INDEX
          ? rows
              .map(({ name = '', anchor = '' }) => ({ text: name, url: `#${encodeURIComponent(anchor)}` }))
              .sort((a, b) => a.text.localeCompare(b.text, 'en'))
          : undefined,
    })),
    attributesOf: attributesOf.map((name) => `<code>${tokensToHtml(site.signatures.text(name, rest))}</code>`),
    parts: parts.map((name) => partOf(name, rest)),
  };
}
