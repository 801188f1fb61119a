import type { Links, PublicApi, PublicPackage } from '@docweave/template-engine';
import { type Book, anchor } from './symbol.js';
import { codeBlock, codeSpan, escapeMarkdown, link, paragraphs, table } from './text.js';

/** How to import a symbol of the package view, or why one cannot. */
export function importText({ links, project, t }: Book, api: PublicApi, longname: string): string {
  const linkTo = (target: string): string => link(escapeMarkdown(api.nameOf(target)), links.urlOf(target));
  const { memberof, exportedFrom } = project.index.get(longname) ?? {};
  const line = api.importLineOf(longname);
  const others = api
    .alsoExported(longname)
    .map(({ entryPoint, alias }) => linkTo(entryPoint.longname) + (alias ? ` (as ${codeSpan(alias)})` : ''));
  return paragraphs([
    memberof && t('In {name}.', { name: linkTo(memberof) }),
    line && codeBlock(line, 'ts'),
    api.isSupporting(longname) && '**Not exported.** It is shown because the public API refers to it.',
    exportedFrom && `Re-exported from ${codeSpan(exportedFrom)}.`,
    others.length > 0 && `${t('Also exported by')} ${others.join(', ')}.`,
  ]);
}

export function packageTable(links: Links, packages: readonly PublicPackage[]): string {
  const rows = packages.map((each) => [
    link(escapeMarkdown(each.name), links.urlOfFile(links.fileOf(each))),
    escapeMarkdown(each.version ?? ''),
    escapeMarkdown(each.description ?? ''),
  ]);
  return table(['Package', 'Version', 'Description'], rows);
}

/** Markdown cannot redirect, so each page that was named after a file says where its entries went. */
export function movedFiles(links: Links): { path: string; content: string }[] {
  return links.movedPages().map(({ file, text, url, anchors }) => {
    const entries = anchors.map((each) => `- ${anchor(each.id)}${link(escapeMarkdown(each.text), each.url)}`);
    const moved = `This page has moved to ${link(escapeMarkdown(text), url)}.`;
    return { path: file, content: `${paragraphs([moved, entries.join('\n')])}\n` };
  });
}
