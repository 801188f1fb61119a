import type { Diagnostic } from '@docweave/doclets';
import type { Assets } from './assets.js';
import type { Document } from './project.js';
import type { Heading } from './prose/headings.js';
import type { Prose } from './prose/prose.js';

/** A README or guide, ready to go into a page. */
export interface RenderedDocument {
  html: string;
  /** What a whole HTML file had in its head, less its title. */
  head: string;
  headings: Heading[];
  /** Whether it begins with a top-level heading. If not, its headings start at the second level. */
  hasTitle: boolean;
}

/** Renders a document and copies what it loads. Only a `trusted` one keeps its scripts and styles. */
export function renderDocument(
  document: Document,
  {
    prose,
    assets,
    trusted,
    report,
    headingLevel,
  }: { prose: Prose; assets: Assets; trusted: boolean; headingLevel?: number; report(diagnostic: Diagnostic): void },
): RenderedDocument {
  const isWholePage = document.format === 'html' && /<body[\s>]/i.test(document.text);
  const inside = (tag: string): string =>
    new RegExp(`<${tag}(?:\\s[^<>]*)?>([^]*?)(?:</${tag}>|$)`, 'i').exec(document.text)?.[1] ?? '';
  const text = isWholePage ? inside('body') : document.text;
  const hasTitle = /^(# |<h1|=)/.test(/^#{1,6} |<h[1-6]|^=+$|^```/m.exec(text)?.[0] ?? '');
  const { html, headings } = prose.document(
    { ...document, text },
    { headingLevel: headingLevel ?? (hasTitle ? 1 : 2), trusted },
  );
  const missing = (url: string): void =>
    report({
      code: 'missing-asset',
      severity: 'warning',
      message: `${url} does not exist, so it will not load.`,
      hint: 'Paths are relative to this file.',
      file: document.path,
    });
  const relocate = (markup: string): string => assets.relocate(markup, document.path, { trusted, missing });
  return {
    html: relocate(html),
    headings,
    hasTitle,
    head:
      isWholePage && trusted
        ? relocate(inside('head').replace(/<title>[^<]*<\/title>|<meta\s+charset[^<>]*>/gi, ''))
        : '',
  };
}
