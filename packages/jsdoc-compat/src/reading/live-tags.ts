import { type Doclet, type TagDefinition, type TagRegistry, placeOf } from '@docweave/doclets';
import { adoptDoclet } from '../modules/doclet.js';
import { describeError } from '../modules/logger.js';
import type { LiveTag, TagOptions } from '../modules/tags/dictionary.js';
import { createTagReader } from '../modules/tags/tag.js';
import type { Runtime } from '../runtime.js';

const SYNTAX = ['canHaveName', 'canHaveType', 'mustHaveValue', 'mustNotHaveValue', 'onTagText'] as const;

const hasSameSyntax = (a: TagOptions, b: TagOptions): boolean => SYNTAX.every((key) => a[key] === b[key]);

/** A tag's text with the indentation of its first line, which the comment still has. */
function withIndent(text: string, { comment = '' }: Doclet): string {
  const before = comment.slice(0, Math.max(comment.indexOf(text.split('\n', 1)[0] ?? ''), 0));
  return (/\n[ \t]*\* ?([ \t]*)$/.exec(before)?.[1] ?? '') + text;
}

/** Carries what plugins have done to JSDoc's dictionary over to the build's own tags. */
export function applyDictionary(registry: TagRegistry, runtime: Runtime): void {
  const { _tags: tags, _tagSynonyms: synonyms } = runtime.module('tag/dictionary');
  const { contexts, originOf } = runtime.module('tag/dictionary/definitions');
  const readTag = createTagReader(runtime);

  const hosted = (live: LiveTag, builtIn: TagDefinition | undefined): TagDefinition => ({
    name: live.title,
    text: live.mustHaveValue ? 'required' : live.mustNotHaveValue ? 'none' : undefined,
    opensPart: registry.find(live.title)?.opensPart,
    keptInTags: builtIn?.keptInTags,
    apply(doclet, { originalTitle, text }, context) {
      contexts.set(adoptDoclet(doclet, runtime), context);
      const written = live.keepsWhitespace ? withIndent(text, doclet) : text;
      try {
        runtime.run(() => live.onTagged?.(doclet, readTag(originalTitle, written, context)));
      } catch (error) {
        // One comment that a plugin cannot handle fails the build, but does not end it.
        const message = `A plugin's definition of @${originalTitle} failed here: ${describeError(error)}`;
        const hint = 'Correct the comment, or the plugin that defines this tag.';
        runtime.report({ code: 'plugin-failed', severity: 'error', message, hint, ...placeOf(doclet) });
      }
    },
  });

  for (const title of new Set([...Object.keys(tags), ...Object.keys(synonyms)])) {
    const live = tags[synonyms[title] ?? title];
    if (!live) continue;
    const origin = originOf(live);
    const readsTypes = live.canHaveType && runtime.module('tag/type').isWrapped;
    const isUntouched = origin && hasSameSyntax(live, origin.options) && !readsTypes;
    if (!isUntouched) registry.define(hosted(live, origin?.definition), title);
    else if (title !== live.title && !origin.definition.synonyms?.includes(title))
      registry.define(origin.definition, title);
  }
}
