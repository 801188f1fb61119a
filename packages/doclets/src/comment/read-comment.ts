import type { Diagnostic } from '@docweave/files';
import type { Doclet, Meta } from '../doclet.js';
import type { ImportTarget } from '../parsed-file.js';
import type { Draft, Tag, TagContext, TagDefinition } from '../tags/definition.js';
import type { TagRegistry } from '../tags/registry.js';
import { keepLooseText } from '../tags/tsdoc-tags.js';
import type { TypeReader } from '../types/type-reader.js';
import type { RawComment, RawTag } from './block-tags.js';
import { cutComment } from './cut-comment.js';
import { takeName, takeType } from './tag-value.js';
import { isTypeScriptFile, takeInlineTag } from './tsdoc-syntax.js';

/** A diagnostic that has no place yet. */
export type Problem = Pick<Diagnostic, 'code' | 'severity' | 'message' | 'hint'>;

/** What reading a comment needs to know of its surroundings. */
export interface CommentContext {
  tags: TagRegistry;
  types: TypeReader;
  /** The file's path below the common folder of all sources, with forward slashes. */
  relativePath: string;
  /** Receives the names that `@import` brings in. */
  imports: Map<string, ImportTarget>;
  /** `@event` lists what the symbol fires, as on a custom element, rather than making it an event. */
  listsEvents?: boolean;
  /** Reports a problem on a line, counted from the start of the comment. */
  report(problem: Problem, line: number): void;
}

/** Cuts a comment into one part per symbol or signature that it describes. */
function partsOf(comment: RawComment, registry: TagRegistry): RawComment[] {
  let part: RawComment = { text: comment.text, tags: [] };
  const parts = [part];
  let opened = false;
  let inOverload = false;
  let returned = false;
  for (const tag of comment.tags) {
    const name = tag.title.toLowerCase();
    const opens = registry.find(name)?.opensPart === true;
    // An overload ends with its return value; further parameters describe the implementation.
    const startsImplementation: boolean = inOverload && returned && /^(param|returns?)$/.test(name);
    if (name === 'also') parts.push((part = { text: tag.text, tags: [] }));
    else if ((opens && opened) || startsImplementation) {
      const shared = part.tags.filter(({ title }) => title === 'template' && !inOverload);
      parts.push((part = { text: inOverload ? comment.text : '', tags: shared }));
    }
    if (opens || name === 'also' || startsImplementation) {
      opened = opens;
      inOverload = name === 'overload';
      returned = false;
    }
    returned ||= name === 'returns' || name === 'return';
    if (name !== 'also') part.tags.push(tag);
  }
  return parts;
}

/** Reads a tag's type, name and description, as far as its definition allows each. */
export function parseTag(raw: RawTag, definition: TagDefinition, context: TagContext): Tag {
  const text = raw.text.trim();
  const tag: Tag = { title: definition.name, originalTitle: raw.title, text, value: {} };
  if (!definition.typed && !definition.named) return tag;

  const { type, rest, unclosed } = definition.typed ? takeType(text) : { rest: text, type: undefined, unclosed: false };
  if (unclosed) context.warn(`The type of @${raw.title} has no closing brace.`, 'Add the missing "}".');
  if (type !== undefined) tag.value = context.readType(type);
  if (definition.named && !unclosed) Object.assign(tag.value, takeName(rest));
  else if (rest) tag.value.description = rest;
  return tag;
}

function keepInTags(doclet: Doclet, { title, text }: RawTag): void {
  const trimmed = text.trim();
  (doclet.tags ??= []).push({
    originalTitle: title,
    title: title.toLowerCase(),
    text: trimmed,
    ...(trimmed && { value: trimmed }),
  });
}

/** `{@inheritDoc}` and `{@label}` say something of the whole comment, wherever they stand, and are not text. */
function takeCommentWideTags(part: RawComment, doclet: Doclet): void {
  for (const section of [part, ...part.tags.filter(({ title }) => title.toLowerCase() !== 'example')]) {
    const label = takeInlineTag(section.text, 'label');
    if (label) [doclet.label, section.text] = [label.content, label.rest];
    const inherited = takeInlineTag(section.text, 'inheritdoc');
    if (!inherited) continue;
    section.text = inherited.rest;
    if (inherited.content) doclet.inheritsDocFrom = inherited.content;
    else doclet.inheritdoc = '';
  }
}

function readPart(part: RawComment, doclet: Doclet, context: CommentContext): Draft {
  if (doclet.comment?.includes('{@')) takeCommentWideTags(part, doclet);
  const draft: Draft = { doclet, leadingText: part.text.trim() };
  if (draft.leadingText) doclet.description = draft.leadingText;
  let line = 0;
  const tagContext: TagContext = {
    draft,
    relativePath: context.relativePath,
    imports: context.imports,
    warn: (message, hint) => context.report({ code: 'malformed-tag', severity: 'warning', message, hint }, line),
    readType(text) {
      const { param, error } = context.types.read(text);
      if (error) {
        const hint = 'It is shown as written. Use Closure or TypeScript type syntax to have it linked.';
        context.report(
          { code: 'invalid-type', severity: 'warning', message: `Cannot read the type {${text}}: ${error}.`, hint },
          line,
        );
      }
      return param;
    },
  };

  for (const raw of part.tags) {
    line = raw.line;
    const definition = context.tags.find(context.listsEvents && raw.title === 'event' ? 'fires' : raw.title);
    if (!definition || definition.keptInTags) keepInTags(doclet, raw);
    if (!definition) {
      if (context.tags.allowsUnknown(raw.title)) continue;
      const hint = `Correct it, or add "${raw.title}" to tags.allowUnknownTags.`;
      context.report(
        { code: 'unknown-tag', severity: 'error', message: `@${raw.title} is not a known tag.`, hint },
        line,
      );
    } else if (definition.text === 'required' && !raw.text.trim()) {
      // Editors write a bare `@returns` for a function whose type is in the code.
      if (definition.name !== 'returns' || !isTypeScriptFile(context.relativePath))
        tagContext.warn(`@${raw.title} needs a value.`, 'Give it one, or remove the tag.');
    } else {
      if (definition.text === 'none' && raw.text.trim()) {
        if (isTypeScriptFile(context.relativePath)) keepLooseText(doclet, raw.text.trim(), context.relativePath);
        else
          tagContext.warn(
            `@${raw.title} takes no value, so the text after it is ignored.`,
            'Move the text above the tags.',
          );
      }
      definition.apply?.(doclet, parseTag(raw, definition, tagContext), tagContext);
    }
  }
  return draft;
}

/** Reads a doc comment into a draft for each symbol or signature it describes. Names are not yet complete. */
export function readComment(comment: string, meta: Meta, context: CommentContext): Draft[] {
  return partsOf(cutComment(comment, context.relativePath), context.tags).map((part, i) =>
    readPart(
      part,
      { comment, meta: i === 0 ? meta : { ...meta, code: { ...meta.code } }, name: '', longname: '', kind: '' },
      context,
    ),
  );
}
