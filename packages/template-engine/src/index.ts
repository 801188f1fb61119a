export { type Assets, createAssets, fileBehind } from './assets.js';
export { displayName } from './display-name.js';
export { type RenderedDocument, renderDocument } from './documents.js';
export { type Example, parseExample } from './examples.js';
export { type Headings, createHeadings } from './listing/headings.js';
export { type LabelOptions, type Translate, createLabels } from './labels.js';
export { boundaryOf } from './media/boundary.js';
export { escapeHtml, textOfHtml } from './html.js';
export { type CompiledTemplate, Template, type TemplateSettings } from './views/jsdoc-template.js';
export { type LinkOptions, type Links, createLinks } from './links/links.js';
export { marksOf } from './marks.js';
export type { MediaOptions } from './media/inspect.js';
export { type Note, describedEvent, notesOf } from './notes.js';
export { type Page, type SymbolGroup, membersOf } from './listing/pages.js';
export {
  type Document,
  type FormerPage,
  type Guide,
  type Order,
  type Project,
  type PublicPackage,
  type SourceFile,
  allGuides,
} from './project.js';
export { apiOf } from './project-api.js';
export type { Heading } from './prose/headings.js';
export { type MarkdownStyle, createMarkdown } from './prose/jsdoc-markdown.js';
export { highlight } from './prose/highlight.js';
export { type MarkdownBlock, type MarkdownOutline, outlineMarkdown } from './prose/markdown-blocks.js';
export { type InlineLink, type LinkStyle, replaceLinks, seeAsText } from './prose/inline-links.js';
export { type Prose, type ProseOptions, createProse } from './prose/prose.js';
export { summaryOf } from './prose/summary.js';
export type { PublicApi } from './public/public-api.js';
export type { Release, ReleaseChange } from './release.js';
export {
  type BriefMember,
  type MemberList,
  type MemberLists,
  createMemberLists,
  incompleteNote,
} from './rows/member-lists.js';
export type { ComponentRows } from './rows/component-rows.js';
export { rowText } from './rows/row-text.js';
export { type Row, flatRows } from './rows/row-tree.js';
export type { SymbolRows } from './rows/symbol-rows.js';
export { type Signatures, type Token, createSignatures, tokensToHtml, tokensToText } from './signatures.js';
export {
  type OptionSchema,
  type OptionType,
  type OptionsOf,
  type OutputFile,
  type TemplateContext,
  type TemplateDefinition,
  defineTemplate,
} from './template.js';
export { type RenderView, createViews } from './views/views.js';

// For a template that names its pages itself.
export { builtInUrl } from './links/built-ins.js';
export { UniqueNames, fileStemOf } from './links/file-names.js';
export { formerAddresses } from './links/former-addresses.js';
export { redirectPage } from './links/redirect-page.js';
