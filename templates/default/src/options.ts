import type { OptionsOf } from '@docweave/template-engine';

/** The options of the site. docs/default-template.md says what each does. */
export const OPTIONS = {
  title: 'string',
  systemName: 'string',
  logo: 'string',
  links: 'object',
  css: 'string[]',
  footer: 'string',
  copyright: 'string',
  baseUrl: 'string',
  llmsFull: 'boolean',
  apiJson: 'boolean',
  redirects: 'boolean',
  sourceUrl: 'string',
  outputSourceFiles: 'boolean',
  outputSourcePath: 'boolean',
  includeDate: 'boolean',
  dateFormat: 'string',
  staticFiles: 'object',
  useLongnameInNav: 'boolean',
  layoutFile: 'string',
  views: 'string[]',
  linenums: 'boolean',
  collapseSymbols: 'boolean',
  hiddenTags: 'string[]',
  cleverLinks: 'boolean',
  monospaceLinks: 'boolean',
  trustHtml: 'boolean',
  copyOutsideMedia: 'boolean',
} as const;

export type Options = OptionsOf<typeof OPTIONS>;
