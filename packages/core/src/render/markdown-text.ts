import type { Diagnostic } from '@docweave/files';
import type { OutputFile, Project, TemplateDefinition } from '@docweave/template-engine';
import type * as Markdown from '@docweave/template-markdown';
import { defaultOf } from '../load/locate.js';
import type { Settings } from '../settings.js';
import { templateOptions } from './template-options.js';

type Context = Parameters<typeof Markdown.wholeText>[0];

/** The Markdown template's rendering, for use outside that template, and a context with its options. */
export async function loadMarkdown(
  project: Project,
  settings: Settings,
  diagnostics: Diagnostic[],
): Promise<Pick<typeof Markdown, 'sectionText'> & { context: Context }> {
  const markdown = await import('@docweave/template-markdown');
  const options = templateOptions(defaultOf(markdown) as TemplateDefinition, settings, diagnostics);
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  return { sectionText: markdown.sectionText, context: { project, options, cwd: settings.cwd, report } };
}

/** The whole reference as one Markdown file, for a site with the option `llmsFull`. */
export async function llmsFullFile(project: Project, options: Context['options'], cwd: string): Promise<OutputFile> {
  const { wholeText } = await import('@docweave/template-markdown');
  // The site has reported whatever is wrong with the same texts.
  return { path: 'llms-full.txt', content: wholeText({ project, options, cwd, report: () => undefined }) };
}
