import type { OptionsOf, TemplateContext } from '@docweave/template-engine';

/** The options of the template. docs/markdown.md says what each does. */
export const OPTIONS = {
  singleFile: 'boolean',
  site: 'string',
  sitePath: 'string',
  frontMatter: 'boolean',
  redirects: 'boolean',
  title: 'string',
  lang: 'string',
  labels: 'string',
  sidebarFile: 'string',
  hiddenTags: 'string[]',
  cleverLinks: 'boolean',
  monospaceLinks: 'boolean',
  trustHtml: 'boolean',
  copyOutsideMedia: 'boolean',
} as const;

/** What rendering needs of a template's context. */
export type Context = Pick<TemplateContext<OptionsOf<typeof OPTIONS>>, 'project' | 'options' | 'cwd' | 'report'>;
