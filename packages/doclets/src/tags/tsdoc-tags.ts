import { hasTag } from '../comment/cut-comment.js';
import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import type { Doclet } from '../doclet.js';
import { type TagDefinition } from './definition.js';

const hasModuleTag = hasTag('module');

export function addRemark(doclet: Doclet, text: string): void {
  if (text) doclet.remarks = doclet.remarks ? `${doclet.remarks}\n\n${text}` : text;
}

/** Keeps the text after a tag that takes none. In TSDoc, that is where a description may stand. */
export function keepLooseText(doclet: Doclet, text: string, file: string): void {
  const words = text.replace(/^[-–—:][ \t]+/, '');
  if (words && doclet.description === undefined && isTypeScriptFile(file)) doclet.description = words;
  else addRemark(doclet, words);
}

type Modifier =
  'alpha' | 'beta' | 'eventProperty' | 'experimental' | 'hidden' | 'internal' | 'markedInternal' | 'sealed';

const modifierTag = (field: Modifier): TagDefinition => ({
  name: field.toLowerCase(),
  apply(doclet, { text }, { relativePath }) {
    doclet[field] = true;
    keepLooseText(doclet, text, relativePath);
  },
});

function splitFirstLine(text: string): [string, string] {
  const [first = ''] = text.split('\n', 1);
  return [first.trim(), text.slice(first.length).trim()];
}

const headingTag = (name: 'group' | 'category'): TagDefinition => ({
  name,
  apply(doclet, { text }, context) {
    const [heading, rest] = splitFirstLine(text);
    const earlier = doclet[name];
    if (heading && earlier && earlier !== heading) (doclet.otherHeadings ??= []).push({ [name]: earlier });
    if (heading) doclet[name] = heading;
    else if (name === 'category') context.warn('@category needs a value.', 'Give it one, or remove the tag.');
    keepLooseText(doclet, rest, context.relativePath);
  },
});

const headingTextTag = (name: string): TagDefinition => ({
  name,
  apply(doclet, { text }) {
    const [heading, description] = splitFirstLine(text);
    if (description) (doclet.headings ??= []).push({ heading, description });
  },
});

/** These steer how TypeDoc converts types or lays out its own pages. The first line is their argument. */
const WITHOUT_EFFECT = `
  disableGroups expand expandType hideCategories hideGroups inline inlineType jsx jsxFrag jsxImportSource
  jsxRuntime mergeModuleWith preventExpand preventInline primaryExport reexport showCategories showGroups
  useDeclaredType`;

const tagWithoutEffect = (title: string): TagDefinition => ({
  name: title.toLowerCase(),
  apply(doclet, { text }, { relativePath }) {
    const takesArgument = /^(jsx|merge|prevent)|^(expand|inline)Type$/.test(title);
    if (isTypeScriptFile(relativePath))
      keepLooseText(doclet, takesArgument ? splitFirstLine(text)[1] : text, relativePath);
  },
});

/** A tag whose first line adds to a list. */
const listTag = (
  name: string,
  field: 'documents' | 'sortStrategy',
  itemsOf: (line: string) => string[],
): TagDefinition => ({
  name,
  apply(doclet, { text }, { relativePath }) {
    const [line, rest] = splitFirstLine(text);
    if (line) (doclet[field] ??= []).push(...itemsOf(line));
    if (isTypeScriptFile(relativePath)) keepLooseText(doclet, rest, relativePath);
  },
});

/** `@internal`, where it hides nothing. */
export const SHOWN_INTERNAL: TagDefinition = { ...modifierTag('markedInternal'), name: 'internal', keptInTags: true };

const KEPT_IN_TAGS: readonly TagDefinition[] = [
  ...(['alpha', 'beta', 'eventProperty', 'experimental', 'hidden', 'internal', 'sealed'] as const).map(modifierTag),
  listTag('document', 'documents', (line) => [/^\[.*\]\((.*)\)$/.exec(line)?.[1] ?? line]),
  listTag('sortstrategy', 'sortStrategy', (line) => line.split(/[\s,]+/)),
  headingTag('group'),
  headingTag('category'),
  headingTextTag('groupdescription'),
  headingTextTag('categorydescription'),
  { name: 'remarks', text: 'required', apply: (doclet, { text }) => addRemark(doclet, text) },
  // Projects also write a bare `@decorator` on a function that is one.
  { name: 'decorator', apply: (doclet, { text }) => void (text && (doclet.decorators ??= []).push(text)) },
  {
    name: 'packagedocumentation',
    apply(doclet, { text }, { relativePath }) {
      if (text) doclet.description = doclet.description ? `${doclet.description}\n\n${text}` : text;
      if (isTypeScriptFile(relativePath) && !hasModuleTag(doclet.comment, relativePath))
        Object.assign(doclet, { kind: 'file', name: relativePath, preserveName: true });
    },
  },
  ...WITHOUT_EFFECT.trim().split(/\s+/).map(tagWithoutEffect),
];

/** The tags of TSDoc and TypeDoc that JSDoc does not have. */
export const TSDOC_TAGS: readonly TagDefinition[] = [
  ...KEPT_IN_TAGS.map((tag) => ({ ...tag, keptInTags: true })),
  // Not even in `tags`, which some templates print.
  { name: 'privateremarks' },
];
