import type { Doclet } from '@docweave/doclets';
import { type PublicApi, escapeHtml } from '@docweave/template-engine';
import { type Fact, linkHtml } from './facts.js';
import { kindLabel } from '../groups.js';
import type { Link, Site } from '../site.js';

/** The word for a symbol's kind. What an entry point exports is a variable, not a property. */
export function kindOn({ links: { api } }: Site, doclet: Doclet): string {
  if (api && doclet.exportedFrom) return 'export';
  if (doclet.component) return doclet.component.role ?? 'component';
  const label = kindLabel(doclet);
  return label === 'property' && api?.isItem(doclet.longname) ? 'variable' : label;
}

/** What is said of an export that a dependency documents, as HTML. */
export const originOf = ({ name, exportedFrom = '' }: Doclet): string =>
  `${name === '*' ? 'Everything that' : 'Re-exported from'} <code>${escapeHtml(exportedFrom)}</code>${name === '*' ? ' exports' : ''}.`;

/** What stands below a page's import line, or in its place. */
export function exportFactsOf({ links, t }: Site, api: PublicApi, doclet: Doclet): { note?: string; facts: Fact[] } {
  const items = api.alsoExported(doclet.longname).map(({ entryPoint, alias }) => {
    const from = linkHtml({ text: api.nameOf(entryPoint.longname), url: links.urlOf(entryPoint.longname) });
    return alias ? `${from} (as <code>${escapeHtml(alias)}</code>)` : from;
  });
  const note = api.isSupporting(doclet.longname)
    ? t('This cannot be imported. It is shown because the public API refers to it.')
    : doclet.exportedFrom && originOf(doclet);
  return { note, facts: items.length ? [{ label: 'Also exported by', items }] : [] };
}

/** The way down to a symbol of the package view, without the symbol itself. */
export function publicTrailOf(site: Site, api: PublicApi, parents: readonly Doclet[], longname: string): Link[] {
  const { links, referenceFile, t } = site;
  const owner = api.workspace.length ? api.packageOf(longname) : undefined;
  const start = owner
    ? [
        { text: t('Packages'), url: 'index.html#section-packages' },
        { text: owner.name, url: links.urlOfFile(links.fileOf(owner)) },
      ]
    : [{ text: t('Reference'), url: referenceFile }];
  const steps = parents.map(({ longname, name, entryPoint }) => ({
    text: owner && entryPoint === owner.name ? t('Exports') : (entryPoint ?? name),
    url: links.urlOf(longname),
  }));
  return [...start, ...steps];
}
