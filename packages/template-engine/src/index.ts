export { type Assets, createAssets, fileBehind } from './assets.js';
export { type RenderedDocument, renderDocument } from './documents.js';
export { type Example, parseExample } from './examples.js';
export { escapeHtml, textOfHtml } from './html.js';
export { type CompiledTemplate, Template, type TemplateSettings } from './jsdoc-template.js';
export { type LinkOptions, type Links, createLinks } from './links/links.js';
export { type Page, type SymbolGroup, membersOf } from './pages.js';
export { type Document, type Guide, type Project, type SourceFile, allGuides } from './project.js';
export type { Heading } from './prose/headings.js';
export { type MarkdownStyle, createMarkdown } from './prose/jsdoc-markdown.js';
export { highlight } from './prose/highlight.js';
export { type InlineLink, type LinkStyle, replaceLinks, seeAsText } from './prose/inline-links.js';
export { type Prose, type ProseOptions, createProse, summaryOf } from './prose/prose.js';
export {
  type Signatures,
  type Token,
  createSignatures,
  displayName,
  tokensToHtml,
  tokensToText,
} from './signatures.js';
export {
  type OptionSchema,
  type OptionType,
  type OptionsOf,
  type OutputFile,
  type TemplateContext,
  type TemplateDefinition,
  defineTemplate,
} from './template.js';
export { type RenderView, createViews } from './views.js';
