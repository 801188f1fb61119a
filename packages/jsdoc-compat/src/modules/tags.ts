import type { Doclet, Param } from '@docweave/doclets';
import { type TagRegistry, TypeReader, takeName, takeType } from '@docweave/doclets/internal';

/** A tag as JSDoc's plugins define it. */
interface JsdocTagDefinition {
  mustHaveValue?: boolean;
  mustNotHaveValue?: boolean;
  canHaveType?: boolean;
  canHaveName?: boolean;
  onTagText?(text: string): string;
  onTagged?(doclet: Doclet, tag: object): void;
}

/** Reads `{type} name description`, as far as a tag may have each. */
export function parseValue(text: string, canHaveName = false, canHaveType = false): Param & { expression?: string } {
  const { type, rest } = canHaveType ? takeType(text) : { type: undefined, rest: text };
  return {
    ...(type && { ...new TypeReader().read(type).param, expression: type }),
    ...(canHaveName ? takeName(rest) : rest && { description: rest }),
  };
}

/** `jsdoc/tag/dictionary`: defines tags in the run's own registry. */
export function createDictionary(registry: () => TagRegistry, prepare: (doclet: Doclet) => Doclet): object {
  const defined = new Map<string, JsdocTagDefinition>();
  const normalize = (title: string): string => registry().find(title)?.name ?? title.toLowerCase();
  const lookUp = (title: string): object | false => {
    const tag = registry().find(title);
    const known = tag && {
      title: tag.name,
      canHaveType: tag.typed,
      canHaveName: tag.named,
      mustHaveValue: tag.text === 'required',
      mustNotHaveValue: tag.text === 'none',
      onTagged: (doclet: Doclet, { text = '', value }: { text?: string; value?: unknown }) =>
        applyTag(tag, doclet, title, text, typeof value === 'object' && value ? value : {}),
    };
    return defined.get(normalize(title)) ?? known ?? false;
  };

  function defineTag(title: string, definition: JsdocTagDefinition = {}): object {
    const name = title.toLowerCase();
    const synonyms: string[] = [];
    const register = (): void =>
      registry().define({
        name,
        synonyms,
        text: definition.mustHaveValue ? 'required' : definition.mustNotHaveValue ? 'none' : undefined,
        apply(doclet, { originalTitle, text: written }) {
          const { canHaveName, canHaveType } = definition;
          const text = definition.onTagText?.(written) ?? written;
          const value = canHaveName || canHaveType ? parseValue(text, canHaveName, canHaveType) : text;
          definition.onTagged?.(prepare(doclet), { originalTitle, title: name, text, ...(text && { value }) });
        },
      });
    const handle = {
      ...definition,
      title: name,
      synonym(other: string) {
        synonyms.push(other);
        register();
        return handle;
      },
    };
    defined.set(name, handle);
    register();
    return handle;
  }

  const getNamespaces = (): string[] => ['event', 'external', 'module', 'package'];
  return {
    defineTag,
    lookUp,
    lookup: lookUp,
    normalize,
    normalise: normalize,
    getNamespaces,
    isNamespace: (kind: string) => getNamespaces().includes(kind),
  };
}

/** Applies a built-in tag outside of any comment. */
export function applyTag(
  tag: NonNullable<ReturnType<TagRegistry['find']>>,
  doclet: Doclet,
  title: string,
  text: string,
  value: Param,
): void {
  const context = {
    draft: { doclet, leadingText: '' },
    relativePath: doclet.meta?.filename ?? '',
    imports: new Map(),
    readType: (type: string) => new TypeReader().read(type).param,
    warn: () => undefined,
  };
  tag.apply?.(doclet, { title: tag.name, originalTitle: title, text, value }, context);
}

interface InlineMatch {
  completeTag: string;
  tag: string;
  text: string;
}

type Replacer = (whole: string, match: InlineMatch) => string;

function replaceInlineTags(
  text: string,
  replacers: Record<string, Replacer>,
): { tags: InlineMatch[]; newString: string } {
  const tags: InlineMatch[] = [];
  let newString = text;
  for (const [completeTag, tag = '', content = ''] of text.matchAll(/\{@(\w+)\s*([^{}]*)\}/g)) {
    const match = { completeTag, tag, text: content.trim() };
    if (!Object.hasOwn(replacers, tag)) continue;
    tags.push(match);
    newString = replacers[tag]?.(newString, match) ?? newString;
  }
  return { tags, newString: newString.trim() };
}

/** `jsdoc/tag/inline`. */
export const createInline = (): object => ({
  replaceInlineTags,
  replaceInlineTag: (text: string, tag: string, replacer: Replacer) => replaceInlineTags(text, { [tag]: replacer }),
  extractInlineTag: (text: string, tag: string) =>
    replaceInlineTags(text, { [tag]: (whole, { completeTag }) => whole.replace(completeTag, '') }),
  isInlineTag: (text: string, tag = '\\w+') => new RegExp(`^\\{@${tag}\\s[^{}]*\\}$`).test(text),
});
